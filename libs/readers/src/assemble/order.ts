import { DAY, HOUR } from '@qanat/hydro';
import type { RowGroup } from '../readings.js';
import type { Notes } from '../source/source.js';

/** Row numbers by time; rows of one time keep the file's order. */
export function timeOrder(times: Float64Array): Uint32Array {
  const order = new Uint32Array(times.length);
  let isSorted = true;
  for (let row = 0; row < times.length; row++) {
    order[row] = row;
    if (times[row] < times[row - 1]) isSorted = false;
  }
  return isSorted ? order : order.sort((a, b) => times[a] - times[b] || a - b);
}

/** Brings rows to the zone that is least ahead, which is standard time where two alternate. */
function applyOffsets(times: Float64Array, offsets: Float64Array): boolean {
  const least = offsets.reduce((low, offset) => (offset < low ? offset : low), Infinity);
  const isDaily = times.every((time) => (time - times[0]) % DAY === 0);
  if (isDaily || !offsets.some((offset) => offset > least)) return false;
  offsets.forEach((offset, row) => (times[row] -= offset - least || 0));
  return true;
}

/** Clocks change in the night before a Sunday in spring and autumn; Iran's did at the equinoxes. */
function mayChangeClock(time: number): boolean {
  const date = new Date(time + HOUR);
  const [month, day] = [date.getUTCMonth() + 1, date.getUTCDate()];
  const isEquinox = month % 6 === 3 && day >= 20 && day <= 23;
  const isSeason = [2, 3, 4, 9, 10, 11].includes(month);
  return date.getUTCHours() <= 4 && isSeason && (date.getUTCDay() === 0 || isEquinox);
}

const SUMMER = { shortest: 100 * DAY, longest: 270 * DAY };

/** Finds summer time by the hour that is written twice at its end, and takes it off. */
function undoSummerTime(times: Float64Array): boolean {
  if (times.length < 3) return false;
  const isDescending = times[0] > times[times.length - 1];
  if (isDescending) times.reverse();
  const falls: number[] = [];
  const springs: number[] = [];
  for (let row = 1; row < times.length; row++) {
    const change = times[row] - times[row - 1];
    const step = row > 1 ? times[row - 1] - times[row - 2] : times[2] - times[1];
    if (step <= 0 || step > HOUR) continue;
    if (change === step - HOUR && mayChangeClock(times[row])) falls.push(row);
    else if (change >= step + HOUR && mayChangeClock(times[row - 1] + step)) springs.push(row);
  }

  const apart = (from: number, to: number) =>
    times[to] - times[from] > SUMMER.shortest && times[to] - times[from] < SUMMER.longest;
  const summers = falls.flatMap((fall) => {
    const start =
      springs.find((spring) => apart(spring, fall)) ??
      (times[fall] - times[0] < SUMMER.longest ? 0 : undefined);
    return start === undefined ? [] : [[start, fall]];
  });
  const lastFall = summers.at(-1)?.[1];
  const lastSpring = springs.find((spring) => lastFall !== undefined && apart(lastFall, spring));
  if (lastSpring !== undefined) summers.push([lastSpring, times.length]);
  let done = 0;
  for (const [from, to] of summers) {
    for (let row = Math.max(from, done); row < to; row++) times[row] -= HOUR;
    done = to;
  }
  if (isDescending) times.reverse();
  return summers.length > 0;
}

/** A record needs one steady clock: changes to and from summer time are taken out, in place. */
export function steadyClock({ times, offsets }: RowGroup, notes: Notes): void {
  if (!times || !(offsets ? applyOffsets(times, offsets) : undoSummerTime(times))) return;
  notes.warn(
    'CLOCK_CHANGE',
    'The clock changes within the record. Summer time was moved back to standard time, so that no hour is lost or counted twice.',
  );
}
