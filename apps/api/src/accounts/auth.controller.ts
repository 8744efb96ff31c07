import { Body, Controller, Delete, Get, HttpStatus, Param, Post, Req, Res } from '@nestjs/common';
import type { Row } from '@qanat/db';
import type { Request, Response } from 'express';
import { Allow, CurrentUser } from '../access/access.js';
import { Returns, ReturnsNothing } from '../http/responses.js';
import { accountSchema, authStateSchema, signInSchema, signUpSchema } from './accounts.schemas.js';
import { loginSchema } from './accounts.schemas.js';
import type { SignIn, SignUp } from './accounts.schemas.js';
import { AccountsService } from './accounts.service.js';
import { LoginsService } from './logins.service.js';
import { SignUpService } from './sign-up.service.js';

@Controller('auth')
export class AuthController {
  constructor(
    private readonly accounts: AccountsService,
    private readonly signUps: SignUpService,
    private readonly logins: LoginsService,
  ) {}

  @Get('state')
  @Allow('anyone')
  @Returns(authStateSchema)
  async state(@Req() request: Request) {
    const user = (await this.logins.userOf(request)) ?? null;
    return { ...(await this.signUps.state()), user };
  }

  @Post('sign-up')
  @Allow('anyone')
  @Returns(accountSchema, HttpStatus.CREATED)
  async signUp(
    @Body({ schema: signUpSchema }) body: SignUp,
    @Res({ passthrough: true }) response: Response,
  ) {
    return this.logins.begin(await this.signUps.signUp(body), response);
  }

  @Post('sign-in')
  @Allow('anyone')
  @Returns(accountSchema)
  async signIn(
    @Body({ schema: signInSchema }) body: SignIn,
    @Res({ passthrough: true }) response: Response,
  ) {
    return this.logins.begin(await this.accounts.authenticate(body, response.req), response);
  }

  @Post('sign-out')
  @Allow('anyone')
  @ReturnsNothing()
  signOut(@Res({ passthrough: true }) response: Response) {
    return this.logins.end(response);
  }

  @Get('me')
  @Allow('signed-in')
  @Returns(accountSchema)
  me(@CurrentUser() user: Row.User) {
    return user;
  }

  @Get('logins')
  @Allow('signed-in')
  @Returns(loginSchema.array())
  listLogins(@CurrentUser() user: Row.User, @Req() request: Request) {
    return this.logins.list(user.id, request);
  }

  @Delete('logins/:loginId')
  @Allow('signed-in')
  @ReturnsNothing()
  revokeLogin(@CurrentUser() user: Row.User, @Param('loginId') id: string) {
    return this.logins.revoke(user.id, id);
  }
}
