import type { RainRecord } from './network.js';
import { LEAST_CASES, wetShare, type GammaEstimator, type RainParameters } from './parameters.js';
import { addTallies, tallyGauges, type GaugeTallies } from './tallies.js';
import { sumOf, times, type Timeline } from './timeline.js';
import {
  fitMonths,
  parameterForms,
  parametersInYear,
  type ParameterForm,
} from './varying-parameters.js';

const { abs, floor, sqrt } = Math;

export const HELD_OUT_BLOCKS = 5;

export const publishedScores = [
  'wetDaysAYear',
  'wetDaysAMonth',
  'monthlyTotal',
  'annualTotal',
  'wetDayAmount',
] as const;
export type PublishedScore = (typeof publishedScores)[number];

/** Root mean square errors; null where the record has no complete month or year to score. */
export type PublishedScores = Record<PublishedScore, number | null>;

export interface FormScores {
  form: ParameterForm;
  fitted: PublishedScores;
  heldOut: PublishedScores;
}

/** A gauge's year, and the parameters that a form gives it in each slot. */
interface Forecast {
  tallies: GaugeTallies;
  year: number;
  parameters: RainParameters[];
}

function score({ blocks, season }: Timeline, forecasts: Forecast[]): PublishedScores {
  const errors: Record<PublishedScore, number[]> = {
    wetDaysAYear: [],
    wetDaysAMonth: [],
    monthlyTotal: [],
    annualTotal: [],
    wetDayAmount: [],
  };
  for (const { tallies, year, parameters } of forecasts) {
    const months = parameters.flatMap((month, slot) => {
      const { from, to } = blocks[year * season.length + slot];
      const { days, wetDays, sum } = tallies[slot][year];
      if (days < to - from) return [];
      if (wetDays > 0) errors.wetDayAmount.push(month.mean - sum / wetDays);
      const expected = days * wetShare(month);
      return [{ wetDays: expected - wetDays, total: expected * month.mean - sum }];
    });
    errors.wetDaysAMonth.push(...months.map(({ wetDays }) => wetDays));
    errors.monthlyTotal.push(...months.map(({ total }) => total));
    if (months.length < season.length) continue;
    errors.wetDaysAYear.push(sumOf(months, ({ wetDays }) => wetDays));
    errors.annualTotal.push(sumOf(months, ({ total }) => total));
  }
  const rootMeanSquare = (values: number[]) =>
    values.length === 0 ? null : sqrt(sumOf(values, (value) => value * value) / values.length);
  return Object.fromEntries(
    publishedScores.map((name) => [name, rootMeanSquare(errors[name])]),
  ) as PublishedScores;
}

/**
 * The five published scores of each form of the parameters: errors of what the model expects in
 * each month and year, which is the mean of endless replicates.
 *
 * They are given on the years fitted, and on blocks of years held out in turn. A held-out year has no
 * yearly parameters of its own, and takes those of the nearest year that was fitted.
 */
export function compareParameterForms(record: RainRecord, estimator: GammaEstimator): FormScores[] {
  const { timeline } = record;
  const years = times(timeline.years, (year) => year);
  const blockOf = (year: number) => floor((year * HELD_OUT_BLOCKS) / years.length);
  const gauges = tallyGauges(record);

  function forecast(
    form: ParameterForm,
    tallies: GaugeTallies,
    scored: number[],
    fitted: number[],
  ) {
    const seen = tallies.map((slot) =>
      slot.map((tally, year) => (fitted.includes(year) ? tally : addTallies([]))),
    );
    if (addTallies(seen.flat()).wetDays < LEAST_CASES) return [];
    const months = fitMonths(seen, timeline.season, { parameters: form, estimator });
    return scored.map((year): Forecast => {
      const nearest = fitted.reduce((a, b) => (abs(b - year) < abs(a - year) ? b : a));
      const taken = form === 'yearly' ? nearest : year;
      const parameters = months.map((month) => parametersInYear(month, taken, years.length));
      return { tallies, year, parameters };
    });
  }

  return parameterForms.map((form) => {
    const fitted = gauges.flatMap((tallies) => forecast(form, tallies, years, years));
    const heldOut = times(HELD_OUT_BLOCKS, (block) => {
      const inside = years.filter((year) => blockOf(year) === block);
      const outside = years.filter((year) => blockOf(year) !== block);
      return gauges.flatMap((tallies) => forecast(form, tallies, inside, outside));
    }).flat();
    return { form, fitted: score(timeline, fitted), heldOut: score(timeline, heldOut) };
  });
}
