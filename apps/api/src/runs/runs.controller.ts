import { Body, Controller, Delete, Get, HttpStatus, Param, Patch, Post } from '@nestjs/common';
import { Query, Res } from '@nestjs/common';
import type { Row } from '@qanat/db';
import type { Response } from 'express';
import { Allow, CurrentUser } from '../access/access.js';
import { Logs, NotLogged } from '../activity/logs.js';
import { TakesLargeJson } from '../http/body.interceptor.js';
import { Returns, ReturnsFile, ReturnsNothing } from '../http/responses.js';
import { EstimatesService } from './estimates.service.js';
import { ProgressService } from './progress.service.js';
import { ResultsService } from './results.service.js';
import {
  estimateSchema,
  newRunSchema,
  pageQuerySchema,
  presentedRunSchema,
  runChangeSchema,
  runPageSchema,
  runSchema,
  type NewRun,
  type PageQuery,
  type RunChange,
  type RunPage,
} from './runs.schemas.js';
import { RunsService } from './runs.service.js';

@Controller('projects/:projectId/runs')
export class RunsController {
  constructor(
    private readonly runs: RunsService,
    private readonly results: ResultsService,
    private readonly progress: ProgressService,
    private readonly estimates: EstimatesService,
  ) {}

  @Get()
  @Allow('viewer')
  @Returns(runSchema.array())
  list(@Param('projectId') projectId: string, @Query({ schema: runPageSchema }) page: RunPage) {
    return this.runs.list(projectId, page);
  }

  @Post()
  @Allow('editor')
  @Logs('started the run')
  @TakesLargeJson()
  @Returns(runSchema, HttpStatus.ACCEPTED)
  start(
    @Param('projectId') projectId: string,
    @CurrentUser() user: Row.User,
    @Body({ schema: newRunSchema }) body: NewRun,
  ) {
    return this.runs.start(projectId, user.id, body);
  }

  @Post('estimate')
  @Allow('editor')
  @NotLogged()
  @TakesLargeJson()
  @Returns(estimateSchema)
  estimate(@Param('projectId') projectId: string, @Body({ schema: newRunSchema }) body: NewRun) {
    return this.estimates.estimate(projectId, body);
  }

  @Get(':runId')
  @Allow('viewer')
  @Returns(runSchema)
  get(@Param('projectId') projectId: string, @Param('runId') id: string) {
    return this.runs.get(projectId, id);
  }

  @Patch(':runId')
  @Allow('editor')
  @Returns(runSchema)
  rename(
    @Param('projectId') projectId: string,
    @Param('runId') id: string,
    @Body({ schema: runChangeSchema }) body: RunChange,
  ) {
    return this.runs.rename(projectId, id, body);
  }

  @Delete(':runId')
  @Allow('editor')
  @ReturnsNothing()
  remove(@Param('projectId') projectId: string, @Param('runId') id: string) {
    return this.runs.remove(projectId, id);
  }

  @Post(':runId/cancel')
  @Allow('editor')
  @Logs('cancelled the run')
  @Returns(runSchema)
  cancel(@Param('projectId') projectId: string, @Param('runId') id: string) {
    return this.runs.cancel(projectId, id);
  }

  @Get(':runId/progress')
  @Allow('viewer')
  @ReturnsFile('text/event-stream', 'Events that hold status, progress and progressLabel')
  follow(
    @Param('projectId') projectId: string,
    @Param('runId') id: string,
    @Res() response: Response,
  ) {
    return this.progress.stream(projectId, id, response);
  }

  @Get(':runId/presentation')
  @Allow('viewer')
  @Returns(presentedRunSchema)
  presentation(
    @Param('projectId') projectId: string,
    @Param('runId') id: string,
    @Query({ schema: pageQuerySchema }) query: PageQuery,
  ) {
    return this.results.presentation(projectId, id, query.page);
  }

  @Get(':runId/result.json')
  @Allow('viewer')
  @ReturnsFile('application/json', 'What the command prints with --json')
  json(@Param('projectId') projectId: string, @Param('runId') id: string) {
    return this.results.json(projectId, id);
  }

  @Get(':runId/report.html')
  @Allow('viewer')
  @ReturnsFile('text/html', 'A self-contained report')
  html(
    @Param('projectId') projectId: string,
    @Param('runId') id: string,
    @Query({ schema: pageQuerySchema }) query: PageQuery,
  ) {
    return this.results.html(projectId, id, query.page);
  }
}
