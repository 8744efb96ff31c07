import { Body, Controller, Delete, Get, HttpStatus, Param, Patch, Post } from '@nestjs/common';
import type { Row } from '@qanat/db';
import { Allow, CurrentUser } from '../access/access.js';
import { Logs } from '../activity/logs.js';
import { Returns, ReturnsNothing } from '../http/responses.js';
import { MembersService } from './members.service.js';
import { memberChangeSchema, memberSchema, newMemberSchema } from './projects.schemas.js';
import type { MemberChange, NewMember } from './projects.schemas.js';

@Controller('projects/:projectId')
export class MembersController {
  constructor(private readonly members: MembersService) {}

  @Get('members')
  @Allow('viewer')
  @Returns(memberSchema.array())
  list(@Param('projectId') projectId: string) {
    return this.members.list(projectId);
  }

  @Post('members')
  @Allow('owner')
  @Returns(memberSchema, HttpStatus.CREATED)
  add(@Param('projectId') projectId: string, @Body({ schema: newMemberSchema }) body: NewMember) {
    return this.members.add(projectId, body);
  }

  @Patch('members/:userId')
  @Allow('owner')
  @Returns(memberSchema)
  update(
    @Param('projectId') projectId: string,
    @Param('userId') userId: string,
    @Body({ schema: memberChangeSchema }) body: MemberChange,
  ) {
    return this.members.setRole(projectId, userId, body);
  }

  @Delete('members/:userId')
  @Allow('owner')
  @Logs('removed the member')
  @ReturnsNothing()
  remove(@Param('projectId') projectId: string, @Param('userId') userId: string) {
    return this.members.remove(projectId, userId);
  }

  @Delete('membership')
  @Allow('viewer', { inPerson: true })
  @Logs('left the project')
  @ReturnsNothing()
  leave(@Param('projectId') projectId: string, @CurrentUser() user: Row.User) {
    return this.members.remove(projectId, user.id);
  }
}
