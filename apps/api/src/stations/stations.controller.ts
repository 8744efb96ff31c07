import { Body, Controller, Get, HttpStatus, Param, Patch, Post } from '@nestjs/common';
import { Allow } from '../access/access.js';
import { Returns } from '../http/responses.js';
import { newStationSchema, stationChangeSchema, stationSchema } from './stations.schemas.js';
import type { NewStation, StationChange } from './stations.schemas.js';
import { StationsService } from './stations.service.js';

@Controller('projects/:projectId/stations')
export class StationsController {
  constructor(private readonly stations: StationsService) {}

  @Get()
  @Allow('viewer')
  @Returns(stationSchema.array())
  list(@Param('projectId') projectId: string) {
    return this.stations.list(projectId);
  }

  @Post()
  @Allow('editor')
  @Returns(stationSchema, HttpStatus.CREATED)
  create(
    @Param('projectId') projectId: string,
    @Body({ schema: newStationSchema }) body: NewStation,
  ) {
    return this.stations.create(projectId, body);
  }

  @Patch(':stationId')
  @Allow('editor')
  @Returns(stationSchema)
  update(
    @Param('projectId') projectId: string,
    @Param('stationId') stationId: string,
    @Body({ schema: stationChangeSchema }) body: StationChange,
  ) {
    return this.stations.update(projectId, stationId, body);
  }
}
