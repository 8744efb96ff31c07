import { Module } from '@nestjs/common';
import { AccountsService } from './accounts.service.js';
import { AuthController } from './auth.controller.js';
import { LoginsService } from './logins.service.js';
import { PasswordsController } from './passwords.controller.js';
import { SignUpService } from './sign-up.service.js';

@Module({
  controllers: [AuthController, PasswordsController],
  providers: [AccountsService, LoginsService, SignUpService],
  exports: [LoginsService],
})
export class AccountsModule {}
