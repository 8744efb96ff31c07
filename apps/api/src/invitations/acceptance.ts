import { HttpStatus } from '@nestjs/common';
import type { Queries, Row } from '@qanat/db';
import { rank } from '../access/access.js';
import { hashToken } from '../access/secrets.js';
import { ApiError, forbidden } from '../http/api-error.js';

const lapsed = () =>
  new ApiError(
    HttpStatus.NOT_FOUND,
    'INVITATION_LAPSED',
    'This invitation has expired, or has been used or withdrawn. Ask for a new one.',
  );

/** The invitation behind a link, if it still holds, and holds for `email` where that is given. */
export async function findInvitation(db: Queries, token: string, email?: string) {
  const invitation = await db.invitation.findFirst({
    where: {
      tokenHash: hashToken(token),
      expiresAt: { gt: new Date() },
      createdBy: { disabledAt: null },
      OR: [{ projectId: null }, { project: { deletedAt: null } }],
    },
    include: { project: true, createdBy: true },
  });
  if (!invitation) throw lapsed();
  if (email && invitation.email && email !== invitation.email) {
    const message = `This invitation is for ${invitation.email}. Use that address, or ask for your own.`;
    throw forbidden(message, 'OTHER_ADDRESS');
  }
  return invitation;
}

/** Uses an invitation up. A member to whom it offers nothing leaves it for whom it was meant. */
export async function acceptInvitation(transaction: Queries, token: string, user: Row.User) {
  const invitation = await findInvitation(transaction, token, user.email);
  const { id, project, role } = invitation;
  const key = project && { projectId: project.id, userId: user.id };
  const member = key && (await transaction.member.findFirst({ where: key }));
  if (member && role && rank[member.role] >= rank[role]) return invitation;

  const { count } = await transaction.invitation.deleteMany({ where: { id } });
  if (count === 0) throw lapsed();
  if (key && role) {
    await transaction.member.upsert({
      where: { projectId_userId: key },
      create: { ...key, role },
      update: { role, revision: { increment: 1 } },
    });
    const action = `accepted an invitation as ${role} to the project`;
    const subject = { subjectKind: 'project', subjectId: project.id, subjectName: project.name };
    await transaction.activity.create({ data: { ...key, ...subject, action, changes: [] } });
  }
  return invitation;
}
