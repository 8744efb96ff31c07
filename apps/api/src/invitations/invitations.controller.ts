import { Body, Controller, Delete, Get, HttpStatus, Param, Post, Req } from '@nestjs/common';
import type { Row } from '@qanat/db';
import type { Request } from 'express';
import { Allow, CurrentUser } from '../access/access.js';
import { Logs } from '../activity/logs.js';
import { Returns, ReturnsNothing } from '../http/responses.js';
import {
  invitationSchema,
  issuedInvitationSchema,
  newInvitationSchema,
  newPortalInvitationSchema,
  offerSchema,
  type NewInvitation,
} from './invitations.schemas.js';
import { InvitationsService } from './invitations.service.js';

@Controller()
export class InvitationsController {
  constructor(private readonly invitations: InvitationsService) {}

  @Get('projects/:projectId/invitations')
  @Allow('owner')
  @Returns(invitationSchema.array())
  list(@Param('projectId') projectId: string) {
    return this.invitations.list(projectId);
  }

  @Post('projects/:projectId/invitations')
  @Allow('owner')
  @Logs('invited')
  @Returns(issuedInvitationSchema, HttpStatus.CREATED)
  create(
    @Param('projectId') projectId: string,
    @CurrentUser() user: Row.User,
    @Body({ schema: newInvitationSchema }) body: NewInvitation,
    @Req() request: Request,
  ) {
    return this.invitations.create(projectId, user, body, request);
  }

  @Delete('projects/:projectId/invitations/:invitationId')
  @Allow('owner')
  @Logs('withdrew the invitation of')
  @ReturnsNothing()
  withdraw(@Param('projectId') projectId: string, @Param('invitationId') id: string) {
    return this.invitations.withdraw(projectId, id);
  }

  @Get('administration/invitations')
  @Allow('administrator')
  @Returns(invitationSchema.array())
  listForPortal() {
    return this.invitations.list(null);
  }

  @Post('administration/invitations')
  @Allow('administrator')
  @Returns(issuedInvitationSchema, HttpStatus.CREATED)
  createForPortal(
    @CurrentUser() user: Row.User,
    @Body({ schema: newPortalInvitationSchema }) body: NewInvitation,
    @Req() request: Request,
  ) {
    return this.invitations.create(null, user, body, request);
  }

  @Delete('administration/invitations/:invitationId')
  @Allow('administrator')
  @ReturnsNothing()
  withdrawForPortal(@Param('invitationId') id: string) {
    return this.invitations.withdraw(null, id);
  }

  @Get('invitations/:token')
  @Allow('anyone')
  @Returns(offerSchema)
  read(@Param('token') token: string) {
    return this.invitations.read(token);
  }

  @Post('invitations/:token/accept')
  @Allow('signed-in')
  @Returns(offerSchema)
  accept(@Param('token') token: string, @CurrentUser() user: Row.User) {
    return this.invitations.accept(token, user);
  }
}
