import { Inject, Injectable } from '@nestjs/common';
import { Database, queueMail, type Row } from '@qanat/db';
import type { Request } from 'express';
import { daysFromNow, newToken } from '../access/secrets.js';
import { countAttempt, invitationLimits } from '../accounts/rate-limits.js';
import { conflict, notFound } from '../http/api-error.js';
import { linkTo } from '../http/links.js';
import { SETTINGS, type ApiSettings } from '../settings.js';
import { acceptInvitation, findInvitation } from './acceptance.js';
import type { NewInvitation } from './invitations.schemas.js';

/** A `projectId` of null stands for invitations to the portal alone. */
@Injectable()
export class InvitationsService {
  constructor(
    private readonly db: Database,
    @Inject(SETTINGS) private readonly settings: ApiSettings,
  ) {}

  list(projectId: string | null) {
    return this.db.invitation.findMany({
      where: { projectId, expiresAt: { gt: new Date() } },
      include: { createdBy: true },
      orderBy: { id: 'desc' },
    });
  }

  /** A second invitation to one address replaces the first. */
  async create(projectId: string | null, user: Row.User, wanted: NewInvitation, request: Request) {
    const { email, role, days = 7 } = wanted;
    if (email) await this.refuseInsider(projectId, email);
    await countAttempt(this.db, request, invitationLimits(user.id));
    const { token, tokenHash } = newToken();
    const link = linkTo(`/invitation/${token}`, request, this.settings);

    return this.db.$transaction(async (transaction) => {
      if (email) await transaction.invitation.deleteMany({ where: { projectId, email } });
      const expiresAt = daysFromNow(days);
      const invitation = await transaction.invitation.create({
        data: { projectId, email, role, tokenHash, expiresAt, createdById: user.id },
        include: { project: true, createdBy: true },
      });
      const place = invitation.project ? `“${invitation.project.name}” on Qanat` : 'Qanat';
      const subject = `${user.name} invites you to ${place}`;
      const text = [
        `${subject}${role ? `, as ${role}` : ''}. To accept, open:`,
        link,
        `The link works once, for ${days} day${days > 1 ? 's' : ''}.`,
      ].join('\n\n');
      if (email) await queueMail(transaction, { to: email, subject, text });
      return { ...invitation, link, isMailed: Boolean(email && this.settings.smtpUrl) };
    });
  }

  async withdraw(projectId: string | null, id: string): Promise<void> {
    const { count } = await this.db.invitation.deleteMany({ where: { projectId, id } });
    if (count === 0) throw notFound('invitation');
  }

  read(token: string) {
    return findInvitation(this.db, token);
  }

  accept(token: string, user: Row.User) {
    return this.db.$transaction((transaction) => acceptInvitation(transaction, token, user));
  }

  private async refuseInsider(projectId: string | null, email: string): Promise<void> {
    if (projectId === null) {
      if ((await this.db.user.count({ where: { email } })) === 0) return;
      throw conflict('EMAIL_TAKEN', `${email} has an account already, and can sign in.`);
    }
    if ((await this.db.member.count({ where: { projectId, user: { email } } })) > 0) {
      throw conflict('ALREADY_MEMBER', `${email} is a member already. Change their role instead.`);
    }
  }
}
