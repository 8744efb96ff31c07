import { Module } from '@nestjs/common';
import { EventSetsController } from './event-sets.controller.js';
import { EventSetsService } from './event-sets.service.js';

@Module({ controllers: [EventSetsController], providers: [EventSetsService] })
export class EventsModule {}
