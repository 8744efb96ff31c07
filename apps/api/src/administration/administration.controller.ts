import { Body, Controller, Get, Param, Patch, Post, Put } from '@nestjs/common';
import type { Row } from '@qanat/db';
import { Allow, CurrentUser } from '../access/access.js';
import { Returns, ReturnsFile, ReturnsNothing } from '../http/responses.js';
import {
  accountChangeSchema,
  deliverySchema,
  jobSchema,
  managedAccountSchema,
  portalSettingsSchema,
  positionSchema,
  type AccountChange,
  type PortalSettings,
} from './administration.schemas.js';
import { OutboxService } from './outbox.service.js';
import { PeopleService } from './people.service.js';
import { QueueService } from './queue.service.js';

@Controller('administration')
export class AdministrationController {
  constructor(
    private readonly people: PeopleService,
    private readonly queue: QueueService,
    private readonly outbox: OutboxService,
  ) {}

  @Put('settings')
  @Allow('administrator')
  @ReturnsNothing()
  saveSettings(@Body({ schema: portalSettingsSchema }) body: PortalSettings) {
    return this.people.saveSettings(body);
  }

  @Get('people')
  @Allow('administrator')
  @Returns(managedAccountSchema.array())
  listPeople() {
    return this.people.list();
  }

  @Patch('people/:userId')
  @Allow('administrator')
  @ReturnsNothing()
  updatePerson(
    @Param('userId') id: string,
    @Body({ schema: accountChangeSchema }) body: AccountChange,
  ) {
    return this.people.update(id, body);
  }

  @Get('queue')
  @Allow('administrator')
  @Returns(jobSchema.array())
  listJobs() {
    return this.queue.list();
  }

  @Post('queue/runs/:runId/cancel')
  @Allow('administrator')
  @ReturnsNothing()
  cancelRun(@Param('runId') id: string, @CurrentUser() user: Row.User) {
    return this.queue.cancelRun(id, user.id);
  }

  @Get('outbox')
  @Allow('administrator')
  @Returns(deliverySchema.array())
  listMail() {
    return this.outbox.list();
  }

  @Post('outbox/:deliveryId/retry')
  @Allow('administrator')
  @ReturnsNothing()
  retryMail(@Param('deliveryId') id: string) {
    return this.outbox.retry(id);
  }

  @Get('outbox/:deliveryId/attachments/:position')
  @Allow('administrator')
  @ReturnsFile('application/octet-stream', 'A file of an undelivered mail')
  attachment(
    @Param('deliveryId') id: string,
    @Param('position', { schema: positionSchema }) position: number,
  ) {
    return this.outbox.attachment(id, position);
  }
}
