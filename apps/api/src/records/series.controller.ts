import { Body, Controller, Delete, Get, Param, Patch, Query } from '@nestjs/common';
import { Allow } from '../access/access.js';
import { Returns, ReturnsNothing, ReturnsFile } from '../http/responses.js';
import {
  envelopeSchema,
  seriesChangeSchema,
  seriesDetailSchema,
  seriesSchema,
  versionQuerySchema,
  windowQuerySchema,
  type SeriesChange,
  type VersionQuery,
  type WindowQuery,
} from './series.schemas.js';
import { SeriesService } from './series.service.js';

@Controller('projects/:projectId/series')
export class SeriesController {
  constructor(private readonly series: SeriesService) {}

  @Get()
  @Allow('viewer')
  @Returns(seriesSchema.array())
  list(@Param('projectId') projectId: string) {
    return this.series.list(projectId);
  }

  @Get(':seriesId')
  @Allow('viewer')
  @Returns(seriesDetailSchema)
  get(
    @Param('projectId') projectId: string,
    @Param('seriesId') id: string,
    @Query({ schema: versionQuerySchema }) query: VersionQuery,
  ) {
    return this.series.detail(projectId, id, query.version);
  }

  @Get(':seriesId/values')
  @Allow('viewer')
  @Returns(envelopeSchema)
  values(
    @Param('projectId') projectId: string,
    @Param('seriesId') id: string,
    @Query({ schema: windowQuerySchema }) query: WindowQuery,
  ) {
    return this.series.envelope(projectId, id, query);
  }

  @Get(':seriesId/values.csv')
  @Allow('viewer')
  @ReturnsFile('text/csv', 'A row for each step')
  csv(
    @Param('projectId') projectId: string,
    @Param('seriesId') id: string,
    @Query({ schema: versionQuerySchema }) query: VersionQuery,
  ) {
    return this.series.csv(projectId, id, query.version);
  }

  @Patch(':seriesId')
  @Allow('editor')
  @Returns(seriesSchema)
  update(
    @Param('projectId') projectId: string,
    @Param('seriesId') id: string,
    @Body({ schema: seriesChangeSchema }) body: SeriesChange,
  ) {
    return this.series.update(projectId, id, body);
  }

  @Delete(':seriesId')
  @Allow('editor')
  @ReturnsNothing()
  remove(@Param('projectId') projectId: string, @Param('seriesId') id: string) {
    return this.series.remove(projectId, id);
  }
}
