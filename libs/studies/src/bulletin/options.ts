import type { Variable } from '@qanat/hydro';
import { z } from 'zod';
import { droughtOptions, type DroughtOptions } from '../drought/options.js';
import { option, parseOptions } from '../study/index.js';

const window = z.int().min(1).max(48);
const { classes, calibration } = droughtOptions.shape;

export const bulletinOptions = z.strictObject({
  index: option(z.enum(['spi', 'spei']).default('spi'), {
    title: 'Index of the two windows',
    description: 'SPEI needs temperature or evapotranspiration at the stations.',
    labels: { spi: 'SPI', spei: 'SPEI' },
  }),
  leadIndex: option(z.enum(['jdi-gaussian', 'short', 'long']).default('jdi-gaussian'), {
    title: 'Lead index',
    description: 'The summary, the shares of area and the alerts rest on it.',
    labels: { 'jdi-gaussian': 'Gaussian JDI', short: 'The short window', long: 'The long window' },
  }),
  shortWindow: option(window.default(3), {
    title: 'Short window',
    description: 'Follows soil moisture and rain-fed crops.',
    unit: 'months',
  }),
  longWindow: option(window.default(12), {
    title: 'Long window',
    description: 'Follows rivers, reservoirs and groundwater.',
    unit: 'months',
  }),
  classes,
  calibration,
  waterYearStart: option(z.int().min(1).max(12).optional(), {
    title: 'First month of the water year',
    description: 'From 1 to 12; October or Mehr if empty.',
  }),
  issuer: option(z.string().trim().min(1).max(100).optional(), {
    title: 'Issued by',
    description: "The agency's name, printed at the top of the first page.",
  }),
});
export type BulletinOptions = z.output<typeof bulletinOptions>;

const ordered = bulletinOptions.refine((given) => given.shortWindow < given.longWindow, {
  path: ['longWindow'],
  error: 'It must be longer than the short window.',
});

/** The options with their defaults. Throws an `InputError` that names the one at fault. */
export const parseBulletinOptions = (given: Record<string, unknown>): BulletinOptions =>
  parseOptions({ name: 'bulletin', options: ordered }, given);

/** What a bulletin reads at each station, rain first. */
export const bulletinVariables = ({ index }: BulletinOptions): Variable[] =>
  index === 'spei' ? ['precipitation', 'tmax', 'tmin', 'tmean', 'et0'] : ['precipitation'];

/** The drought study that lies behind a bulletin. */
export function studyOptions(options: BulletinOptions): DroughtOptions {
  const { index, leadIndex, shortWindow, longWindow } = options;
  const eventWindow = leadIndex === 'short' ? shortWindow : longWindow;
  return droughtOptions.parse({
    index: [index, 'jdi-gaussian'],
    windows: [shortWindow, longWindow],
    classes: options.classes,
    calibration: options.calibration,
    indicesOnly: true,
    ...(leadIndex !== 'jdi-gaussian' && { eventIndex: index, eventWindow }),
  });
}
