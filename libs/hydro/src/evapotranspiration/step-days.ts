import { clockOf, DAY, type TimeAxis } from '../series/index.js';

/** For each step of a daily or monthly record: its length, and the day that stands for it. */
export interface StepDays {
  days: Uint8Array;
  /** Of the Gregorian year, from 1. A month is stood for by its 15th day, or its 14th of 28. */
  dayOfYear: Uint16Array;
}

export function stepDays(axis: TimeAxis, length: number): StepDays {
  const { timeAt } = clockOf(axis);
  const days = new Uint8Array(length);
  const dayOfYear = new Uint16Array(length);
  let [newYear, nextYear] = [NaN, -Infinity];
  for (let i = 0, start = timeAt(0); i < length; i++) {
    const end = timeAt(i + 1);
    days[i] = (end - start) / DAY;
    const middle = start + Math.min(14, (days[i] - 1) >> 1) * DAY;
    if (middle >= nextYear) {
      const year = new Date(middle).getUTCFullYear();
      [newYear, nextYear] = [year, year + 1].map((each) => new Date(0).setUTCFullYear(each));
    }
    dayOfYear[i] = (middle - newYear) / DAY + 1;
    start = end;
  }
  return { days, dayOfYear };
}
