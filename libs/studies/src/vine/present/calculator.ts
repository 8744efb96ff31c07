import type { Section, Table, TableColumn, Widget } from '@qanat/figures';
import { mean, quantileOfSorted, sortedCopy } from '@qanat/stats';
import { capitalised, quantity, readableName } from '../../study/wording.js';
import type { VineOptions } from '../options.js';
import { vineReturnPeriods } from '../rate-event.js';
import type { EventModel, VineResult } from '../result.js';
import { drawEvents, fixedValueOf, syntheticTable, type FixedValue } from '../synthetic.js';
import { whole } from '../wording.js';

const CONDITIONAL_DRAWS = 2000;

/** The data of the `vine-calculator` widget. */
export interface VineCalculator {
  model: EventModel;
  labels: string[];
  noun: string;
  /** The values that it opens with. */
  start: number[];
  fixed: FixedValue;
  seed: number;
}

const jointPeriods = [
  { key: 'or', label: 'OR', help: 'At least one of the values is exceeded.' },
  { key: 'kendall', label: 'Kendall', help: 'An event comes that is rarer by its joint cdf.' },
  { key: 'and', label: 'AND', help: 'All of the values are exceeded at once.' },
] as const;

/** The return periods of typed values. A variable whose value is null is left out. */
export function vinePeriodTable(
  { model, labels }: VineCalculator,
  values: (number | null)[],
): Table {
  const periods = vineReturnPeriods(model, values);
  const alone = values.flatMap((value, i) => {
    if (value === null) return [];
    const event = `${capitalised(labels[i])} above ${quantity(value, model.variables[i])}`;
    return [{ kind: 'Alone', event, period: periods.each[i] }];
  });
  const together = jointPeriods.map(({ key, label, help }) => ({
    kind: label,
    event: help.slice(0, -1),
    period: periods[key],
  }));
  return {
    kind: 'table',
    id: 'vine-return-periods',
    title: 'Return periods',
    caption: 'A dash means that the model gives the event next to no chance.',
    columns: [
      { key: 'kind', label: 'Kind' },
      { key: 'event', label: 'Event' },
      { key: 'period', label: 'Return period', unit: 'years', format: 'years' },
    ],
    rows: [...(alone.length > 1 ? together : []), ...alone].map((cells) => ({ cells })),
  };
}

/** Events that all have one value, and a summary of them. Throws if the value is out of reach. */
export function drawConditional(calculator: VineCalculator, fixed: FixedValue) {
  const { model, noun, seed } = calculator;
  const { events } = drawEvents(model, CONDITIONAL_DRAWS, seed, fixed);
  return {
    summary: conditionalTable(calculator, fixed, events),
    events: syntheticTable(model, events, `synthetic-${noun}s-given`),
  };
}

function conditionalTable(
  calculator: VineCalculator,
  fixed: FixedValue,
  events: number[][],
): Table {
  const { model, labels, noun } = calculator;
  const held = `${labels[fixed.variable]} ${quantity(fixed.value, model.variables[fixed.variable])}`;
  return {
    kind: 'table',
    id: 'vine-conditional',
    title: `${capitalised(noun)}s with ${held}`,
    caption: `From ${whole(CONDITIONAL_DRAWS)} synthetic ${noun}s; nine in ten lie between the 5% and 95% values.`,
    columns: [
      { key: 'variable', label: 'Variable' },
      { key: 'low', label: '5%' },
      { key: 'median', label: 'Median' },
      { key: 'mean', label: 'Mean' },
      { key: 'high', label: '95%' },
    ],
    rows: model.variables.flatMap(({ unit }, i) => {
      if (i === fixed.variable) return [];
      const sorted = sortedCopy(events.map((event) => event[i]));
      const [low, median, high] = [0.05, 0.5, 0.95].map((p) => quantileOfSorted(sorted, p));
      const variable = capitalised(labels[i]) + (unit ? ` (${unit})` : '');
      return [{ cells: { variable, low, median, mean: mean(sorted), high } }];
    }),
  };
}

function eventsTable({ columns, largestEvents, at }: VineResult, noun: string): Table {
  const first = readableName(columns[0].name);
  const years = { unit: 'years', format: 'years' } as const;
  return {
    kind: 'table',
    id: 'vine-largest-events',
    title: `How rare were the largest ${noun}s?`,
    caption: `The ${noun}s with the greatest ${first}, and how often their values are exceeded.`,
    columns: [
      { key: 'label', label: capitalised(noun) },
      ...columns.map(({ name, unit }, i): TableColumn => ({
        key: `${i}`,
        label: capitalised(readableName(name)),
        unit,
      })),
      { key: 'alone', label: `${capitalised(first)} alone`, ...years },
      ...jointPeriods.map((column) => ({ ...column, ...years })),
    ],
    rows: [...(at ? [at] : []), ...largestEvents].map((event) => {
      const { each, ...joint } = event.returnPeriods;
      const values = Object.fromEntries(event.values.entries());
      return {
        cells: { label: event.label, ...values, alone: each[0], ...joint },
        tone: event === at ? 'chosen' : undefined,
      };
    }),
    inSummary: true,
  };
}

export function calculatorSection(
  result: VineResult,
  model: EventModel,
  options: VineOptions,
  noun: string,
): Section {
  const { values } = result.at ?? result.largestEvents[result.largestEvents.length - 1];
  // They fill the fields, and a computed trait has 17 digits.
  const start = values.map((value) => Number(value.toPrecision(6)));
  const calculator: Widget<VineCalculator> = {
    kind: 'widget',
    name: 'vine-calculator',
    data: {
      model,
      labels: result.columns.map(({ name }) => readableName(name)),
      noun,
      start,
      fixed: fixedValueOf(model, options) ?? { variable: 0, value: start[0] },
      seed: options.seed,
    },
    fallback: [],
  };
  return {
    id: 'calculator',
    title: 'Calculator',
    lead: `How rare is a given ${noun}, and what are ${noun}s of a given size like?`,
    blocks: [calculator, eventsTable(result, noun)],
  };
}
