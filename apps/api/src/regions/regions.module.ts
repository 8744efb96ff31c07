import { Module } from '@nestjs/common';
import { RecordsModule } from '../records/records.module.js';
import { RegionsController } from './regions.controller.js';
import { RegionsService } from './regions.service.js';

@Module({ imports: [RecordsModule], controllers: [RegionsController], providers: [RegionsService] })
export class RegionsModule {}
