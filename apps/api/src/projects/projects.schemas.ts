import { Role } from '@qanat/db';
import { z } from 'zod';
import { email } from '../accounts/accounts.schemas.js';
import { id, name, timestamp } from '../http/fields.js';
import { revision } from '../http/revisions.js';

export const role = z.enum(Role).meta({ id: 'Role' });

export const projectSchema = z
  .object({
    id,
    name: z.string(),
    description: z.string(),
    isSample: z.boolean(),
    role,
    revision,
    counts: z.object({
      stations: z.int(),
      series: z.int(),
      eventSets: z.int(),
      runs: z.int(),
      members: z.int(),
    }),
    createdAt: timestamp,
    updatedAt: timestamp,
  })
  .meta({ id: 'Project' });
export type Project = z.input<typeof projectSchema>;

export const deletedProjectSchema = z
  .object({ id, name: z.string(), deletedAt: timestamp, restorableUntil: timestamp })
  .meta({ id: 'DeletedProject' });

export const newProjectSchema = z
  .strictObject({ name, description: z.string().trim().max(2000).optional() })
  .meta({ id: 'NewProject' });
export type NewProject = z.infer<typeof newProjectSchema>;

export const projectChangeSchema = newProjectSchema
  .extend({ revision })
  .partial()
  .meta({ id: 'ProjectChange' });
export type ProjectChange = z.infer<typeof projectChangeSchema>;

export const memberSchema = z
  .object({ userId: id, name: z.string(), email: z.string(), role, revision })
  .meta({ id: 'Member' });
export type Member = z.input<typeof memberSchema>;

export const newMemberSchema = z.strictObject({ email, role }).meta({ id: 'NewMember' });
export type NewMember = z.infer<typeof newMemberSchema>;

export const memberChangeSchema = z
  .strictObject({ role, revision: revision.optional() })
  .meta({ id: 'MemberChange' });
export type MemberChange = z.infer<typeof memberChangeSchema>;
