import { readOptionsSchema } from '@qanat/readers';
import { z } from 'zod';
import { eventColumnSchema } from '../events/event-sets.schemas.js';
import { errorSchema } from '../http/api-error.js';
import { refuseUnstorableText } from '../http/body.interceptor.js';
import { id, warning } from '../http/fields.js';
import {
  envelopeSchema,
  qualityFinding,
  seriesOutline,
  storedRecord,
  variable,
} from '../records/series.schemas.js';
import { progressSchema } from '../runs/runs.schemas.js';
import { stationSchema } from '../stations/stations.schemas.js';

const jsonText = z.string().transform((text, context): unknown => {
  try {
    return JSON.parse(text, refuseUnstorableText);
  } catch {
    context.addIssue('Write it as JSON, like {"unit":"cfs"}');
    return z.NEVER;
  }
});

export const importQuerySchema = z.strictObject({
  fileName: z.string().trim().min(1).max(255),
  options: jsonText
    .pipe(readOptionsSchema)
    .optional()
    .describe('Read options as JSON. /api/read-options describes them.'),
  existing: z
    .enum(['version', 'separate'])
    .default('version')
    .describe('Whether a series that the project has gets a new version, or a series beside it.'),
});
export type ImportQuery = z.infer<typeof importQuerySchema>;

const existingSchema = z
  .object({
    seriesId: id,
    name: z.string(),
    version: z.int(),
    added: z.int().describe('Values at times that had none.'),
    changed: z.int(),
    removed: z.int().describe('Stored values that the file lacks.'),
    unchanged: z.int(),
    message: z.string().describe('The same in a sentence.'),
    examples: z
      .object({ time: z.string(), previous: z.number(), next: z.number().nullable() })
      .array()
      .describe('The earliest values that change, or are removed.'),
  })
  .meta({ id: 'ExistingSeries' });

export const previewSchema = z
  .object({
    format: z.object({ name: z.string(), label: z.string() }),
    understood: z
      .object({ label: z.string(), value: z.string(), option: z.string().optional() })
      .meta({ id: 'Understanding' })
      .array(),
    sheets: z.string().array(),
    suggestedVariable: variable
      .nullable()
      .describe("What the file's name hints at, where no header names a variable."),
    firstRows: z.object({ header: z.string().array(), rows: z.string().array().array() }),
    warnings: warning.array(),
    series: seriesOutline
      .extend({
        stationName: z.string().nullable(),
        plot: envelopeSchema.nullable().describe('Given for the first 50 series.'),
        quality: qualityFinding.array().nullable().describe('Given for the first 50 series.'),
        existing: existingSchema.nullable().describe('The series that it would be a version of.'),
      })
      .meta({ id: 'PreviewSeries' })
      .array(),
    events: z
      .object({ name: z.string(), count: z.int(), columns: eventColumnSchema.array() })
      .nullable(),
    stations: stationSchema.omit({ id: true, revision: true }).array(),
  })
  .meta({ id: 'ImportPreview' });
export type Preview = z.input<typeof previewSchema>;

export const importSchema = progressSchema
  .extend({
    id,
    fileName: z.string(),
    error: errorSchema.nullable(),
    series: storedRecord.array().describe('Empty until it has succeeded.'),
    eventSetId: id.nullable(),
    stationCount: z.int(),
    warnings: warning.array(),
  })
  .meta({ id: 'Import' });
export type Import = z.input<typeof importSchema>;
