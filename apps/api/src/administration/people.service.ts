import { Injectable } from '@nestjs/common';
import { Database, IMPORTED_AUTHOR_DOMAIN, lockUntilCommit } from '@qanat/db';
import { signOutEverywhere } from '../accounts/passwords.js';
import { conflict, found } from '../http/api-error.js';
import type { AccountChange, PortalSettings } from './administration.schemas.js';

@Injectable()
export class PeopleService {
  constructor(private readonly db: Database) {}

  async list() {
    const users = await this.db.user.findMany({
      where: { NOT: { email: { endsWith: IMPORTED_AUTHOR_DOMAIN } } },
      include: {
        logins: { orderBy: { lastSeenAt: 'desc' }, take: 1 },
        _count: { select: { memberships: { where: { project: { deletedAt: null } } } } },
      },
      orderBy: { name: 'asc' },
    });
    return users.map((user) => ({
      ...user,
      isDisabled: user.disabledAt !== null,
      projectCount: user._count.memberships,
      lastSeenAt: user.logins.at(0)?.lastSeenAt ?? null,
    }));
  }

  update(id: string, { isDisabled, isAdministrator }: AccountChange): Promise<void> {
    return this.db.$transaction(async (transaction) => {
      await lockUntilCommit(transaction, 'administrators');
      const user = found(await transaction.user.findUnique({ where: { id } }), 'account');
      const disabledAt = (isDisabled ?? user.disabledAt) ? (user.disabledAt ?? new Date()) : null;
      await transaction.user.update({ where: { id }, data: { isAdministrator, disabledAt } });
      if (isDisabled) await signOutEverywhere(transaction, id);
      if (isAdministrator === false) {
        await transaction.invitation.deleteMany({ where: { projectId: null, createdById: id } });
      }
      const where = { isAdministrator: true, disabledAt: null };
      if ((await transaction.user.count({ where })) === 0) {
        const message = 'The portal needs an administrator. Make someone else one first.';
        throw conflict('LAST_ADMINISTRATOR', message);
      }
    });
  }

  async saveSettings(settings: PortalSettings): Promise<void> {
    await this.db.portalSettings.upsert({ where: { id: 1 }, create: settings, update: settings });
  }
}
