import { z } from 'zod';
import { lifetimeDays } from '../access/secrets.js';
import { email } from '../accounts/accounts.schemas.js';
import { id, person, timestamp } from '../http/fields.js';
import { role } from '../projects/projects.schemas.js';

export const newPortalInvitationSchema = z
  .strictObject({
    email: email.optional().describe('It is mailed there, and only that address can accept it.'),
    days: lifetimeDays.max(30).optional().describe('Days until it expires. Default: 7.'),
  })
  .meta({ id: 'NewPortalInvitation' });

export const newInvitationSchema = newPortalInvitationSchema
  .extend({ role })
  .meta({ id: 'NewInvitation' });
export type NewInvitation = Partial<z.infer<typeof newInvitationSchema>>;

export const invitationSchema = z
  .object({
    id,
    email: z.string().nullable(),
    role: role.nullable().describe('Null in an invitation to the portal alone.'),
    createdBy: person,
    expiresAt: timestamp,
  })
  .meta({ id: 'Invitation' });

export const issuedInvitationSchema = invitationSchema
  .extend({ link: z.string().describe('Given only this once.'), isMailed: z.boolean() })
  .meta({ id: 'IssuedInvitation' });

export const offerSchema = invitationSchema
  .extend({ project: z.object({ id, name: z.string() }).nullable() })
  .meta({ id: 'InvitationOffer' });
