import { Module } from '@nestjs/common';
import { EstimatesService } from './estimates.service.js';
import { ExportsService } from './exports.service.js';
import { ProductsController } from './products.controller.js';
import { ProgressService } from './progress.service.js';
import { ResultThreads } from './result-threads.js';
import { ResultsService } from './results.service.js';
import { RunFileService } from './run-file.service.js';
import { RunsController } from './runs.controller.js';
import { RunsService } from './runs.service.js';

@Module({
  controllers: [RunsController, ProductsController],
  providers: [
    RunsService,
    ResultsService,
    ProgressService,
    EstimatesService,
    ExportsService,
    RunFileService,
    ResultThreads,
  ],
  exports: [RunsService, ResultsService],
})
export class RunsModule {}
