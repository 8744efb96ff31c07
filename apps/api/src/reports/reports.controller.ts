import { Controller, Get, HttpStatus, Param, Post, Query } from '@nestjs/common';
import { Allow } from '../access/access.js';
import { Logs } from '../activity/logs.js';
import { Returns, ReturnsFile } from '../http/responses.js';
import { runPageSchema, type RunPage } from '../runs/runs.schemas.js';
import { bulletinSchema, reportSchema } from './reports.schemas.js';
import { ReportsService } from './reports.service.js';

@Controller('projects/:projectId/reports')
export class ReportsController {
  constructor(private readonly reports: ReportsService) {}

  @Get()
  @Allow('viewer')
  @Returns(reportSchema.array())
  list(@Param('projectId') projectId: string, @Query({ schema: runPageSchema }) page: RunPage) {
    return this.reports.list(projectId, page);
  }

  @Get(':reportId')
  @Allow('viewer')
  @Returns(reportSchema)
  get(@Param('projectId') projectId: string, @Param('reportId') id: string) {
    return this.reports.get(projectId, id);
  }

  @Get(':reportId/presentation')
  @Allow('viewer')
  @Returns(bulletinSchema)
  presentation(@Param('projectId') projectId: string, @Param('reportId') id: string) {
    return this.reports.presentation(projectId, id);
  }

  @Get(':reportId/files/:key')
  @Allow('viewer')
  @ReturnsFile('application/octet-stream', 'One of its files, such as bulletin.pdf')
  file(
    @Param('projectId') projectId: string,
    @Param('reportId') id: string,
    @Param('key') key: string,
  ) {
    return this.reports.file(projectId, id, key);
  }

  @Post(':reportId/retry')
  @Allow('editor')
  @Logs('retried the report')
  @Returns(reportSchema, HttpStatus.ACCEPTED)
  retry(@Param('projectId') projectId: string, @Param('reportId') id: string) {
    return this.reports.retry(projectId, id);
  }

  @Post(':reportId/revisions')
  @Allow('editor')
  @Logs('asked for a revision of the report')
  @Returns(reportSchema, HttpStatus.ACCEPTED)
  revise(@Param('projectId') projectId: string, @Param('reportId') id: string) {
    return this.reports.revise(projectId, id);
  }
}
