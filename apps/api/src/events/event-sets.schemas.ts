import { z } from 'zod';
import { id, name, timestamp } from '../http/fields.js';
import { revision } from '../http/revisions.js';

export const eventColumnSchema = z
  .object({ name: z.string(), unit: z.string().nullable() })
  .meta({ id: 'EventColumn' });

export const eventSetSchema = z
  .object({
    id,
    name: z.string(),
    columns: eventColumnSchema.array(),
    count: z.int().describe('Events, excluded ones too.'),
    excludedCount: z.int(),
    meanInterarrivalYears: z.number().nullable(),
    fileName: z.string().nullable().describe('The file that they were imported from.'),
    seriesId: id.nullable().describe('The series that they were found in.'),
    runId: id.nullable().describe('The first run that found them.'),
    revision,
    createdAt: timestamp,
  })
  .meta({ id: 'EventSet' });
export type EventSet = z.input<typeof eventSetSchema>;

export const eventSchema = z
  .object({
    number: z.int(),
    start: z.string().nullable(),
    end: z.string().nullable(),
    values: z.number().nullable().array().describe('One for each column of the set.'),
    exclusion: z.string().nullable().describe('Why studies leave it out.'),
    revision,
  })
  .meta({ id: 'Event' });
export type Event = z.input<typeof eventSchema>;

export const eventNumberSchema = z.coerce.number().int().min(1).max(1e9);

export const exclusionSchema = z
  .strictObject({
    reason: z.string().trim().min(1, 'Say why the event is left out').max(500),
    revision: revision.optional(),
  })
  .meta({ id: 'Exclusion' });
export type Exclusion = z.infer<typeof exclusionSchema>;

export const eventSetChangeSchema = z
  .strictObject({ name, revision: revision.optional() })
  .meta({ id: 'EventSetChange' });
export type EventSetChange = z.infer<typeof eventSetChangeSchema>;
