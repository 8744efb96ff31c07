import { clockOf, stepLabel, type Timed } from '@qanat/hydro';
import { counted } from './wording.js';

export interface SeriesComparison {
  /** False if the two keep different steps, so that every value counts as removed or added. */
  isAligned: boolean;
  added: number;
  changed: number;
  removed: number;
  unchanged: number;
  /** The first and last times of the added values. */
  addedPeriod: { first: string; last: string } | null;
  /** The earliest values that were changed, or removed (`next` is null). */
  examples: { time: string; previous: number; next: number | null }[];
  message: string;
}

const MOST_EXAMPLES = 20;
/** Converting a unit by another route moves the last digits. */
const isSame = (a: number, b: number) =>
  Math.abs(a - b) <= 1e-9 * Math.max(Math.abs(a), Math.abs(b));

function describe(found: Omit<SeriesComparison, 'message'>, previous: Timed, next: Timed): string {
  const { added, changed, removed, addedPeriod } = found;
  if (!found.isAligned) {
    return `The new record is ${stepLabel(next.step)} from ${next.start}, and shares no step with the ${stepLabel(previous.step)} one from ${previous.start}.`;
  }
  const parts = [
    addedPeriod &&
      `${counted(added, 'value')} added, from ${addedPeriod.first} to ${addedPeriod.last}`,
    changed > 0 && `${counted(changed, 'value')} changed`,
    removed > 0 && `${counted(removed, 'value')} removed`,
  ].filter(Boolean);
  return parts.length > 0 ? `${parts.join('; ')}.` : 'Nothing has changed.';
}

/** What a new version of a record adds to the previous one, changes in it and drops from it. */
export function compareSeries(previous: Timed, next: Timed): SeriesComparison {
  const [before, after] = [clockOf(previous), clockOf(next)];
  const shift = before.indexAt(after.timeAt(0));
  const isAligned =
    previous.step === next.step &&
    previous.calendar === next.calendar &&
    before.timeAt(shift) === after.timeAt(0);
  const counts = { added: 0, changed: 0, removed: 0, unchanged: 0 };
  const examples: SeriesComparison['examples'] = [];

  previous.values.forEach((old, index) => {
    if (Number.isNaN(old)) return;
    const value = (isAligned ? next.values[index - shift] : NaN) ?? NaN;
    const fate = Number.isNaN(value) ? 'removed' : isSame(old, value) ? 'unchanged' : 'changed';
    counts[fate]++;
    if (fate === 'unchanged' || examples.length === MOST_EXAMPLES) return;
    examples.push({
      time: before.label(index),
      previous: old,
      next: fate === 'removed' ? null : value,
    });
  });
  let [first, last] = [-1, -1];
  next.values.forEach((value, index) => {
    const old = (isAligned ? previous.values[index + shift] : NaN) ?? NaN;
    if (Number.isNaN(value) || !Number.isNaN(old)) return;
    if (counts.added++ === 0) first = index;
    last = index;
  });

  const addedPeriod = first < 0 ? null : { first: after.label(first), last: after.label(last) };
  const found = { isAligned, ...counts, addedPeriod, examples };
  return { ...found, message: describe(found, previous, next) };
}
