import { DeliveryStatus } from '@qanat/db';
import { z } from 'zod';
import { accountSchema } from '../accounts/accounts.schemas.js';
import { id, timestamp } from '../http/fields.js';

export const portalSettingsSchema = z
  .strictObject({ openSignUp: z.boolean().describe('Whether an account needs no invitation.') })
  .meta({ id: 'PortalSettings' });
export type PortalSettings = z.infer<typeof portalSettingsSchema>;

export const managedAccountSchema = accountSchema
  .extend({
    isDisabled: z.boolean(),
    projectCount: z.int(),
    createdAt: timestamp,
    lastSeenAt: timestamp.nullable().describe('Null while they are signed in nowhere.'),
  })
  .meta({ id: 'ManagedAccount' });

export const accountChangeSchema = z
  .strictObject({ isDisabled: z.boolean(), isAdministrator: z.boolean() })
  .partial()
  .meta({ id: 'AccountChange' });
export type AccountChange = z.infer<typeof accountChangeSchema>;

export const jobSchema = z
  .object({
    id,
    kind: z.enum(['run', 'import', 'report']),
    projectName: z.string(),
    startedBy: z.string().nullable(),
    status: z.string().describe('queued or running.'),
    progress: z.number().nullable(),
    attempt: z.int(),
    createdAt: timestamp,
  })
  .meta({ id: 'Job' });

export const deliverySchema = z
  .object({
    id,
    recipient: z.string(),
    subject: z.string(),
    status: z.enum(DeliveryStatus),
    attempts: z.int(),
    error: z.string().nullable(),
    text: z.string().nullable().describe('Only of mail that was kept or has failed.'),
    attachments: z.object({ position: z.int(), fileName: z.string() }).array(),
    createdAt: timestamp,
  })
  .meta({ id: 'OutboxMail' });

export const positionSchema = z.coerce.number().int().min(0).max(1e6);
