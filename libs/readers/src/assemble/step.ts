import { calendarDate, DAY, HOUR, MINUTE, type Calendar, type Step } from '@qanat/hydro';
import type { Resolution } from '../readings.js';

export interface Rhythm {
  step: Step;
  calendar: Calendar;
  /** Whether most rows follow the one before by one step. */
  isRegular: boolean;
}

/** How often each positive difference between neighbours occurs, the commonest first. */
function differences(sorted: ArrayLike<number>) {
  const counts = new Map<number, number>();
  let total = 0;
  for (let index = 1; index < sorted.length; index++) {
    const difference = sorted[index] - sorted[index - 1];
    if (difference <= 0) continue;
    counts.set(difference, (counts.get(difference) ?? 0) + 1);
    total++;
  }
  const ranked = [...counts].sort((a, b) => b[1] - a[1] || a[0] - b[0]).map(([length]) => length);
  return {
    ranked,
    share: (length: number) => (total === 0 ? 1 : (counts.get(length) ?? 0) / total),
  };
}

function fixedStep(length: number): Step {
  if (length === HOUR) return 'hour';
  return length % HOUR === 0 ? `${length / HOUR}h` : `${length / MINUTE}min`;
}

const gcd = (a: number, b: number): number => (b === 0 ? a : gcd(b, a % b));

function monthRhythm(sorted: Float64Array, calendar: Calendar, isDaily: boolean): Rhythm | null {
  const dates = Array.from(sorted, (time) => calendarDate(time, calendar));
  const isMonthEnd = (time: number) => calendarDate(time + DAY, calendar).day === 1;
  const keepsItsDay =
    dates.every(({ day }) => day === dates[0].day) ||
    dates.every(({ day }) => day >= 14 && day <= 16) ||
    sorted.every(isMonthEnd);
  const { ranked, share } = differences(dates.map(({ year, month }) => 12 * year + month));
  if (!keepsItsDay || (isDaily && ranked.length === 0)) return null;
  if (ranked.length > 0 && ranked.every((months) => months % 12 === 0)) {
    return { step: 'year', calendar, isRegular: share(12) >= 0.5 };
  }
  return { step: 'month', calendar, isRegular: share(1) >= 0.5 };
}

/** The step that sorted times keep, or come nearest to keeping. */
export function findRhythm(
  sorted: Float64Array,
  resolution: Resolution,
  calendar: Calendar,
): Rhythm {
  if (resolution === 'year') return { step: 'year', calendar, isRegular: true };
  const { ranked, share } = differences(sorted);
  const [usual = DAY] = ranked;

  // Readings once a day keep no exact hour; readings within the day may have long gaps.
  const withinDay = ranked.filter((length) => length < 18 * HOUR);
  if (withinDay.reduce((sum, length) => sum + share(length), 0) > 0.25) {
    const common = withinDay.filter((length) => share(length) >= 0.05);
    const length = (common.length > 0 ? common : withinDay).reduce(gcd);
    const regular = common
      .filter((other) => other <= 12 * length)
      .reduce((sum, other) => sum + share(other), 0);
    const isRegular = share(length) > 0 && regular >= 0.5;
    return { step: fixedStep(length), calendar: 'gregorian', isRegular };
  }
  if (usual >= 27 * DAY || resolution === 'month') {
    const monthly =
      monthRhythm(sorted, calendar, resolution !== 'month') ??
      (sorted.every((time) => calendarDate(time, 'solar-hijri').day === 1)
        ? monthRhythm(sorted, 'solar-hijri', true)
        : null);
    if (monthly) return monthly;
  }
  const days = differences(sorted.map((time) => Math.floor(time / DAY)));
  return { step: 'day', calendar: 'gregorian', isRegular: days.share(1) >= 0.5 };
}
