import { Body, Controller, Delete, Get, HttpStatus, Param, Patch, Post } from '@nestjs/common';
import type { Row } from '@qanat/db';
import { optionsJsonSchema } from '@qanat/studies';
import { bulletinOptions } from '@qanat/studies/bulletin';
import { Allow, CurrentUser } from '../access/access.js';
import { Logs } from '../activity/logs.js';
import { jsonObject } from '../http/fields.js';
import { Returns, ReturnsNothing } from '../http/responses.js';
import { reportSchema } from './reports.schemas.js';
import { ReportsService } from './reports.service.js';
import {
  newPreviewSchema,
  newScheduleSchema,
  scheduleChangeSchema,
  scheduleSchema,
} from './schedules.schemas.js';
import type { NewPreview, NewSchedule, ScheduleChange } from './schedules.schemas.js';
import { SchedulesService } from './schedules.service.js';

@Controller('bulletin-options')
export class BulletinOptionsController {
  @Get()
  @Allow('signed-in')
  @Returns(jsonObject.describe("The JSON Schema of a schedule's options."))
  get() {
    return optionsJsonSchema({ options: bulletinOptions });
  }
}

@Controller('projects/:projectId/schedules')
export class SchedulesController {
  constructor(
    private readonly schedules: SchedulesService,
    private readonly reports: ReportsService,
  ) {}

  @Get()
  @Allow('viewer')
  @Returns(scheduleSchema.array())
  list(@Param('projectId') projectId: string) {
    return this.schedules.list(projectId);
  }

  @Post()
  @Allow('editor')
  @Returns(scheduleSchema, HttpStatus.CREATED)
  create(
    @Param('projectId') projectId: string,
    @CurrentUser() user: Row.User,
    @Body({ schema: newScheduleSchema }) body: NewSchedule,
  ) {
    return this.schedules.create(projectId, user.id, body);
  }

  @Get(':scheduleId')
  @Allow('viewer')
  @Returns(scheduleSchema)
  get(@Param('projectId') projectId: string, @Param('scheduleId') id: string) {
    return this.schedules.get(projectId, id);
  }

  @Patch(':scheduleId')
  @Allow('editor')
  @Returns(scheduleSchema)
  update(
    @Param('projectId') projectId: string,
    @Param('scheduleId') id: string,
    @Body({ schema: scheduleChangeSchema }) body: ScheduleChange,
  ) {
    return this.schedules.update(projectId, id, body);
  }

  @Delete(':scheduleId')
  @Allow('editor')
  @ReturnsNothing()
  remove(@Param('projectId') projectId: string, @Param('scheduleId') id: string) {
    return this.schedules.remove(projectId, id);
  }

  @Post(':scheduleId/previews')
  @Allow('editor')
  @Logs('previewed the schedule')
  @Returns(reportSchema, HttpStatus.ACCEPTED)
  async preview(
    @Param('projectId') projectId: string,
    @Param('scheduleId') id: string,
    @Body({ schema: newPreviewSchema }) body: NewPreview,
  ) {
    return this.reports.get(projectId, await this.schedules.preview(projectId, id, body));
  }
}
