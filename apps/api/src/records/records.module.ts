import { Module } from '@nestjs/common';
import { SeriesController } from './series.controller.js';
import { SeriesService } from './series.service.js';
import { Threads } from './threads.js';

@Module({
  controllers: [SeriesController],
  providers: [SeriesService, Threads],
  exports: [Threads],
})
export class RecordsModule {}
