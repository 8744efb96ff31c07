import {
  Controller,
  Get,
  HttpStatus,
  Inject,
  Param,
  Post,
  Req,
  StreamableFile,
} from '@nestjs/common';
import { ApiBody, ApiConsumes } from '@nestjs/swagger';
import { Database, exportProject, importProject, type Row } from '@qanat/db';
import { safeFileName } from '@qanat/figures';
import { create as contentDisposition } from 'content-disposition';
import type { Request } from 'express';
import { z } from 'zod';
import { Allow, CurrentUser } from '../access/access.js';
import { Logs } from '../activity/logs.js';
import { Returns, ReturnsFile } from '../http/responses.js';
import { SETTINGS, type ApiSettings } from '../settings.js';

const MEDIA_TYPE = 'application/octet-stream';

const importedSchema = z.object({ id: z.uuid(), name: z.string() }).meta({ id: 'ImportedProject' });

/** Both directions are streamed, so a project of any size takes little memory. */
@Controller('projects')
export class ArchivesController {
  constructor(
    private readonly db: Database,
    @Inject(SETTINGS) private readonly settings: ApiSettings,
  ) {}

  @Get(':projectId/archive')
  @Allow('owner')
  @ReturnsFile(MEDIA_TYPE, 'The whole project, for another portal to import')
  async export(@Param('projectId') id: string) {
    const { name } = await this.db.project.findUniqueOrThrow({ where: { id } });
    return new StreamableFile(exportProject(this.settings.databaseUrl, id), {
      type: MEDIA_TYPE,
      disposition: contentDisposition(`${safeFileName(name)}.qanat`),
    });
  }

  @Post('archive')
  @Allow('signed-in')
  @Logs('imported the archive of the project')
  @ApiConsumes(MEDIA_TYPE)
  @ApiBody({ required: true, schema: { type: 'string', format: 'binary' } })
  @Returns(importedSchema, HttpStatus.CREATED)
  async import(@CurrentUser() user: Row.User, @Req() request: Request) {
    const id = await importProject(this.settings.databaseUrl, request, user.id);
    return this.db.project.findUniqueOrThrow({ where: { id } });
  }
}
