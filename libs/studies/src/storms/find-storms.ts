import { formatNumber } from '@qanat/figures';
import {
  clockOf,
  hourlyRain,
  separateStorms,
  stepsPerYear,
  variables,
  type StormRules,
  type StormTraits,
} from '@qanat/hydro';
import { InputError, type Warning } from '@qanat/stats';
import type { Inputs, Outcome } from '../study/index.js';
import { counted, readableTime } from '../study/wording.js';
import { recordSlot } from './options.js';

export const stormTraits = [
  { key: 'depth', label: 'Depth', unit: 'mm' },
  { key: 'maxIntensity', label: 'Max intensity', unit: 'mm/h' },
  { key: 'wetHours', label: 'Wet hours', unit: null },
  { key: 'dryHours', label: 'Dry hours', unit: null },
] as const;

export interface StormEvent extends StormTraits {
  /** The times of its first and last wet hour. */
  start: string;
  end: string;
  complete: boolean;
}

export interface StormEvents {
  /** In time order. */
  events: StormEvent[];
  /** The time observed over the number of storms, the incomplete ones among them. */
  meanInterarrivalYears: number;
  rules: StormRules;
  record: {
    name: string;
    first: string;
    last: string;
    observedYears: number;
    lightestHour: number;
  };
}

function stormWarnings(events: StormEvent[], unit: string | null, name: string): Warning[] {
  const warnings: Warning[] = [];
  if (unit !== variables.precipitation.unit) {
    warnings.push({
      code: 'UNIT_ASSUMED',
      message: `"${name}" is read as rain in mm. If it is not, declare its variable and unit.`,
    });
  }
  const incomplete = events.filter(({ complete }) => !complete).length;
  const deepest = events.reduce((a, b) => (b.depth > a.depth ? b : a));
  if (incomplete > 0) {
    const loss = deepest.complete
      ? ''
      : ` The deepest on record, ${formatNumber(deepest.depth)} mm from ` +
        `${readableTime(deepest.start)}, is one of them, so fits may understate rare storms.`;
    warnings.push({
      code: 'INCOMPLETE_STORMS',
      message:
        `A gap or an end of the record touches ${counted(incomplete, 'storm')}. Such storms are ` +
        `listed, and left out of fits.${loss}`,
    });
  }
  return warnings;
}

export function findStorms(inputs: Inputs, options: StormRules): Outcome<StormEvents> {
  const [input] = inputs[recordSlot.role] ?? [];
  if (input?.kind !== 'series') {
    throw new InputError(
      'WRONG_INPUT',
      'There is no record to search. Give an hourly rain series.',
    );
  }
  const rules = { dryGap: options.dryGap, wetAbove: options.wetAbove, minDepth: options.minDepth };
  const series = hourlyRain(input);
  const { name, unit, values } = series;
  const { label } = clockOf(series);
  const events = separateStorms(values, rules).map(({ first, last, ...storm }) => ({
    start: label(first),
    end: label(last),
    ...storm,
  }));
  if (events.length === 0) {
    throw new InputError(
      'NO_STORMS',
      `"${name}" has no storm of at least ${rules.minDepth} mm with an hour above ` +
        `${rules.wetAbove} mm. Lower the minimum depth or the wet threshold, or check the record.`,
    );
  }

  let [hours, lightestHour] = [0, Infinity];
  for (const amount of values) {
    if (!Number.isNaN(amount)) hours++;
    if (amount > rules.wetAbove && amount < lightestHour) lightestHour = amount;
  }
  const observedYears = hours / stepsPerYear('hour');
  const first = label(values.findIndex(Number.isFinite));
  const last = label(values.findLastIndex(Number.isFinite));
  return {
    result: {
      events,
      meanInterarrivalYears: observedYears / events.length,
      rules,
      record: { name, first, last, observedYears, lightestHour },
    },
    warnings: stormWarnings(events, unit, name),
  };
}
