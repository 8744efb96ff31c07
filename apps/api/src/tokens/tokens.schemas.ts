import { z } from 'zod';
import { lifetimeDays } from '../access/secrets.js';
import { id, name, person, timestamp } from '../http/fields.js';
import { role } from '../projects/projects.schemas.js';

export const newTokenSchema = z
  .strictObject({ name, role: z.enum(['viewer', 'editor']), days: lifetimeDays.optional() })
  .meta({ id: 'NewApiToken' });
export type NewToken = z.infer<typeof newTokenSchema>;

export const tokenSchema = z
  .object({
    id,
    name: z.string(),
    role,
    createdBy: person,
    createdAt: timestamp,
    expiresAt: timestamp.nullable(),
    lastUsedAt: timestamp.nullable(),
  })
  .meta({ id: 'ApiToken' });

export const issuedTokenSchema = tokenSchema
  .extend({ token: z.string().describe('Given only this once.') })
  .meta({ id: 'IssuedApiToken' });
