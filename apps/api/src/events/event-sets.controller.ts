import { Body, Controller, Delete, Get, Param, Patch, Put } from '@nestjs/common';
import { Allow } from '../access/access.js';
import { Logs } from '../activity/logs.js';
import { Returns, ReturnsNothing, ReturnsFile } from '../http/responses.js';
import {
  eventNumberSchema,
  eventSchema,
  eventSetChangeSchema,
  eventSetSchema,
  exclusionSchema,
  type EventSetChange,
  type Exclusion,
} from './event-sets.schemas.js';
import { EventSetsService } from './event-sets.service.js';

@Controller('projects/:projectId/event-sets')
export class EventSetsController {
  constructor(private readonly sets: EventSetsService) {}

  @Get()
  @Allow('viewer')
  @Returns(eventSetSchema.array())
  list(@Param('projectId') projectId: string) {
    return this.sets.list(projectId);
  }

  @Get(':eventSetId')
  @Allow('viewer')
  @Returns(eventSetSchema)
  get(@Param('projectId') projectId: string, @Param('eventSetId') id: string) {
    return this.sets.get(projectId, id);
  }

  @Patch(':eventSetId')
  @Allow('editor')
  @Returns(eventSetSchema)
  rename(
    @Param('projectId') projectId: string,
    @Param('eventSetId') id: string,
    @Body({ schema: eventSetChangeSchema }) body: EventSetChange,
  ) {
    return this.sets.rename(projectId, id, body);
  }

  @Delete(':eventSetId')
  @Allow('editor')
  @ReturnsNothing()
  remove(@Param('projectId') projectId: string, @Param('eventSetId') id: string) {
    return this.sets.remove(projectId, id);
  }

  @Get(':eventSetId/events')
  @Allow('viewer')
  @Returns(eventSchema.array())
  events(@Param('projectId') projectId: string, @Param('eventSetId') id: string) {
    return this.sets.events(projectId, id);
  }

  @Get(':eventSetId/events.csv')
  @Allow('viewer')
  @ReturnsFile('text/csv', 'A row for each event')
  csv(@Param('projectId') projectId: string, @Param('eventSetId') id: string) {
    return this.sets.csv(projectId, id);
  }

  @Put(':eventSetId/events/:number/exclusion')
  @Allow('editor')
  @Logs(({ params, body }) => `excluded event ${params.number} (“${body.reason}”) from`)
  @ReturnsNothing()
  exclude(
    @Param('projectId') projectId: string,
    @Param('eventSetId') id: string,
    @Param('number', { schema: eventNumberSchema }) number: number,
    @Body({ schema: exclusionSchema }) body: Exclusion,
  ) {
    return this.sets.setExclusion(projectId, id, number, body);
  }

  @Delete(':eventSetId/events/:number/exclusion')
  @Allow('editor')
  @Logs(({ params }) => `restored event ${params.number} to`)
  @ReturnsNothing()
  restore(
    @Param('projectId') projectId: string,
    @Param('eventSetId') id: string,
    @Param('number', { schema: eventNumberSchema }) number: number,
  ) {
    return this.sets.setExclusion(projectId, id, number);
  }
}
