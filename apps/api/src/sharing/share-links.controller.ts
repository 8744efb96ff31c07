import { Body, Controller, Delete, Get, HttpStatus, Param, Post, Req } from '@nestjs/common';
import type { Request } from 'express';
import { Allow } from '../access/access.js';
import { Logs } from '../activity/logs.js';
import { Returns, ReturnsNothing } from '../http/responses.js';
import { ShareLinksService } from './share-links.service.js';
import { issuedShareLinkSchema, newShareLinkSchema, shareLinkSchema } from './sharing.schemas.js';
import type { NewShareLink } from './sharing.schemas.js';

@Controller('projects/:projectId/share-links')
export class ShareLinksController {
  constructor(private readonly links: ShareLinksService) {}

  @Get()
  @Allow('editor')
  @Returns(shareLinkSchema.array())
  list(@Param('projectId') projectId: string) {
    return this.links.list(projectId);
  }

  @Post()
  @Allow('editor', { inPerson: true })
  @Logs('made a read-only link to')
  @Returns(issuedShareLinkSchema, HttpStatus.CREATED)
  create(
    @Param('projectId') projectId: string,
    @Body({ schema: newShareLinkSchema }) body: NewShareLink,
    @Req() request: Request,
  ) {
    return this.links.create(projectId, body, request);
  }

  @Delete(':linkId')
  @Allow('editor')
  @Logs('revoked a read-only link to')
  @ReturnsNothing()
  revoke(@Param('projectId') projectId: string, @Param('linkId') id: string) {
    return this.links.revoke(projectId, id);
  }
}
