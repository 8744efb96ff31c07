import { Body, Controller, Delete, Get, HttpStatus, Param, Post } from '@nestjs/common';
import type { Role, Row } from '@qanat/db';
import { Allow, CurrentRole, CurrentUser } from '../access/access.js';
import { Logs } from '../activity/logs.js';
import { Returns, ReturnsNothing } from '../http/responses.js';
import { issuedTokenSchema, newTokenSchema, tokenSchema, type NewToken } from './tokens.schemas.js';
import { TokensService } from './tokens.service.js';

@Controller('projects/:projectId/tokens')
export class TokensController {
  constructor(private readonly tokens: TokensService) {}

  @Get()
  @Allow('editor', { inPerson: true })
  @Returns(tokenSchema.array())
  list(@Param('projectId') projectId: string) {
    return this.tokens.list(projectId);
  }

  @Post()
  @Allow('editor', { inPerson: true })
  @Returns(issuedTokenSchema, HttpStatus.CREATED)
  create(
    @Param('projectId') projectId: string,
    @CurrentUser() user: Row.User,
    @Body({ schema: newTokenSchema }) body: NewToken,
  ) {
    return this.tokens.create(projectId, user.id, body);
  }

  @Delete(':tokenId')
  @Allow('editor', { inPerson: true })
  @Logs('revoked the API token')
  @ReturnsNothing()
  revoke(
    @Param('projectId') projectId: string,
    @Param('tokenId') id: string,
    @CurrentUser() user: Row.User,
    @CurrentRole() role: Role,
  ) {
    return this.tokens.revoke(projectId, id, user.id, role);
  }
}
