import { formatNumber } from '@qanat/figures';
import { DRY_SEASON } from '@qanat/hydro';
import { counted, listed } from '../../study/index.js';
import { droughtModelMethod } from '../joint-models/index.js';
import { spiSettings } from '../options.js';
import type { StationDrought } from '../result.js';
import { droughtIndexLabel, type DroughtReport } from './wording.js';

const sources = {
  given: 'the given series',
  hargreaves: "Hargreaves' method",
  thornthwaite: "Thornthwaite's method",
};

export function describeMethod(
  { result, options }: DroughtReport,
  stations: StationDrought[],
): string {
  const { calibration } = spiSettings(options);
  const demands = [
    ...new Set(
      stations.flatMap(({ evapotranspiration: source }) => (source ? sources[source] : [])),
    ),
  ];
  const dropped = [
    options.minDuration > 1 && `shorter than ${counted(options.minDuration, 'month')}`,
    options.minSeverity > 0 && `of severity below ${formatNumber(options.minSeverity)}`,
  ].filter(Boolean);
  return [
    `Rain was totalled by ${result.calendar === 'gregorian' ? 'Gregorian' : 'Solar Hijri'} months. For each window and ` +
      `calendar month, a ${options.distribution === 'gamma' ? 'gamma' : 'Pearson III'} distribution was fitted by ` +
      `${options.estimator === 'likelihood' ? 'maximum likelihood' : 'L-moments'} to the totals above zero of ` +
      `${calibration ? calibration.join('–') : 'the whole record'}; a rainless window takes the ` +
      `${options.zeros === 'centre' ? 'middle' : 'top'} of the share of zeros.`,
    `A window with rain in under ${formatNumber(DRY_SEASON.leastWetShare, 'percent')} of the years, or in fewer than ` +
      `${DRY_SEASON.fewestWet}, is in its dry season and has no index.`,
    demands.length > 0 &&
      `SPEI is rain less evapotranspiration from ${listed(demands)}, under a generalized logistic distribution fitted by L-moments.`,
    demands.length === 0 &&
      options.index.includes('spei') &&
      'SPEI was left out for lack of evapotranspiration.',
    result.indexKeys.some((key) => key.startsWith('jdi')) &&
      'The Joint Deficit Index (JDI) is the normal score of the Kendall function of the copula of the windows of 1 to 12 months.',
    options.limit !== null && `Indices are limited to ±${options.limit}.`,
    `A drought is a run of months with ${droughtIndexLabel(result.eventIndex)} below ${formatNumber(options.threshold)}` +
      `${options.pooling > 0 ? `, pooled over breaks of up to ${counted(options.pooling, 'month')}` : ''}` +
      `${dropped.length > 0 ? `; those ${dropped.join(' or ')} were dropped` : ''}.`,
    stations.some(({ models }) => models) && droughtModelMethod,
    result.region !== null &&
      stations.length > 1 &&
      'Shares of area use Thiessen polygons clipped to the region, and maps use inverse-distance weights. Borders are from Natural Earth.',
  ]
    .filter(Boolean)
    .join(' ');
}
