import { z } from 'zod';

const observation = z.strictObject({
  time: z
    .string()
    .max(40)
    .describe("In the record's own clock and calendar, as long as its step needs."),
  value: z.number().nullable().describe("In the record's unit; null if missing."),
});

export const observationsSchema = z
  .strictObject({
    observations: observation.array().max(20_000),
    replace: z
      .boolean()
      .optional()
      .describe('Overwrite stored values that differ. Default: refuse.'),
  })
  .meta({ id: 'Observations' });
export type Observations = z.infer<typeof observationsSchema>;

export const appendedSchema = z
  .object({
    version: z.int().describe("The record's newest version: a new one only if something changed."),
    added: z.int(),
    replaced: z.int(),
    unchanged: z.int(),
  })
  .meta({ id: 'AppendedObservations' });
export type Appended = z.infer<typeof appendedSchema>;
