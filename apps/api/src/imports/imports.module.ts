import { Module } from '@nestjs/common';
import { ImportsController } from './imports.controller.js';
import { ImportsService } from './imports.service.js';
import { PreviewsService } from './previews.service.js';
import { ReadingThreads } from './reading-threads.js';

@Module({
  controllers: [ImportsController],
  providers: [ImportsService, PreviewsService, ReadingThreads],
})
export class ImportsModule {}
