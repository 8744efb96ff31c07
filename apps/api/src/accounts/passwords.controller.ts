import { Body, Controller, Post, Put, Req, Res } from '@nestjs/common';
import type { Row } from '@qanat/db';
import type { Request, Response } from 'express';
import { Allow, CurrentUser } from '../access/access.js';
import { Returns, ReturnsNothing } from '../http/responses.js';
import {
  accountSchema,
  passwordChangeSchema,
  passwordResetSchema,
  resetRequestSchema,
  type PasswordChange,
  type PasswordReset,
  type ResetRequest,
} from './accounts.schemas.js';
import { AccountsService } from './accounts.service.js';
import { LoginsService } from './logins.service.js';

/** A new password ends all of the account's sign-ins, so the caller is signed in afresh. */
@Controller('auth/password')
export class PasswordsController {
  constructor(
    private readonly accounts: AccountsService,
    private readonly logins: LoginsService,
  ) {}

  @Put()
  @Allow('signed-in')
  @ReturnsNothing()
  async change(
    @CurrentUser() user: Row.User,
    @Body({ schema: passwordChangeSchema }) body: PasswordChange,
    @Res({ passthrough: true }) response: Response,
  ) {
    await this.accounts.changePassword(user, body, response.req);
    await this.logins.begin(user, response);
  }

  @Post('forgotten')
  @Allow('anyone')
  @ReturnsNothing()
  mailLink(@Body({ schema: resetRequestSchema }) body: ResetRequest, @Req() request: Request) {
    return this.accounts.mailResetLink(body.email, request);
  }

  @Post('reset')
  @Allow('anyone')
  @Returns(accountSchema)
  async reset(
    @Body({ schema: passwordResetSchema }) body: PasswordReset,
    @Res({ passthrough: true }) response: Response,
  ) {
    return this.logins.begin(await this.accounts.resetPassword(body), response);
  }
}
