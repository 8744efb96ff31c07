import { z } from 'zod';
import { lifetimeDays } from '../access/secrets.js';
import { id, person, timestamp } from '../http/fields.js';

export const newShareLinkSchema = z
  .strictObject({ runId: id, reportId: id, days: lifetimeDays })
  .partial()
  .refine(({ runId, reportId }) => !runId !== !reportId, 'Give either runId or reportId')
  .meta({ id: 'NewShareLink' });
export type NewShareLink = z.infer<typeof newShareLinkSchema>;

export const sharedSchema = z
  .object({
    kind: z.enum(['run', 'report']),
    title: z.string(),
    expiresAt: timestamp.nullable(),
  })
  .meta({ id: 'Shared' });

export const shareLinkSchema = sharedSchema
  .extend({
    id,
    runId: id.nullable(),
    reportId: id.nullable(),
    createdBy: person.nullable(),
    createdAt: timestamp,
  })
  .meta({ id: 'ShareLink' });

export const issuedShareLinkSchema = shareLinkSchema
  .extend({ link: z.string().describe('Given only this once.') })
  .meta({ id: 'IssuedShareLink' });
