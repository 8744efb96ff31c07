import { formatNumber } from '@qanat/figures';
import { HEAVIEST_TAIL, type RainFit } from '@qanat/hydro';
import type { Warning } from '@qanat/stats';
import { counted, listed } from '../study/index.js';
import { SIGNIFICANCE } from '../common/thresholds.js';
import { checks } from './checks.js';
import type { RainfallOptions } from './options.js';
import type { RainfallResult } from './result.js';
import { inSentence, parameterLabels, scoreLabel, slotName } from './wording.js';

const ENOUGH_YEARS = 20;
const ENOUGH_REPLICATES = 20;
const LARGE_REPAIR = 0.1;

const warning = (code: string, applies: boolean, message: string): Warning[] =>
  applies ? [{ code, message }] : [];

function dataWarnings(
  { model, gauges, leftOut }: RainfallResult,
  strangers: RainFit['strangers'],
): Warning[] {
  const borrowers = gauges.filter((_, gauge) =>
    model.gauges[gauge].some(({ borrowed }) => borrowed > 0),
  );
  const thinMonths = [...model.gauges[0].keys()]
    .filter((slot) => model.gauges.some((months) => months[slot].borrowed > 0))
    .map((slot) => slotName(model.season, slot));
  const short = gauges.filter(
    ({ missingShare }) => (1 - missingShare) * model.years < ENOUGH_YEARS - 0.5,
  );
  const names = (some: { name: string }[]) =>
    some.length === gauges.length && some.length > 1
      ? 'every gauge'
      : listed(some.map(({ name }) => name));
  return [
    ...leftOut.map(({ name, reason }) => ({
      code: 'GAUGE_LEFT_OUT',
      message: `"${name}" is left out: ${reason}.`,
    })),
    ...warning(
      'SHORT_RECORD',
      short.length > 0,
      `The record has under ${ENOUGH_YEARS} years at ${names(short)}. Long droughts and rare storms are poorly known there.`,
    ),
    ...warning(
      'BORROWED_MONTHS',
      borrowers.length > 0,
      `There are too few wet or observed days in ${listed(thinMonths)} at ${names(borrowers)}, so parameters ` +
        'were borrowed from the neighbouring months. The table of parameters shows where.',
    ),
    ...warning(
      'NO_SHARED_DAYS',
      strangers.length > 0,
      `Too few days are shared by ${listed(strangers.map((pair) => pair.map((gauge) => gauges[gauge].name).join(' with ')))}. ` +
        "Each such pair was given the network's mean correlation.",
    ),
  ];
}

function modelWarnings(
  { model, repairs, scores, trends }: RainfallResult,
  options: RainfallOptions,
): Warning[] {
  const moved = Math.max(
    ...repairs.flatMap(({ occurrence, amounts }) => [occurrence.rmsChange, amounts.rmsChange]),
  );
  const failed = scores
    .filter(({ name, passed }) => passed === false && checks[name].main)
    .map(({ name }) => inSentence(scoreLabel(model.season, name)));
  const trending = trends
    .filter(({ network }) => network !== null && network.pValue < SIGNIFICANCE)
    .map(({ parameter }) => inSentence(parameterLabels[parameter].label));
  const first = (options.startYear ?? model.firstYear) - model.firstYear;
  const outside = first < 0 || first + options.years > model.years;
  return [
    ...warning(
      'CHECKS_FAILED',
      failed.length > 0,
      `The synthetic records miss the observed ${listed(failed)}. ` +
        (model.extension
          ? 'Read the scorecard before relying on them.'
          : 'The extended model is fitted to keep these.'),
    ),
    ...warning(
      'LARGE_REPAIR',
      moved > LARGE_REPAIR,
      `The correlations of some months had to move by ${formatNumber(moved, { decimals: 2 })} on average to be possible ` +
        'together. Gauges with few wet days in common are the usual cause.',
    ),
    ...warning(
      'TAIL_ON_BOUND',
      model.extension?.tail === HEAVIEST_TAIL,
      'The tail of daily amounts is the heaviest that the model allows. Check the wettest days of the record, ' +
        'and trust no simulated day far beyond them.',
    ),
    ...warning(
      'TREND',
      options.parameters === 'stationary' && trending.length > 0,
      `The record has a trend in the ${listed(trending)}, which stationary parameters leave out. ` +
        'A change of instrument or observer can cause one too.',
    ),
    ...warning(
      'TREND_EXTRAPOLATED',
      options.parameters === 'trend' && outside,
      `The trend is carried beyond the record, for at most ${counted(model.years, 'year')}, and then held level. ` +
        'Nothing in the record shows that it lasts.',
    ),
    ...warning(
      'YEARS_REPEAT',
      options.parameters === 'yearly',
      "Yearly parameters make every replicate follow the record's own run of wet and dry years, " +
        'and add chance to it. They cannot show another order of years, such as a longer run of dry ones.',
    ),
    ...warning(
      'FEW_REPLICATES',
      options.replicates < ENOUGH_REPLICATES,
      `With ${counted(options.replicates, 'replicate')}, a check can pass or fail by chance. Use at least ${ENOUGH_REPLICATES}.`,
    ),
  ];
}

export function rainfallWarnings(
  result: RainfallResult,
  options: RainfallOptions,
  fit: RainFit,
): Warning[] {
  return [...dataWarnings(result, fit.strangers), ...modelWarnings(result, options)];
}
