import { DAY, monthStart, type Calendar } from '../series/index.js';

/** The months that are modelled: `length` of them from `firstMonth`, which also opens the year. */
export interface Season {
  calendar: Calendar;
  firstMonth: number;
  length: number;
}

/** One month of one year: the days from `from` up to, and not including, `to`. */
export interface MonthBlock {
  /** Counts from the timeline's first year. */
  year: number;
  /** Counts from the season's first month. */
  slot: number;
  from: number;
  to: number;
}

/** Whole seasons laid out day by day. Days between two seasons belong to no block. */
export interface Timeline {
  season: Season;
  firstYear: number;
  years: number;
  /** The time of day 0. */
  start: number;
  days: number;
  /** In time order, so that a block's index is `year * season.length + slot`. */
  blocks: MonthBlock[];
}

export const times = <Item>(count: number, make: (index: number) => Item): Item[] =>
  Array.from({ length: count }, (_, index) => make(index));

export const sumOf = <Item>(items: Item[], of: (item: Item, index: number) => number): number =>
  items.reduce((sum, item, index) => sum + of(item, index), 0);

/** The month of the calendar, from 1 to 12, that a slot of the season stands for. */
export const monthOfSlot = ({ firstMonth }: Season, slot: number): number =>
  ((firstMonth - 1 + slot) % 12) + 1;

/** How many months lie between two slots. A whole year closes into a ring. */
export function slotDistance({ length }: Season, a: number, b: number): number {
  const apart = Math.abs(a - b);
  return length === 12 ? Math.min(apart, 12 - apart) : apart;
}

export function createTimeline(season: Season, firstYear: number, years: number): Timeline {
  const { calendar, firstMonth, length } = season;
  const start = monthStart(firstYear, firstMonth, calendar);
  const opening = (year: number, slot: number) =>
    (monthStart(firstYear + year, firstMonth + slot, calendar) - start) / DAY;
  const blocks = times(years, (year) =>
    times(length, (slot) => ({
      year,
      slot,
      from: opening(year, slot),
      to: opening(year, slot + 1),
    })),
  ).flat();
  return { season, firstYear, years, start, days: opening(years - 1, length), blocks };
}

export const blocksOfSlot = ({ blocks }: Timeline, slot: number): MonthBlock[] =>
  blocks.filter((block) => block.slot === slot);

/** Each slot's value averaged with those of the months beside it, at half the weight. */
export function smoothSlots(season: Season, values: number[]): number[] {
  return values.map((_, slot) => {
    const weights = values.map((value, other) =>
      Number.isFinite(value) ? Math.max(0, 2 - slotDistance(season, slot, other)) : 0,
    );
    const total = sumOf(weights, (weight, other) => (weight > 0 ? weight * values[other] : 0));
    return total / sumOf(weights, (weight) => weight) || 0;
  });
}

export function daysIn(blocks: MonthBlock[]): number {
  let days = 0;
  for (const { from, to } of blocks) days += to - from;
  return days;
}
