import { variableNames, variables, type Variable } from '@qanat/hydro';
import { z } from 'zod';

const variable = z.enum(variableNames);
const words = z.string().min(1).max(200);

function option<Schema extends z.ZodType>(schema: Schema, title: string, description: string) {
  return schema.optional().meta({ title, description });
}

function choice<const Labels extends Record<string, string>>(
  labels: Labels,
  title: string,
  description: string,
) {
  const names = Object.keys(labels) as (keyof Labels & string)[];
  return z.enum(names).optional().meta({ title, description, labels });
}

const variableLabels = Object.fromEntries(
  variableNames.map((name) => [name, variables[name].label]),
) as Record<Variable, string>;

/** What a person can say about a file. Whatever is left out is detected. */
export const readOptionsSchema = z.strictObject({
  variable: choice(
    variableLabels,
    'Variable',
    'What the values measure, where the header does not say.',
  ),
  unit: option(
    words,
    'Unit',
    'The unit of values whose header states none, such as mm, in, 0.1mm, m3/s, cfs, l/s, F or km/h. Separate several with commas.',
  ),
  as: choice(
    { series: 'A record', events: 'A table of events' },
    'Read as',
    'Whether the rows are steps of a record or separate events.',
  ),
  sheet: option(words, 'Sheet', 'The sheet of a workbook, by name or number.'),
  station: option(words, 'Station', 'The one station to keep from a table of several.'),
  encoding: option(words, 'Encoding', 'The text encoding, such as utf-8 or windows-1256.'),
  separator: choice(
    { comma: 'Comma', semicolon: 'Semicolon', tab: 'Tab', pipe: 'Vertical bar', space: 'Spaces' },
    'Separator',
    'What stands between the columns.',
  ),
  decimal: choice(
    { point: 'Point (1.5)', comma: 'Comma (1,5)' },
    'Decimal mark',
    'Whether one and a half is written 1.5 or 1,5.',
  ),
  dateOrder: choice(
    { dmy: 'Day, month, year', mdy: 'Month, day, year', ymd: 'Year, month, day' },
    'Date order',
    'The order of day, month and year in a date such as 03/04/2001.',
  ),
  dateCalendar: choice(
    { gregorian: 'Gregorian', 'solar-hijri': 'Solar Hijri' },
    'Calendar of the dates',
    'The calendar in which the file writes its dates.',
  ),
  dateColumn: option(words, 'Date column', 'The column that dates each row, by name or number.'),
  stationColumn: option(
    words,
    'Station column',
    'The column that names the station of each row, by name or number.',
  ),
  yearLabel: choice(
    { start: 'The year it starts', end: 'The year it ends' },
    'Water year label',
    'Whether a water year is named after the calendar year in which it starts or ends.',
  ),
  missing: option(
    words,
    'Missing-value codes',
    'Further numbers or words that stand for no value, separated by commas.',
  ),
  unlisted: choice(
    { missing: 'Missing', zero: 'Dry (zero)' },
    'Times with no row',
    'Whether a time with no row is missing, or dry as in a file that lists only wet hours.',
  ),
  flagged: choice(
    { keep: 'Keep them', drop: 'Leave them out' },
    'Flagged values',
    'What becomes of values that failed the quality checks of their agency.',
  ),
  overrides: option(
    z.record(
      z.string(),
      z.strictObject({
        variable: variable.nullable().optional(),
        unit: words.optional(),
        skip: z.boolean().optional(),
      }),
    ),
    'Corrections for single series',
    'By series name: its variable, the unit in which the file writes it, or that it is left out.',
  ),
});

export type ReadOptions = z.infer<typeof readOptionsSchema>;
