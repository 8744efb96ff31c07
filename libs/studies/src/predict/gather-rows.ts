import {
  alignSeries,
  clockOf,
  parseTime,
  calendarDate,
  type EventTable,
  type Series,
  type TimeAxis,
  type Variable,
} from '@qanat/hydro';
import { InputError, takeValues, type PredictorRows, type Warning } from '@qanat/stats';
import {
  calendarOfRows,
  toCommonStep,
  valuesOnAxis,
  type StepChoice,
} from '../common/common-step.js';
import { columnsNamed, findColumn } from '../joint/find-column.js';
import { seriesOrTable } from '../common/series-or-table.js';
import type { Input } from '../study/index.js';
import type { PredictOptions } from './options.js';

export interface Column {
  name: string;
  unit: string | null;
  variable?: Variable | null;
  values: Float64Array;
}

/** Columns side by side, in time order where they have times. */
export interface Frame {
  columns: Column[];
  axis: TimeAxis | null;
  labels: string[];
  years: number[] | null;
  months: Uint8Array;
  warnings: Warning[];
}

/** The series over the period of the `spanning` ones. */
function seriesFrame(picked: Series[], spanning: number, choice: StepChoice): Frame {
  const { series, warnings } = toCommonStep(picked, choice);
  // Refuses series that share no time.
  alignSeries(series);
  const [{ start, step: shared, calendar, values }] = alignSeries(series.slice(0, spanning));
  const axis = { start, step: shared, calendar };
  const rows = [...values.keys()];
  return {
    columns: series.map((each) => ({ ...each, values: valuesOnAxis(each, axis, rows.length) })),
    axis,
    labels: rows.map(clockOf(axis).label),
    ...calendarOfRows(axis, rows),
    warnings,
  };
}

function tableFrame({ starts }: EventTable, picked: Column[]): Frame {
  const rows = [...picked[0].values.keys()];
  const times = starts?.map(parseTime);
  if (times) rows.sort((a, b) => times[a] - times[b]);
  return {
    columns: picked.map((column) => ({ ...column, values: takeValues(column.values, rows) })),
    axis: null,
    labels: rows.map((row) => starts?.[row] ?? `Row ${row + 1}`),
    years: times ? rows.map((row) => calendarDate(times[row], 'gregorian').year) : null,
    months: new Uint8Array(rows.length),
    warnings: [],
  };
}

/** The predictors, then the target. */
function pick<Item extends Column>(columns: Item[], { target, from }: PredictOptions): Item[] {
  const picked = [
    ...from.map((name) => findColumn(columns, name, 'from')),
    findColumn(columns, target, 'target'),
  ];
  const repeated = picked.find((column, index) => picked.indexOf(column) < index);
  if (!repeated) return picked;
  throw new InputError(
    'SAME_COLUMN',
    `"${repeated.name}" is named twice. The target and each predictor must be different columns.`,
    { option: 'from' },
  );
}

/** The predictors and then the target, wherever the predictors reach. `source` is the target as given. */
export function gatherFrame(data: Input[], options: PredictOptions): Frame & { source?: Series } {
  const given = seriesOrTable(data, { step: options.step });
  if (!Array.isArray(given)) return tableFrame(given, pick(given.columns, options));
  const picked = pick(given, options);
  return { ...seriesFrame(picked, options.from.length, options), source: picked.at(-1) };
}

/** Each predictor's counterpart among further data: by its name, its variable, or as the only one. */
function counterparts<Item extends Column>(columns: Item[], predictors: Column[]): Item[] {
  return predictors.map(({ name, variable, unit }) => {
    const [found] = [
      ...columnsNamed(columns, name),
      ...(variable ? columnsNamed(columns, variable) : []),
      ...(predictors.length === 1 && columns.length === 1 ? columns : []),
    ];
    if (!found) {
      throw new InputError(
        'UNKNOWN_COLUMN',
        `The new predictor values have no column "${name}", only ` +
          `${columns.map((column) => column.name).join(', ')}. Name them as in the record.`,
      );
    }
    if (unit && found.unit && found.unit !== unit) {
      throw new InputError(
        'WRONG_UNIT',
        `The new "${found.name}" is in ${found.unit}, and the model’s "${name}" in ${unit}. ` +
          'Give the same quantity.',
      );
    }
    return found;
  });
}

/** Further values of the predictors, at the step of the model. */
export function gatherNewFrame(
  data: Input[],
  predictors: Column[],
  axis: TimeAxis | null,
  maxMissing: number,
): Frame {
  const given = seriesOrTable(data);
  if (!Array.isArray(given)) return tableFrame(given, counterparts(given.columns, predictors));
  const period = (['day', 'month', 'year'] as const).find((step) => step === axis?.step);
  const frame = seriesFrame(counterparts(given, predictors), predictors.length, {
    step: period,
    maxMissing,
  });
  if (axis && (frame.axis?.step !== axis.step || frame.axis.calendar !== axis.calendar)) {
    throw new InputError(
      'DIFFERENT_STEPS',
      'The new predictor values differ from the record in their time step or calendar. ' +
        'Give them as the record has them.',
    );
  }
  return frame;
}

/** The frame's rows that hold a value in each of its first `count` columns. */
export function completeRows({ columns, labels }: Frame, count: number): number[] {
  const needed = columns.slice(0, count);
  return [...labels.keys()].filter((row) =>
    needed.every(({ values }) => Number.isFinite(values[row])),
  );
}

export function predictorRows(frame: Frame, count: number, rows: number[]): PredictorRows {
  return {
    predictors: frame.columns.slice(0, count).map(({ values }) => takeValues(values, rows)),
    months: new Uint8Array(takeValues(frame.months, rows)),
  };
}
