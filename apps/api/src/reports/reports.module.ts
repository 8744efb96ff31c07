import { Module } from '@nestjs/common';
import { ReportsController } from './reports.controller.js';
import { ReportsService } from './reports.service.js';
import { BulletinOptionsController, SchedulesController } from './schedules.controller.js';
import { SchedulesService } from './schedules.service.js';

@Module({
  controllers: [BulletinOptionsController, SchedulesController, ReportsController],
  providers: [SchedulesService, ReportsService],
  exports: [ReportsService],
})
export class ReportsModule {}
