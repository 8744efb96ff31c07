import { DeliveryStatus } from '@qanat/db';
import { z } from 'zod';
import { errorSchema } from '../http/api-error.js';
import { id, timestamp, warning } from '../http/fields.js';
import { progressSchema } from '../runs/runs.schemas.js';
import { calendar, period } from './schedules.schemas.js';

const delivery = z
  .object({
    id,
    recipient: z.string(),
    subject: z.string(),
    status: z.enum(DeliveryStatus).describe('Mail is kept where the portal has no mail server.'),
    attempts: z.int(),
    error: z.string().nullable(),
    sentAt: timestamp.nullable(),
  })
  .meta({ id: 'ReportDelivery' });

export const reportSchema = z
  .object({
    id,
    scheduleId: id.nullable().describe('Null once the schedule is deleted.'),
    title: z.string(),
    calendar,
    period,
    revision: z.int().nullable().describe('0 for the first issue; null for a preview.'),
    replacedById: id.nullable().describe('The latest revision, if this is not it.'),
    status: progressSchema.shape.status,
    headline: z.string().nullable(),
    error: errorSchema.nullable(),
    files: z.object({ key: z.string(), fileName: z.string() }).array(),
    deliveries: delivery.array(),
    createdAt: timestamp,
    finishedAt: timestamp.nullable(),
  })
  .meta({ id: 'Report' });

export const bulletinSchema = z
  .object({
    presentation: z.unknown().describe('A Presentation of @qanat/figures.'),
    warnings: warning.array().describe('To be shown before it.'),
  })
  .meta({ id: 'Bulletin' });
