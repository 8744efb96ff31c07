import { Injectable } from '@nestjs/common';
import { Database, lockUntilCommit, type Queries, type Row } from '@qanat/db';
import { InputError } from '@qanat/stats';
import { conflict, found } from '../http/api-error.js';
import { saveEdit } from '../http/revisions.js';
import type { Member, MemberChange, NewMember } from './projects.schemas.js';

const include = { user: true };

function toMember({ user, role, revision }: Row.Member & { user: Row.User }): Member {
  return { userId: user.id, name: user.name, email: user.email, role, revision };
}

@Injectable()
export class MembersService {
  constructor(private readonly db: Database) {}

  async list(projectId: string): Promise<Member[]> {
    const orderBy = { createdAt: 'asc' } as const;
    const members = await this.db.member.findMany({ where: { projectId }, include, orderBy });
    return members.map(toMember);
  }

  async add(projectId: string, { email, role }: NewMember): Promise<Member> {
    const user = await this.db.user.findUnique({ where: { email } });
    if (!user) {
      const message = `${email} has no account here. Invite them instead.`;
      throw new InputError('UNKNOWN_ACCOUNT', message, { option: 'email' });
    }
    const key = { projectId, userId: user.id };
    if (await this.db.member.findFirst({ where: key })) {
      throw conflict('ALREADY_MEMBER', `${email} is a member already. Change their role instead.`);
    }
    return toMember(await this.db.member.create({ data: { ...key, role }, include }));
  }

  setRole(projectId: string, userId: string, change: MemberChange): Promise<Member> {
    const where = { projectId, userId };
    return this.keepingAnOwner(projectId, userId, async (transaction) => {
      await saveEdit('member', transaction.member, where, change);
      if (change.role !== 'owner') {
        await transaction.invitation.deleteMany({ where: { projectId, createdById: userId } });
      }
      return toMember(await transaction.member.findFirstOrThrow({ where, include }));
    });
  }

  /** Their invitations and tokens go too, as either would be a way back in. */
  remove(projectId: string, userId: string): Promise<void> {
    return this.keepingAnOwner(projectId, userId, async (transaction) => {
      await transaction.member.deleteMany({ where: { projectId, userId } });
      await transaction.invitation.deleteMany({ where: { projectId, createdById: userId } });
      await transaction.apiToken.deleteMany({ where: { projectId, createdById: userId } });
    });
  }

  private keepingAnOwner<Result>(
    projectId: string,
    userId: string,
    change: (transaction: Queries) => Promise<Result>,
  ): Promise<Result> {
    return this.db.$transaction(async (transaction) => {
      await lockUntilCommit(transaction, `members ${projectId}`);
      found(await transaction.member.findFirst({ where: { projectId, userId } }), 'member');
      const result = await change(transaction);
      if ((await transaction.member.count({ where: { projectId, role: 'owner' } })) === 0) {
        throw conflict('LAST_OWNER', 'A project needs an owner. Make someone else one first.');
      }
      return result;
    });
  }
}
