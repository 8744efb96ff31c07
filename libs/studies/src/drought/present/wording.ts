import { formatNumber } from '@qanat/figures';
import {
  classOf,
  monthNames,
  type Calendar,
  type ClassScheme,
  type IndexReading,
} from '@qanat/hydro';
import type { Report } from '../../study/index.js';
import type { DroughtOptions } from '../options.js';
import type { DroughtResult } from '../result.js';

export type DroughtReport = Report<DroughtOptions, DroughtResult>;

export const TWO_DECIMALS = { decimals: 2 };

export const twoDecimals = (value?: number | null) => formatNumber(value, TWO_DECIMALS);

/** `spi3` is "SPI-3". */
export function droughtIndexLabel(key: string): string {
  if (key === 'jdi') return 'Empirical JDI';
  return key === 'jdiGaussian' ? 'Gaussian JDI' : key.toUpperCase().replace(/\d+/, '-$&');
}

/** `March 1984` or `Mehr 1396`. */
export function readableMonth(label: string, calendar: Calendar): string {
  const [year, month] = label.split('-').map(Number);
  return `${monthNames[calendar][month - 1]} ${year}`;
}

export function classLabel(scheme: ClassScheme, reading: IndexReading): string {
  if (reading === null) return 'No data';
  return reading === 'dry-season' ? 'Dry season' : scheme.classes[classOf(scheme, reading)].label;
}

/** What "in drought" means in a scheme: `−1 or less`. */
export const droughtRange = ({ cuts, droughtClasses }: ClassScheme) =>
  `${formatNumber(cuts[droughtClasses - 1])} or less`;
