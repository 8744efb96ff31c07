import { classSchemeNames, type SpiSettings, type YearRange } from '@qanat/hydro';
import { marginEstimators } from '@qanat/stats';
import { z } from 'zod';
import { bootstrapOption, option, seedOption } from '../study/index.js';

/** A region has many stations, and a p-value or a 90% interval gains little from more. */
export const MOST_REPLICATES = 100;

export const indexKinds = ['spi', 'spei', 'jdi', 'jdi-gaussian'] as const;
export type IndexKind = (typeof indexKinds)[number];

const kindLabels = {
  spi: 'SPI',
  spei: 'SPEI',
  jdi: 'Empirical JDI',
  'jdi-gaussian': 'Gaussian JDI',
};
const window = z.int().min(1).max(120);
const LONGEST_OUTLINE = 20_000_000;

const yearsIn = (text: string) => (text.match(/\d+/g) ?? []).map(Number);

const period = z
  .string()
  .regex(/^\s*\d{4}\s*[-–]\s*\d{4}\s*$/, 'Write the first and last year, like 1981-2010.')
  .refine((text) => yearsIn(text)[0] <= yearsIn(text)[1], 'Put the earlier year first.');

export const droughtOptions = z.strictObject({
  index: option(
    z
      .array(z.enum(indexKinds))
      .min(1)
      .default([...indexKinds]),
    {
      title: 'Indices',
      description:
        'SPEI needs temperature or evapotranspiration. The Joint Deficit Index (JDI) joins the windows of 1 to 12 months.',
      labels: kindLabels,
    },
  ),
  windows: option(z.array(window).min(1).max(48).default([1, 3, 6, 12]), {
    title: 'Windows',
    description: 'The lengths of time over which SPI and SPEI are totalled.',
    unit: 'months',
  }),
  calibration: option(period.optional(), {
    title: 'Calibration period',
    description:
      'The years that count as normal, like 1981-2010; the whole record if empty. Fix it, and new data changes no earlier value.',
  }),
  calendar: option(z.enum(['gregorian', 'solar-hijri']).optional(), {
    title: 'Calendar',
    description:
      "Daily records can be totalled by either calendar's months; monthly records keep their own.",
    labels: { gregorian: 'Gregorian', 'solar-hijri': 'Solar Hijri' },
  }),
  classes: option(z.enum(classSchemeNames).default('mckee'), {
    title: 'Class scheme',
    description: 'The classes of maps and tables.',
    labels: { mckee: 'McKee (WMO)', usdm: 'US Drought Monitor style' },
  }),
  outline: option(z.string().max(LONGEST_OUTLINE).optional(), {
    title: 'Outline',
    description:
      "GeoJSON of the region or of its districts. Without it, maps cover the stations' country or surroundings.",
    fileTypes: ['.geojson', '.json'],
  }),
  indicesOnly: option(z.boolean().default(false), {
    title: 'Indices only',
    description:
      'Skip the joint models and the rain needed to recover, which take most of the time.',
  }),
  country: option(z.string().trim().min(1).max(100).optional(), {
    title: 'Country',
    description: "Take this country's outline, by its English name, as the region.",
    expert: true,
  }),
  eventIndex: option(z.enum(indexKinds).optional(), {
    title: 'Index that defines droughts',
    description:
      'By default the first that is computed of Gaussian JDI, empirical JDI, SPI and SPEI.',
    labels: kindLabels,
    expert: true,
  }),
  eventWindow: option(window.optional(), {
    title: 'Window that defines droughts',
    description: 'For SPI or SPEI. By default 3 if it is among the windows, or else the first.',
    unit: 'months',
    expert: true,
  }),
  threshold: option(z.number().min(-3).max(1).default(0), {
    title: 'Threshold',
    description: 'A drought is a run of months whose index is below this.',
    expert: true,
  }),
  pooling: option(z.int().min(0).max(12).default(0), {
    title: 'Longest break within a drought',
    description: 'Runs parted by no more than this are pooled into one drought.',
    unit: 'months',
    expert: true,
  }),
  minDuration: option(z.int().min(1).max(60).default(1), {
    title: 'Least duration',
    description: 'Shorter droughts are dropped.',
    unit: 'months',
    expert: true,
  }),
  minSeverity: option(z.number().min(0).default(0), {
    title: 'Least severity',
    description: 'Milder droughts are dropped.',
    expert: true,
  }),
  distribution: option(z.enum(['gamma', 'pearson3']).default('gamma'), {
    title: 'Distribution of rain',
    description: 'Fitted to the totals of each window and calendar month.',
    labels: { gamma: 'Gamma', pearson3: 'Pearson III' },
    expert: true,
  }),
  estimator: option(z.enum(marginEstimators).default('likelihood'), {
    title: 'Estimator',
    description: 'How that distribution is fitted.',
    labels: { likelihood: 'Maximum likelihood', 'l-moments': 'L-moments' },
    expert: true,
  }),
  zeros: option(z.enum(['centre', 'classic']).default('centre'), {
    title: 'Rainless windows',
    description:
      'The classic form calls a rainless month wet wherever most such months are rainless.',
    labels: {
      centre: 'Middle of the share of zeros',
      classic: 'Classic: top of the share of zeros',
    },
    expert: true,
  }),
  limit: option(z.number().min(2).max(8).nullable().default(3.09), {
    title: 'Limit',
    description:
      'Indices are kept within plus and minus this, since a record cannot support rarer values.',
    expert: true,
  }),
  maxMissingDays: option(z.int().min(0).max(10).default(3), {
    title: 'Missing days allowed',
    description:
      'A month that lacks more is missing. One that lacks fewer is scaled up and marked.',
    unit: 'days',
    expert: true,
  }),
  evapotranspiration: option(z.enum(['hargreaves', 'thornthwaite']).optional(), {
    title: 'Evapotranspiration for SPEI',
    description:
      'By default a given series, or else Hargreaves, or with mean temperature alone Thornthwaite.',
    labels: { hargreaves: 'Hargreaves', thornthwaite: 'Thornthwaite' },
    expert: true,
  }),
  latitude: option(z.number().min(-90).max(90).optional(), {
    title: 'Latitude',
    description: 'For SPEI at a station that has no position.',
    unit: '°N',
    expert: true,
  }),
  bootstrap: option(bootstrapOption, {
    title: `Bootstrap replicates, up to ${MOST_REPLICATES} a station`,
    description: `Resamples behind the intervals and tests; 0 turns them off, and more count as ${MOST_REPLICATES}.`,
    expert: true,
  }),
  seed: seedOption,
});

export type DroughtOptions = z.output<typeof droughtOptions>;

export function spiSettings({
  calibration,
  distribution,
  estimator,
  zeros,
}: Omit<DroughtOptions, 'outline'>): SpiSettings {
  const [first, last] = yearsIn(calibration ?? '');
  const years: YearRange | undefined = calibration ? [first, last] : undefined;
  return { calibration: years, distribution, estimator, zeros };
}
