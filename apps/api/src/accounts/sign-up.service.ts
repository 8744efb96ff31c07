import { Inject, Injectable } from '@nestjs/common';
import { Database, lockUntilCommit, type Queries, type Row } from '@qanat/db';
import { InputError } from '@qanat/stats';
import { hashToken, newCode } from '../access/secrets.js';
import { conflict, forbidden } from '../http/api-error.js';
import { acceptInvitation, findInvitation } from '../invitations/acceptance.js';
import { isExposed, SETTINGS, type ApiSettings } from '../settings.js';
import type { SignUp } from './accounts.schemas.js';
import { hashPassword } from './passwords.js';

const fingerprint = (code: string) => hashToken(code.toUpperCase().replace(/[\s-]/g, ''));

@Injectable()
export class SignUpService {
  private readonly code = newCode();

  constructor(
    private readonly db: Database,
    @Inject(SETTINGS) private readonly settings: ApiSettings,
  ) {}

  async state(db: Queries = this.db) {
    const hasAccounts = (await db.user.count({ take: 1 })) > 0;
    if (!hasAccounts) return { hasAccounts, signUp: isExposed(this.settings) ? 'code' : 'open' };
    const chosen = await db.portalSettings.findFirst();
    return { hasAccounts, signUp: chosen?.openSignUp ? 'open' : 'invitation' };
  }

  async pendingCode(): Promise<string | undefined> {
    return (await this.state()).signUp === 'code' ? this.code : undefined;
  }

  async signUp(request: SignUp): Promise<Row.User> {
    const { name, email, password, invitation } = request;
    // Once before the costly hash, and again under the lock.
    await this.admit(this.db, request);
    const passwordHash = await hashPassword(password);
    return this.db.$transaction(async (transaction) => {
      await lockUntilCommit(transaction, 'sign-up');
      const { isAdministrator } = await this.admit(transaction, request);
      if (await transaction.user.findUnique({ where: { email } })) {
        throw conflict('EMAIL_TAKEN', `${email} has an account already. Sign in instead.`);
      }
      const data = { name, email, passwordHash, isAdministrator };
      const user = await transaction.user.create({ data });
      if (invitation !== undefined) await acceptInvitation(transaction, invitation, user);
      return user;
    });
  }

  private async admit(db: Queries, { email, invitation, setUpCode = '' }: SignUp) {
    const { hasAccounts, signUp } = await this.state(db);
    if (signUp === 'code' && fingerprint(setUpCode) !== fingerprint(this.code)) {
      const message = 'This is not the set-up code. Copy it from what the portal printed at start.';
      throw new InputError('WRONG_CODE', message, { option: 'setUpCode' });
    }
    if (invitation !== undefined) await findInvitation(db, invitation, email);
    else if (signUp === 'invitation') {
      const message = "Accounts here are by invitation. Ask a project's owner for one.";
      throw forbidden(message, 'INVITATION_NEEDED');
    }
    return { isAdministrator: !hasAccounts };
  }
}
