import { HttpStatus, Inject, Injectable } from '@nestjs/common';
import { Database, queueMail, type Row } from '@qanat/db';
import { HOUR } from '@qanat/hydro';
import { InputError } from '@qanat/stats';
import type { Request } from 'express';
import { hashToken, newToken } from '../access/secrets.js';
import { ApiError, forbidden } from '../http/api-error.js';
import { linkTo } from '../http/links.js';
import { SETTINGS, type ApiSettings } from '../settings.js';
import type { PasswordChange, PasswordReset, SignIn } from './accounts.schemas.js';
import { hashPassword, isPasswordOf, replacePassword } from './passwords.js';
import { countAttempt, resetLimits, signInLimits } from './rate-limits.js';

@Injectable()
export class AccountsService {
  constructor(
    private readonly db: Database,
    @Inject(SETTINGS) private readonly settings: ApiSettings,
  ) {}

  async authenticate(credentials: SignIn, request: Request): Promise<Row.User> {
    const user = await this.holderOf(credentials, request);
    if (!user) {
      throw new ApiError(
        HttpStatus.UNAUTHORIZED,
        'WRONG_CREDENTIALS',
        'The email address or the password is wrong. Check both and try again.',
      );
    }
    if (user.disabledAt) {
      const message = "This account is disabled. Ask the portal's administrator to enable it.";
      throw forbidden(message, 'ACCOUNT_DISABLED');
    }
    return user;
  }

  async changePassword(user: Row.User, change: PasswordChange, request: Request): Promise<void> {
    if (!(await this.holderOf({ email: user.email, password: change.currentPassword }, request))) {
      const message = 'This is not your current password. Type it again.';
      throw new InputError('WRONG_CREDENTIALS', message, { option: 'currentPassword' });
    }
    await this.db.$transaction((transaction) =>
      replacePassword(transaction, user, change.password),
    );
  }

  /** Answers alike whether or not the address has an account. */
  async mailResetLink(email: string, request: Request): Promise<void> {
    await countAttempt(this.db, request, resetLimits(email, request));
    const user = await this.db.user.findUnique({ where: { email, disabledAt: null } });
    if (!user) return;
    const { token, tokenHash } = newToken();
    const expiresAt = new Date(Date.now() + HOUR);
    await this.db.$transaction(async (transaction) => {
      await transaction.passwordReset.create({ data: { userId: user.id, tokenHash, expiresAt } });
      await queueMail(transaction, {
        to: email,
        subject: 'Choose a new password for Qanat',
        text: [
          `Someone asked for a new password for ${email}. To choose one, open:`,
          linkTo(`/reset-password/${token}`, request, this.settings),
          'The link works once, for an hour. If you did not ask for it, your password stays as it is.',
        ].join('\n\n'),
      });
    });
  }

  resetPassword({ token, password }: PasswordReset): Promise<Row.User> {
    const where = { tokenHash: hashToken(token), expiresAt: { gt: new Date() } };
    return this.db.$transaction(async (transaction) => {
      const reset = await transaction.passwordReset.findFirst({ where, include: { user: true } });
      const { count } = await transaction.passwordReset.deleteMany({ where });
      if (!reset || count === 0) {
        const message = 'This link has expired or has been used. Ask for a new one.';
        throw new InputError('LINK_EXPIRED', message);
      }
      await replacePassword(transaction, reset.user, password);
      return reset.user;
    });
  }

  /** Only wrong passwords count against the limits. */
  private async holderOf({ email, password }: SignIn, request: Request): Promise<Row.User | null> {
    const uncount = await countAttempt(this.db, request, signInLimits(email, request));
    const user = await this.db.user.findUnique({ where: { email } });
    // An unknown address takes as long to refuse as a wrong password.
    if (!user) await hashPassword(password);
    if (!user || !(await isPasswordOf(user, password))) return null;
    await uncount();
    return user;
  }
}
