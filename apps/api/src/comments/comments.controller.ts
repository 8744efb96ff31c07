import { Body, Controller, Delete, Get, HttpStatus, Param, Patch, Post } from '@nestjs/common';
import type { Role, Row } from '@qanat/db';
import { Allow, CurrentRole, CurrentUser } from '../access/access.js';
import { Logs } from '../activity/logs.js';
import { Returns, ReturnsNothing } from '../http/responses.js';
import { commentChangeSchema, commentSchema, newCommentSchema } from './comments.schemas.js';
import type { CommentChange, NewComment } from './comments.schemas.js';
import { CommentsService } from './comments.service.js';

@Controller('projects/:projectId/runs/:runId/comments')
export class CommentsController {
  constructor(private readonly comments: CommentsService) {}

  @Get()
  @Allow('viewer')
  @Returns(commentSchema.array())
  list(@Param('projectId') projectId: string, @Param('runId') runId: string) {
    return this.comments.list({ projectId, id: runId });
  }

  @Post()
  @Allow('viewer', { inPerson: true })
  @Logs('commented on the run')
  @Returns(commentSchema, HttpStatus.CREATED)
  add(
    @Param('projectId') projectId: string,
    @Param('runId') runId: string,
    @CurrentUser() user: Row.User,
    @Body({ schema: newCommentSchema }) body: NewComment,
  ) {
    return this.comments.add({ projectId, id: runId }, user.id, body.text);
  }

  @Patch(':commentId')
  @Allow('viewer', { inPerson: true })
  @Logs('edited a comment on the run')
  @Returns(commentSchema)
  update(
    @Param('projectId') projectId: string,
    @Param('runId') runId: string,
    @Param('commentId') id: string,
    @CurrentUser() user: Row.User,
    @Body({ schema: commentChangeSchema }) body: CommentChange,
  ) {
    return this.comments.update({ projectId, id: runId }, id, user.id, body);
  }

  @Delete(':commentId')
  @Allow('viewer', { inPerson: true })
  @Logs('deleted a comment on the run')
  @ReturnsNothing()
  remove(
    @Param('projectId') projectId: string,
    @Param('runId') runId: string,
    @Param('commentId') id: string,
    @CurrentUser() user: Row.User,
    @CurrentRole() role: Role,
  ) {
    return this.comments.remove({ projectId, id: runId }, id, user.id, role);
  }
}
