import { InputKind, RunStatus } from '@qanat/db';
import { z } from 'zod';
import { errorSchema } from '../http/api-error.js';
import { id, jsonObject, name, person, timestamp, warning } from '../http/fields.js';
import { revision } from '../http/revisions.js';
import { versionNumber } from '../records/series.schemas.js';

const inputReference = z
  .union(
    [
      z.strictObject({ seriesId: id, version: versionNumber.optional() }),
      z.strictObject({ eventSetId: id }),
    ],
    'Give { seriesId, version? } or { eventSetId }',
  )
  .meta({ id: 'InputReference' });
export type InputReference = z.infer<typeof inputReference>;

export const newRunSchema = z
  .strictObject({
    study: z.string().max(100),
    inputs: z.record(z.string(), inputReference.array().max(5000)).describe('By role.'),
    options: jsonObject
      .optional()
      .describe('An option that holds a file takes its text, or `{ fileOfRun }`.'),
    title: name.optional(),
    parentId: id.optional().describe('The run that this one repeats with changes.'),
  })
  .meta({ id: 'NewRun' });
export type NewRun = z.infer<typeof newRunSchema>;

export const runChangeSchema = z
  .strictObject({ title: name, revision: revision.optional() })
  .meta({ id: 'RunChange' });
export type RunChange = z.infer<typeof runChangeSchema>;

export const progressSchema = z
  .object({
    status: z.enum(RunStatus).meta({ id: 'RunStatus' }),
    progress: z.number().describe('From 0 to 1.'),
    progressLabel: z.string().nullable(),
  })
  .meta({ id: 'RunProgress' });
export type Progress = z.infer<typeof progressSchema>;

const runInput = z
  .object({
    role: z.string(),
    kind: z.enum(InputKind),
    name: z.string(),
    seriesId: id.nullable().describe('Null for events, and once the series is deleted.'),
    version: z.int().nullable(),
    eventSetId: id.nullable(),
    eventCount: z.int().nullable().describe('The events that were not excluded.'),
  })
  .meta({ id: 'RunInput' });

export const runSchema = progressSchema
  .extend({
    id,
    study: z.string(),
    studyTitle: z.string(),
    title: z.string(),
    headline: z.string().nullable().describe('The first finding.'),
    error: errorSchema.nullable(),
    inputs: runInput.array(),
    options: jsonObject.describe("`{ fileOfRun }`, with this run's id, stands for a file's text."),
    eventSets: z.object({ id, name: z.string() }).array().describe('The events that it found.'),
    series: z
      .object({ id, name: z.string(), version: z.int() })
      .array()
      .describe('The series that it made.'),
    parentId: id.nullable(),
    revision,
    createdBy: person.nullable(),
    createdAt: timestamp,
    startedAt: timestamp.nullable(),
    finishedAt: timestamp.nullable(),
  })
  .meta({ id: 'Run' });
export type Run = z.input<typeof runSchema>;

export const runPageSchema = z.strictObject({
  limit: z.coerce.number<number>().int().min(1).max(1000).default(200),
  before: id.optional().describe('The last run of the previous page.'),
});
export type RunPage = z.infer<typeof runPageSchema>;

export const pageQuerySchema = z.strictObject({
  page: z.string().max(1000).optional().describe("The id of one of the presentation's pages."),
});
export type PageQuery = z.infer<typeof pageQuerySchema>;

export const estimateSchema = z
  .object({
    estimate: z
      .object({ summary: z.string(), seconds: z.number().describe("On a worker's threads.") })
      .nullable()
      .describe('Null for a study that gives none.'),
  })
  .meta({ id: 'RunEstimate' });

const offerSchema = z
  .object({
    id: z.string(),
    label: z.string(),
    description: z.string(),
    choices: z.object({ label: z.string(), count: z.int() }).optional(),
  })
  .meta({ id: 'SeriesOffer' });

export const takenOfferSchema = z
  .strictObject({ offer: z.string().max(1000), choice: z.int().min(1).default(1) })
  .meta({ id: 'TakenOffer' });
export type TakenOffer = z.infer<typeof takenOfferSchema>;

export const presentedRunSchema = z
  .object({
    presentation: z.unknown().describe('A Presentation of @qanat/figures.'),
    warnings: warning.array(),
    exports: z.object({ name: z.string(), label: z.string() }).array(),
    offers: offerSchema.array(),
  })
  .meta({ id: 'PresentedRun' });
