import { Body, Controller, Get, Param, Post, Res } from '@nestjs/common';
import type { Response } from 'express';
import { Allow } from '../access/access.js';
import { Logs } from '../activity/logs.js';
import { Returns, ReturnsFile } from '../http/responses.js';
import { storedRecord } from '../records/series.schemas.js';
import { ExportsService } from './exports.service.js';
import { ResultsService } from './results.service.js';
import { RunFileService } from './run-file.service.js';
import { takenOfferSchema, type TakenOffer } from './runs.schemas.js';

/** What is made from a run on request. */
@Controller('projects/:projectId/runs/:runId')
export class ProductsController {
  constructor(
    private readonly results: ResultsService,
    private readonly exports: ExportsService,
    private readonly runFiles: RunFileService,
  ) {}

  @Get('exports/:name')
  @Allow('viewer')
  @ReturnsFile('application/octet-stream', 'One of the exports that the presentation lists')
  export(
    @Param('projectId') projectId: string,
    @Param('runId') id: string,
    @Param('name') name: string,
    @Res() response: Response,
  ) {
    return this.exports.stream(projectId, id, name, response);
  }

  @Get('run.json')
  @Allow('viewer')
  @ReturnsFile('application/json', 'The options and the values of the inputs, for `qanat repeat`')
  runFile(
    @Param('projectId') projectId: string,
    @Param('runId') id: string,
    @Res() response: Response,
  ) {
    return this.runFiles.stream(projectId, id, response);
  }

  @Post('series')
  @Allow('editor')
  @Logs('saved records from the run')
  @Returns(storedRecord.array())
  takeOffer(
    @Param('projectId') projectId: string,
    @Param('runId') id: string,
    @Body({ schema: takenOfferSchema }) body: TakenOffer,
  ) {
    return this.results.takeOffer(projectId, id, body);
  }
}
