import { Module } from '@nestjs/common';
import { RunsModule } from '../runs/runs.module.js';
import { AdministrationController } from './administration.controller.js';
import { OutboxService } from './outbox.service.js';
import { PeopleService } from './people.service.js';
import { QueueService } from './queue.service.js';

@Module({
  imports: [RunsModule],
  controllers: [AdministrationController],
  providers: [PeopleService, QueueService, OutboxService],
})
export class AdministrationModule {}
