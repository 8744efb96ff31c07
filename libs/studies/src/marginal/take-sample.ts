import {
  aggregateSeries,
  annualMaxima,
  clockOf,
  decimalYear,
  monthNames,
  parseTime,
  stepLabel,
  stepsPerYear,
  variables,
  type EventTable,
  type Series,
} from '@qanat/hydro';
import { InputError, type Warning } from '@qanat/stats';
import { findColumn } from '../joint/find-column.js';
import { capitalised, counted, listed } from '../study/wording.js';
import type { Input } from '../study/index.js';
import type { MarginalOptions } from './options.js';

/** The values that the study fits, in time order. */
export interface TakenSample {
  name: string;
  unit: string | null;
  values: number[];
  years?: number[];
  interarrivalYears: number;
  /** What the values are: `annual maxima (water years from October)`. */
  description: string;
  warnings: Warning[];
}

const presentIndices = (values: Float64Array) =>
  Array.from(values.keys()).filter((index) => !Number.isNaN(values[index]));

function missingWarnings(name: string, missing: number): Warning[] {
  const message = `${capitalised(name)}: left out ${counted(missing, 'missing value')}.`;
  return missing === 0 ? [] : [{ code: 'MISSING_VALUES', message }];
}

function leftOutWarnings(name: string, years: (number | string)[]): Warning[] {
  const message = `${capitalised(name)}: left out ${counted(years.length, 'incomplete water year')} (${listed(years.map(String))}).`;
  return years.length === 0 ? [] : [{ code: 'YEARS_LEFT_OUT', message }];
}

function fromTable(table: EventTable, options: MarginalOptions): TakenSample {
  const { name, unit, values } =
    options.column === undefined
      ? table.columns[0]
      : findColumn(table.columns, options.column, 'column');
  const times = table.starts?.map(parseTime);
  const rows = presentIndices(values).sort((a, b) => (times ? times[a] - times[b] : 0));
  const warnings = missingWarnings(name, values.length - rows.length);
  if (table.meanInterarrivalYears === null && options.interarrival === undefined) {
    warnings.push({
      code: 'INTERARRIVAL_ASSUMED',
      message:
        `${capitalised(name)}: the table does not say how often its events come, so one a year is assumed. ` +
        'Unless they are annual values, give the mean time between them.',
    });
  }
  return {
    name,
    unit,
    values: rows.map((row) => values[row]),
    years: times && rows.map((row) => decimalYear(times[row])),
    interarrivalYears: table.meanInterarrivalYears ?? 1,
    description: `events of ${table.name}`,
    warnings,
  };
}

function everyValue(series: Series): TakenSample {
  const { name, unit, values, step } = series;
  const { timeAt } = clockOf(series);
  const indices = presentIndices(values);
  return {
    name,
    unit,
    values: indices.map((index) => values[index]),
    years: indices.map((index) => decimalYear(timeAt(index))),
    interarrivalYears: 1 / stepsPerYear(step),
    description: `${stepLabel(step)} values`,
    warnings: missingWarnings(name, values.length - indices.length),
  };
}

function annualExtremes(series: Series, { waterYearStart, tail }: MarginalOptions): TakenSample {
  const { name, unit, step } = series;
  const { timeAt } = clockOf(series);
  const { maxima, leftOut } = annualMaxima(series, { waterYearStart, tail });
  return {
    name,
    unit,
    values: maxima.map(({ value }) => value),
    years: maxima.map(({ index }) => decimalYear(timeAt(index))),
    interarrivalYears: 1,
    description: `annual ${tail === 'upper' ? 'maxima' : 'minima'} of ${stepLabel(step)} values`,
    warnings: leftOutWarnings(
      name,
      leftOut.map(({ waterYear }) => waterYear),
    ),
  };
}

function annualAggregates(
  series: Series,
  { waterYearStart, sample, maxMissing }: MarginalOptions,
): TakenSample {
  const { name, unit, variable } = series;
  const totals = sample === 'annual-totals';
  if (totals && variable !== null && variables[variable].aggregate !== 'sum') {
    throw new InputError(
      'NOT_ADDITIVE',
      `"${name}" is in ${unit}, which cannot be added up over a year. Fit its annual means instead.`,
      { option: 'sample' },
    );
  }
  const { series: yearly, incomplete } = aggregateSeries(series, 'year', {
    how: totals ? 'sum' : 'mean',
    maxMissing: Math.floor((maxMissing * stepsPerYear(series.step)) / 100),
    waterYearStart,
  });
  const { label } = clockOf(yearly);
  const leftOut = Array.from(yearly.values.keys()).filter((index) =>
    Number.isNaN(yearly.values[index]),
  );
  const warnings = leftOutWarnings(
    name,
    leftOut.map((index) => label(index).slice(0, 4)),
  );
  if (incomplete.length > 0) {
    warnings.push({
      code: 'YEARS_INCOMPLETE',
      message:
        `${capitalised(name)}: in ${counted(incomplete.length, 'year')}, gaps of up to ` +
        `${maxMissing}% were taken to be like the rest of the year.`,
    });
  }
  return {
    ...everyValue(yearly),
    description: totals ? 'annual totals' : 'annual means',
    warnings,
  };
}

export function takeSample(input: Input, options: MarginalOptions): TakenSample {
  if (input.kind === 'events') return fromTable(input, options);
  if (input.step === 'year' || options.sample === 'all') return everyValue(input);
  const taken = (options.sample === 'annual-extremes' ? annualExtremes : annualAggregates)(
    input,
    options,
  );
  const month = monthNames[input.calendar][options.waterYearStart - 1];
  return { ...taken, description: `${taken.description} (water years from ${month})` };
}
