import { Body, Controller, Get, HttpStatus, Param, Post, Query, Res } from '@nestjs/common';
import { ApiResponse } from '@nestjs/swagger';
import type { Row } from '@qanat/db';
import type { Response } from 'express';
import { Allow, CurrentUser } from '../access/access.js';
import { Logs, NotLogged } from '../activity/logs.js';
import { TakesFile } from '../http/body.interceptor.js';
import { Returns, ReturnsFile } from '../http/responses.js';
import { importQuerySchema, importSchema, previewSchema } from './imports.schemas.js';
import type { ImportQuery } from './imports.schemas.js';
import { ImportsService } from './imports.service.js';
import { PreviewsService } from './previews.service.js';

@Controller('projects/:projectId/imports')
export class ImportsController {
  constructor(
    private readonly imports: ImportsService,
    private readonly previews: PreviewsService,
  ) {}

  @Post('preview')
  @Allow('editor')
  @NotLogged()
  @TakesFile()
  @Returns(previewSchema)
  preview(
    @Param('projectId') projectId: string,
    @Body() bytes: Buffer,
    @Query({ schema: importQuerySchema }) query: ImportQuery,
  ) {
    return this.previews.preview(projectId, bytes, query);
  }

  @Post()
  @Allow('editor')
  @Logs('imported the file')
  @TakesFile()
  @Returns(importSchema, HttpStatus.CREATED)
  @ApiResponse({
    status: HttpStatus.ACCEPTED,
    description: 'A large file, which has been queued',
    standardSchema: importSchema,
  })
  async confirm(
    @Param('projectId') projectId: string,
    @CurrentUser() user: Row.User,
    @Body() bytes: Buffer,
    @Query({ schema: importQuerySchema }) query: ImportQuery,
    @Res({ passthrough: true }) response: Response,
  ) {
    const started = await this.imports.confirm(projectId, user.id, bytes, query);
    if (started.status === 'queued') response.status(HttpStatus.ACCEPTED);
    return started;
  }

  @Get('pending')
  @Allow('viewer')
  @Returns(importSchema.array())
  pending(@Param('projectId') projectId: string) {
    return this.imports.pending(projectId);
  }

  @Get(':importId')
  @Allow('viewer')
  @Returns(importSchema)
  get(@Param('projectId') projectId: string, @Param('importId') id: string) {
    return this.imports.get(projectId, id);
  }

  @Post(':importId/cancel')
  @Allow('editor')
  @Logs('cancelled the import of')
  @Returns(importSchema)
  cancel(@Param('projectId') projectId: string, @Param('importId') id: string) {
    return this.imports.cancel(projectId, id);
  }

  @Get(':importId/file')
  @Allow('viewer')
  @ReturnsFile('application/octet-stream', 'The file as it was uploaded')
  file(@Param('projectId') projectId: string, @Param('importId') id: string) {
    return this.imports.original(projectId, id);
  }
}
