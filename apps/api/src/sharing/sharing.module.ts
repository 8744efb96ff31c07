import { Module } from '@nestjs/common';
import { ReportsModule } from '../reports/reports.module.js';
import { RunsModule } from '../runs/runs.module.js';
import { ShareLinksController } from './share-links.controller.js';
import { ShareLinksService } from './share-links.service.js';
import { SharedController } from './shared.controller.js';

@Module({
  imports: [RunsModule, ReportsModule],
  controllers: [ShareLinksController, SharedController],
  providers: [ShareLinksService],
})
export class SharingModule {}
