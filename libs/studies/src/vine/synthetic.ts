import { formatNumber, tableToCsv, type Table } from '@qanat/figures';
import { possibleStorm, type StormLimits } from '@qanat/hydro';
import { createRandom, InputError, simulateVine, type VineCondition } from '@qanat/stats';
import type { StudyExport } from '../study/index.js';
import { readableName } from '../study/wording.js';
import type { VineOptions } from './options.js';
import type { EventModel, VineVariable } from './result.js';
import { variableScale } from './variable.js';
import { columnIndex } from './vine-sample.js';

/** Rounds of drawing after which a value that hardly any storm can have is given up. */
const MOST_ROUNDS = 20;
const LEAST_CHANCE = 1e-9;

/** A variable, by its place, and the value that every event has. */
export interface FixedValue {
  variable: number;
  value: number;
}

function conditionOf(variables: VineVariable[], { variable, value }: FixedValue): VineCondition {
  const scale = variableScale(variables[variable]);
  const [lower, upper] = scale.bounds(value);
  if (scale.atMost(value) > LEAST_CHANCE && lower < 1 - LEAST_CHANCE) {
    return { variable, lower, upper };
  }
  throw new InputError(
    'VALUE_OUT_OF_RANGE',
    `The fitted distribution of ${readableName(variables[variable].name)} does not reach ` +
      `${formatNumber(value)}. Give a value nearer to those observed.`,
    { option: 'givenValue' },
  );
}

function withinLimits(event: number[], variables: VineVariable[], limits: StormLimits): number[] {
  const { depth, maxIntensity, wetHours, dryHours } = Object.fromEntries(
    variables.map(({ name }, i) => [name, event[i]]),
  );
  const storm: Record<string, number> = {
    ...possibleStorm({ depth, maxIntensity, wetHours, dryHours }, limits),
  };
  return variables.map(({ name }) => storm[name]);
}

/** Events in their own units, a row for each, and the share that had to be made possible. */
export function drawEvents(model: EventModel, count: number, seed: number, fixed?: FixedValue) {
  const { vine, variables, stormLimits } = model;
  const scales = variables.map(variableScale);
  const condition = fixed && conditionOf(variables, fixed);
  const random = createRandom(seed, 'synthetic-events');
  const events: number[][] = [];
  let adjusted = 0;
  for (let round = 0; round < MOST_ROUNDS && events.length < count; round++) {
    const columns = simulateVine(vine, count, random, condition);
    for (let row = 0; row < count && events.length < count; row++) {
      const drawn = scales.map(({ valueAt }, i) =>
        i === fixed?.variable ? fixed.value : valueAt(columns[i][row]),
      );
      const event = stormLimits ? withinLimits(drawn, variables, stormLimits) : drawn;
      if (fixed && event[fixed.variable] !== fixed.value) continue;
      if (event.some((value, i) => value !== drawn[i])) adjusted++;
      events.push(event);
    }
  }
  if (fixed && events.length < count) {
    throw new InputError(
      'VALUE_OUT_OF_RANGE',
      `Hardly any storm can have ${readableName(variables[fixed.variable].name)} of exactly ` +
        `${formatNumber(fixed.value)}. Give a value like those observed.`,
      { option: 'givenValue' },
    );
  }
  return { events, adjustedShare: adjusted / count };
}

export function fixedValueOf(
  { variables }: EventModel,
  { given, givenValue }: VineOptions,
): FixedValue | undefined {
  if (given === undefined || givenValue === undefined) return undefined;
  return { variable: columnIndex(variables, given, 'given'), value: givenValue };
}

export function syntheticTable({ variables }: EventModel, events: number[][], id: string): Table {
  return {
    kind: 'table',
    id,
    title: 'Synthetic events',
    columns: variables.map(({ name, unit }, i) => ({ key: `${i}`, label: name, unit })),
    rows: events.map((event) => ({ cells: Object.fromEntries(event.entries()) })),
  };
}

export function syntheticExports(model: EventModel, options: VineOptions, noun: string) {
  const download = (name: string, label: string, fixed?: FixedValue): StudyExport => ({
    name,
    label: `${formatNumber(options.simulate, 'integer')} synthetic ${noun}s${label}`,
    *files() {
      const { events } = drawEvents(model, options.simulate, options.seed, fixed);
      yield { path: name, content: tableToCsv(syntheticTable(model, events, name)) };
    },
  });
  const all = download(`synthetic-${noun}s.csv`, '');
  const fixed = fixedValueOf(model, options);
  if (!fixed) return [all];
  const condition = ` with ${readableName(model.variables[fixed.variable].name)} ${fixed.value}`;
  return [all, download(`synthetic-${noun}s-given.csv`, condition, fixed)];
}
