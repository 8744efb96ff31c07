import { isTimeZone } from '@qanat/studies/bulletin';
import { z } from 'zod';
import { id, jsonObject, name, person, timestamp } from '../http/fields.js';
import { revision } from '../http/revisions.js';

export const period = z
  .string()
  .regex(/^[12]\d{3}-(0[1-9]|1[0-2])$/, 'Write the year and month, like 2024-03')
  .describe("A month, as YYYY-MM in the schedule's calendar.");

export const calendar = z.enum(['gregorian', 'solar-hijri']);

const settings = z.strictObject({
  name,
  regionId: id,
  options: jsonObject.describe('As /bulletin-options describes them.'),
  calendar,
  day: z.int().min(1).max(31).describe('Of the month; a shorter month uses its last.'),
  time: z.string().regex(/^([01]\d|2[0-3]):[0-5]\d$/, 'Write it like 08:00'),
  timeZone: z.string().max(100).refine(isTimeZone, 'Give a time zone such as Asia/Tehran'),
  recipients: z.email('It is not a mail address').max(254).toLowerCase().array().max(100),
  alertClass: z
    .string()
    .max(100)
    .nullable()
    .describe('Recipients are alerted when a district enters this class or a drier one.'),
  paused: z.boolean(),
});

export const newScheduleSchema = settings
  .partial({ options: true, recipients: true, alertClass: true, paused: true })
  .meta({ id: 'NewSchedule' });
export type NewSchedule = z.infer<typeof newScheduleSchema>;

export const scheduleChangeSchema = settings
  .extend({ revision })
  .partial()
  .meta({ id: 'ScheduleChange' });
export type ScheduleChange = z.infer<typeof scheduleChangeSchema>;

export const scheduleSchema = z
  .object({
    ...settings.shape,
    id,
    regionName: z.string(),
    owner: person.nullable().describe('Who is told when a report fails.'),
    upcoming: z
      .object({ period, dueAt: timestamp, label: z.string().describe('The due day in words.') })
      .array()
      .describe('Its next issues; none while it is paused.'),
    revision,
  })
  .meta({ id: 'Schedule' });

export const newPreviewSchema = z
  .strictObject({ period: period.optional().describe('The last whole month by default.') })
  .meta({ id: 'NewPreview' });
export type NewPreview = z.infer<typeof newPreviewSchema>;
