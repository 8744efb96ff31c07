import { SeriesOrigin } from '@qanat/db';
import { variableNames } from '@qanat/hydro';
import { z } from 'zod';
import { id, name, timestamp, warning } from '../http/fields.js';
import { revision } from '../http/revisions.js';
import { stationSchema } from '../stations/stations.schemas.js';

export const variable = z.enum(variableNames).meta({ id: 'Variable' });

const summary = z
  .object({
    first: z.string().nullable().describe('The first time with a value.'),
    last: z.string().nullable(),
    count: z.int(),
    missing: z.int(),
    min: z.number().nullable(),
    max: z.number().nullable(),
    mean: z.number().nullable(),
  })
  .meta({ id: 'SeriesSummary' });

/** What stored series and those of a preview have in common. */
export const seriesOutline = z.object({
  name: z.string(),
  variable: variable.nullable(),
  unit: z.string().nullable(),
  step: z.string().describe('year, month, day, hour, or a length such as 15min or 3h.'),
  calendar: z.enum(['gregorian', 'solar-hijri']),
  summary,
});

export const seriesSchema = seriesOutline
  .extend({
    id,
    station: stationSchema.nullable(),
    revision,
    origin: z
      .enum(SeriesOrigin)
      .describe('A run computed a derived series, and drew a synthetic one.'),
    version: z.int().describe('The version that the step and the summary describe.'),
    importId: id.nullable().describe('The import that made that version.'),
    createdAt: timestamp,
    updatedAt: timestamp.describe('When that version was imported.'),
  })
  .meta({ id: 'Series' });
export type StoredSeries = z.input<typeof seriesSchema>;

export const qualityFinding = warning
  .extend({
    title: z.string(),
    count: z.int(),
    spans: z
      .object({ start: z.string(), end: z.string(), steps: z.int(), value: z.number().nullable() })
      .array()
      .describe('The worst cases.'),
  })
  .meta({ id: 'QualityFinding' });

export const seriesDetailSchema = seriesSchema
  .extend({
    versions: z
      .object({
        number: z.int(),
        importId: id.nullable(),
        fileName: z.string().nullable(),
        run: z.object({ id, title: z.string() }).nullable().describe('The run that made it.'),
        summary,
        createdAt: timestamp,
      })
      .meta({ id: 'SeriesVersion' })
      .array()
      .describe('Newest first.'),
    filledCount: z.int().describe('Values that are estimates, put in the place of gaps.'),
    gapCount: z.int(),
    gaps: z
      .object({ start: z.string(), end: z.string(), steps: z.int() })
      .meta({ id: 'Gap' })
      .array()
      .describe('The longest 500, longest first.'),
    coverage: z
      .object({ year: z.int(), expected: z.int(), present: z.int() })
      .meta({ id: 'YearCoverage' })
      .array(),
    quality: qualityFinding.array().describe('Doubts about the values.'),
  })
  .meta({ id: 'SeriesDetail' });
export type SeriesDetail = z.input<typeof seriesDetailSchema>;

const bucketsSchema = z.object({
  times: z.number().array().describe('Milliseconds since 1970, read as UTC.'),
  min: z.number().nullable().array(),
  max: z.number().nullable().array(),
});

export const envelopeSchema = bucketsSchema
  .extend({ filled: bucketsSchema.optional().describe('The same for the filled values alone.') })
  .meta({ id: 'Envelope' });

export const versionNumber = z.int().min(1).max(1e9);

export const versionQuerySchema = z.strictObject({
  version: z.coerce.number<number>().int().min(1).max(1e9).optional().describe('Default: newest.'),
});
export type VersionQuery = z.infer<typeof versionQuerySchema>;

const milliseconds = z.coerce.number<number>().min(-1e14).max(1e14).optional();

export const windowQuerySchema = versionQuerySchema.extend({
  from: milliseconds,
  to: milliseconds,
  buckets: z.coerce.number<number>().int().min(1).max(10_000).default(1000),
});
export type WindowQuery = z.infer<typeof windowQuerySchema>;

export const seriesChangeSchema = z
  .strictObject({ name, variable: variable.nullable(), stationId: id.nullable(), revision })
  .partial()
  .meta({ id: 'SeriesChange' });
export type SeriesChange = z.infer<typeof seriesChangeSchema>;

export const storedRecord = z
  .object({
    id,
    name: z.string(),
    version: z.int(),
    outcome: z.enum(['created', 'updated', 'unchanged']),
  })
  .meta({ id: 'ImportedSeries' });
