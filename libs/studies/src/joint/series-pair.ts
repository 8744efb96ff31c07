import {
  alignSeries,
  clockOf,
  formatTime,
  stepsPerYear,
  type Aggregate,
  type Calendar,
  type Series,
  type Step,
} from '@qanat/hydro';
import {
  effectiveSampleSize,
  InputError,
  lagOneCorrelation,
  monthlyAnomalies,
  seasonalDependence,
  takeValues,
  type Pair,
  type SeasonalDependence,
  type Warning,
} from '@qanat/stats';
import { z } from 'zod';
import { option } from '../study/index.js';
import { calendarOfRows, stepOption, toCommonStep, usualAggregate } from '../common/common-step.js';
import { maxMissingOption } from '../common/gaps.js';
import { pairSample, pickPair, type PairSample } from './pair-sample.js';
import { hasSeasons } from './seasonal-cycle.js';

export const seriesPairOptions = {
  step: stepOption,
  aggregate: option(
    z
      .array(z.enum(['sum', 'mean', 'min', 'max']))
      .min(1)
      .max(2)
      .optional(),
    {
      title: 'How to reach that step',
      description:
        'One way for both series, or one for each. Left empty, depths add up and the rest is averaged.',
      labels: { sum: 'Total', mean: 'Mean', min: 'Minimum', max: 'Maximum' },
      expert: true,
    },
  ),
  maxMissing: maxMissingOption,
  months: option(z.array(z.int().min(1).max(12)).min(1).max(12).optional(), {
    title: 'Months to keep',
    description: 'Study one season of two series: 6, 7, 8 is June to August.',
    expert: true,
  }),
};

type SeriesPairOptions = z.output<z.ZodObject<typeof seriesPairOptions>> & {
  columns?: string[];
  interarrival?: number;
};

/** What a joint study of two series knows beyond one of events. */
export interface SeriesFacts {
  step: Step;
  calendar: Calendar;
  /** How each was brought to the step; null if it was there already. */
  aggregates: (Aggregate | null)[];
  /** The calendar month of each observation, from 0. */
  months: number[];
  /** Null where the values are yearly, of one month, or too few to tell a cycle. */
  seasonal: SeasonalDependence | null;
  /** Lag-1 correlation of each variable, its seasonal cycle taken out. */
  persistence: number[];
  /** How many independent observations the record is worth. */
  effectiveSize: number;
}

/** Two series of one name are told apart by their stations. */
function withDistinctNames(pair: Pair<Series>): Series[] {
  if (pair[0].name !== pair[1].name) return pair;
  const apart = pair[0].station?.name !== pair[1].station?.name;
  return pair.map((series, index) => ({
    ...series,
    name: `${series.name} (${(apart && series.station?.name) || index + 1})`,
  }));
}

/** Two of the series at one step over their shared period, each step of it as an event. */
export function seriesPair(
  all: Series[],
  options: SeriesPairOptions,
): { sample: PairSample; facts: SeriesFacts; warnings: Warning[] } {
  const { aggregate, interarrival } = options;
  const common = toCommonStep(
    withDistinctNames(pickPair(all, options.columns)),
    options,
    (series, index) => aggregate?.[index] ?? aggregate?.[0] ?? usualAggregate(series),
  );
  const aligned = alignSeries(common.series);
  const [axis] = aligned;
  const { step, calendar } = axis;
  if (options.months && step === 'year') {
    throw new InputError(
      'INVALID_OPTION',
      'Yearly values have no months to keep. Choose a shorter step, or keep all months.',
      { option: 'months' },
    );
  }
  const everyRow = [...axis.values.keys()];
  const { months: everyMonth } = calendarOfRows(axis, everyRow);
  const rows = everyRow.filter((row) => options.months?.includes(everyMonth[row] + 1) ?? true);
  const shareOfYear = options.months ? new Set(options.months).size / 12 : 1;
  const { timeAt, label } = clockOf(axis);
  const { sample, warnings } = pairSample(
    {
      kind: 'events',
      name: axis.name,
      columns: aligned.map(({ name, unit, values }) => ({
        name,
        unit,
        values: takeValues(values, rows),
      })),
      // Events are dated in the Gregorian calendar.
      starts: rows.map((row) =>
        calendar === 'gregorian' ? label(row) : formatTime(timeAt(row), 'day'),
      ),
      ends: null,
      meanInterarrivalYears: 1 / (shareOfYear * stepsPerYear(step)),
    },
    { interarrival },
  );

  const complete = rows.filter((row) =>
    aligned.every(({ values }) => Number.isFinite(values[row])),
  );
  const { years, months } = calendarOfRows(axis, complete);
  const [x, y] = sample.columns.map(({ values }) => values);
  const seasonal = hasSeasons(years, months) ? seasonalDependence(x, y, months) : null;
  const persistence = [x, y].map(
    (values) => lagOneCorrelation(seasonal ? monthlyAnomalies(values, months) : values).correlation,
  );
  const facts: SeriesFacts = {
    ...{ step, calendar, seasonal, persistence },
    aggregates: common.aggregates,
    months: Array.from(months),
    effectiveSize: effectiveSampleSize(x.length, Math.max(...persistence)),
  };
  return { sample, facts, warnings: [...common.warnings, ...warnings] };
}
