import { Body, Controller, Delete, Get, HttpStatus, Param, Patch, Post } from '@nestjs/common';
import type { Row } from '@qanat/db';
import { Allow, CurrentUser } from '../access/access.js';
import { Logs } from '../activity/logs.js';
import { Returns, ReturnsNothing } from '../http/responses.js';
import {
  deletedProjectSchema,
  newProjectSchema,
  projectChangeSchema,
  projectSchema,
} from './projects.schemas.js';
import type { NewProject, ProjectChange } from './projects.schemas.js';
import { ProjectsService } from './projects.service.js';
import { SampleService } from './sample.service.js';

@Controller('projects')
export class ProjectsController {
  constructor(
    private readonly projects: ProjectsService,
    private readonly sample: SampleService,
  ) {}

  @Get()
  @Allow('signed-in')
  @Returns(projectSchema.array())
  list(@CurrentUser() user: Row.User) {
    return this.projects.list(user.id);
  }

  @Post()
  @Allow('signed-in')
  @Logs('created the project')
  @Returns(projectSchema, HttpStatus.CREATED)
  create(@CurrentUser() user: Row.User, @Body({ schema: newProjectSchema }) body: NewProject) {
    return this.projects.create(user.id, body);
  }

  @Post('sample')
  @Allow('signed-in')
  @Logs('created the sample project')
  @Returns(projectSchema, HttpStatus.CREATED)
  async createSample(@CurrentUser() user: Row.User) {
    return this.projects.get(user.id, await this.sample.create(user.id));
  }

  @Get('deleted')
  @Allow('signed-in')
  @Returns(deletedProjectSchema.array())
  listDeleted(@CurrentUser() user: Row.User) {
    return this.projects.listDeleted(user.id);
  }

  @Get(':projectId')
  @Allow('viewer')
  @Returns(projectSchema)
  get(@CurrentUser() user: Row.User, @Param('projectId') projectId: string) {
    return this.projects.get(user.id, projectId);
  }

  @Patch(':projectId')
  @Allow('owner')
  @Returns(projectSchema)
  update(
    @CurrentUser() user: Row.User,
    @Param('projectId') projectId: string,
    @Body({ schema: projectChangeSchema }) body: ProjectChange,
  ) {
    return this.projects.update(user.id, projectId, body);
  }

  @Delete(':projectId')
  @Allow('owner')
  @ReturnsNothing()
  remove(@Param('projectId') projectId: string) {
    return this.projects.remove(projectId);
  }

  @Post(':projectId/restore')
  @Allow('owner', { whenDeleted: true })
  @Logs('restored the project')
  @Returns(projectSchema)
  restore(@CurrentUser() user: Row.User, @Param('projectId') projectId: string) {
    return this.projects.restore(user.id, projectId);
  }
}
