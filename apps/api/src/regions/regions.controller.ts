import { Body, Controller, Delete, Get, HttpStatus, Param, Patch, Post } from '@nestjs/common';
import { Put, Query } from '@nestjs/common';
import { Allow } from '../access/access.js';
import { Logs } from '../activity/logs.js';
import { TakesFile } from '../http/body.interceptor.js';
import { Returns, ReturnsNothing } from '../http/responses.js';
import {
  newRegionSchema,
  outlineEditSchema,
  regionChangeSchema,
  regionSchema,
} from './regions.schemas.js';
import type { NewRegion, OutlineEdit, RegionChange } from './regions.schemas.js';
import { RegionsService } from './regions.service.js';

@Controller('projects/:projectId/regions')
export class RegionsController {
  constructor(private readonly regions: RegionsService) {}

  @Get()
  @Allow('viewer')
  @Returns(regionSchema.array())
  list(@Param('projectId') projectId: string) {
    return this.regions.list(projectId);
  }

  @Post()
  @Allow('editor')
  @Returns(regionSchema, HttpStatus.CREATED)
  create(
    @Param('projectId') projectId: string,
    @Body({ schema: newRegionSchema }) body: NewRegion,
  ) {
    return this.regions.create(projectId, body);
  }

  @Get(':regionId')
  @Allow('viewer')
  @Returns(regionSchema)
  get(@Param('projectId') projectId: string, @Param('regionId') id: string) {
    return this.regions.get(projectId, id);
  }

  @Patch(':regionId')
  @Allow('editor')
  @Returns(regionSchema)
  update(
    @Param('projectId') projectId: string,
    @Param('regionId') id: string,
    @Body({ schema: regionChangeSchema }) body: RegionChange,
  ) {
    return this.regions.update(projectId, id, body);
  }

  @Delete(':regionId')
  @Allow('editor')
  @ReturnsNothing()
  remove(@Param('projectId') projectId: string, @Param('regionId') id: string) {
    return this.regions.remove(projectId, id);
  }

  @Put(':regionId/outline')
  @Allow('editor')
  @Logs('set the outline of the region')
  @TakesFile()
  @Returns(regionSchema)
  setOutline(
    @Param('projectId') projectId: string,
    @Param('regionId') id: string,
    @Query({ schema: outlineEditSchema }) edit: OutlineEdit,
    @Body() file: Buffer,
  ) {
    return this.regions.setOutline(projectId, id, file, edit);
  }

  @Delete(':regionId/outline')
  @Allow('editor')
  @Logs('removed the outline of the region')
  @Returns(regionSchema)
  removeOutline(
    @Param('projectId') projectId: string,
    @Param('regionId') id: string,
    @Query({ schema: outlineEditSchema }) edit: OutlineEdit,
  ) {
    return this.regions.setOutline(projectId, id, null, edit);
  }
}
