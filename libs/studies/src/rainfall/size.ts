import { formatNumber } from '@qanat/figures';
import { stepsPerYear, type Series } from '@qanat/hydro';
import { InputError } from '@qanat/stats';
import { counted, type Estimate } from '../study/index.js';
import { scenarioOf, seasonOf, type RainfallOptions } from './options.js';

const { floor, max } = Math;

const LIMITS = { gauges: 100, gaugeYearsEach: 20_000, gaugeYearsInAll: 20_000_000 };

/** Seconds on one core: for a pair in the fit, and for a gauge-year or a pair-year of a replicate. */
const COST = {
  extended: { fit: 2.5, fitPair: 0.005, gaugeYear: 6e-5, pairYear: 2.5e-6 },
  published: { fit: 0.3, fitPair: 0.002, gaugeYear: 4e-5, pairYear: 2e-6 },
};

const whole = (value: number) => formatNumber(value, 'integer');

/** What a run will cost. Throws for one that is past the limits. */
export function sizeUp(gauges: Series[], options: RainfallOptions): Estimate {
  const { years, replicates } = options;
  const count = gauges.length;
  scenarioOf(options);
  if (count > LIMITS.gauges) {
    throw new InputError(
      'TOO_LARGE',
      `There are ${count} gauges, and the limit is ${LIMITS.gauges}. Choose fewer, or split the region.`,
    );
  }
  if (count * years > LIMITS.gaugeYearsEach) {
    throw new InputError(
      'TOO_LARGE',
      `${whole(years)} years at ${count} gauges pass the limit of ${whole(LIMITS.gaugeYearsEach)} gauge-years ` +
        `in a replicate. Ask for at most ${floor(LIMITS.gaugeYearsEach / count)} years, in more replicates.`,
      { option: 'years' },
    );
  }
  const recordYears = max(...gauges.map(({ values, step }) => values.length / stepsPerYear(step)));
  const most = floor(LIMITS.gaugeYearsInAll / (count * max(years, recordYears)));
  if (replicates > most) {
    throw new InputError(
      'TOO_LARGE',
      `${whole(replicates)} replicates pass the limit of ${whole(LIMITS.gaugeYearsInAll)} gauge-years in ` +
        `all. Ask for at most ${whole(most)}.`,
      { option: 'replicates' },
    );
  }

  const cost = COST[options.model];
  const pairs = (count * (count - 1)) / 2;
  const each = recordYears * (count * cost.gaugeYear + pairs * cost.pairYear);
  return {
    summary: `${counted(replicates, 'synthetic record')} of ${counted(years, 'year')} at ${counted(count, 'gauge')}.`,
    seconds:
      ((cost.fit + pairs * cost.fitPair + replicates * each) * seasonOf(options).length) / 12,
  };
}
