import type { RainRecord } from './network.js';
import { blocksOfSlot, daysIn, times, type MonthBlock } from './timeline.js';

const { ceil, imul, min, sqrt } = Math;

/** A correlation needs this many wet days at each gauge, and as many dry ones. */
const LEAST_OF_EACH = 5;

/** Every pair of gauges once, in the order of all lists of pairs. */
export const gaugePairs = (count: number): [number, number][] =>
  times(count, (b) => times(b, (a): [number, number] => [a, b])).flat();

/** Days on which both gauges reported: n10 is wet at the first and dry at the second. */
export interface Agreement {
  n00: number;
  n01: number;
  n10: number;
  n11: number;
}

function countBits(word: number): number {
  const twos = word - ((word >>> 1) & 0x55555555);
  const fours = (twos & 0x33333333) + ((twos >>> 2) & 0x33333333);
  return imul((fours + (fours >>> 4)) & 0x0f0f0f0f, 0x01010101) >>> 24;
}

function countShared(a: Int32Array, b: Int32Array): number {
  let count = 0;
  for (let i = 0; i < a.length; i++) count += countBits(a[i] & b[i]);
  return count;
}

/** A gauge's wet and dry days within `blocks`, as a bit for each day. */
function dayBits(rain: Float64Array, wetAbove: number, blocks: MonthBlock[]) {
  const words = ceil(daysIn(blocks) / 32);
  const [wet, dry] = [new Int32Array(words), new Int32Array(words)];
  let place = 0;
  for (const { from, to } of blocks) {
    for (let day = from; day < to; day++, place++) {
      wet[place >> 5] |= Number(rain[day] > wetAbove) << place;
      dry[place >> 5] |= Number(rain[day] <= wetAbove) << place;
    }
  }
  return { wet, dry };
}

/** For each pair, how its wet and dry days agree within `blocks`. */
export function agreements({ gauges, wetAbove }: RainRecord, blocks: MonthBlock[]): Agreement[] {
  const bits = gauges.map((rain) => dayBits(rain, wetAbove, blocks));
  return gaugePairs(gauges.length).map(([a, b]) => ({
    n00: countShared(bits[a].dry, bits[b].dry),
    n01: countShared(bits[a].dry, bits[b].wet),
    n10: countShared(bits[a].wet, bits[b].dry),
    n11: countShared(bits[a].wet, bits[b].wet),
  }));
}

const isInformative = ({ n00, n01, n10, n11 }: Agreement) =>
  min(n00 + n01, n10 + n11, n00 + n10, n01 + n11) >= LEAST_OF_EACH;

/** Pearson's correlation of the two wet-day indicators; NaN with too few wet or dry days. */
export function occurrenceCorrelation(counts: Agreement): number {
  const { n00, n01, n10, n11 } = counts;
  if (!isInformative(counts)) return NaN;
  return (n00 * n11 - n01 * n10) / sqrt((n00 + n01) * (n10 + n11) * (n00 + n10) * (n01 + n11));
}

export function yuleQ(counts: Agreement): number {
  const { n00, n01, n10, n11 } = counts;
  return isInformative(counts) ? (n00 * n11 - n01 * n10) / (n00 * n11 + n01 * n10) : NaN;
}

/** A series within some blocks, with what lets a sum skip its many zeros. */
interface SparseDays {
  /** With zero for a missing day. */
  values: Float64Array;
  nonZero: Int32Array;
  missing: Int32Array;
  isMissing: Uint8Array;
  sum: number;
  squares: number;
}

function sparseDays(series: Float64Array, blocks: MonthBlock[]): SparseDays {
  const length = daysIn(blocks);
  const values = new Float64Array(length);
  const isMissing = new Uint8Array(length);
  // Days with a value fill this from the front, and missing days from the back.
  const places = new Int32Array(length);
  let [place, front, back] = [0, 0, length];
  let sum = 0;
  let squares = 0;
  for (const { from, to } of blocks) {
    for (let day = from; day < to; day++, place++) {
      const value = series[day];
      if (value > 0) {
        values[place] = value;
        places[front++] = place;
        sum += value;
        squares += value * value;
      } else if (value !== 0) {
        isMissing[place] = 1;
        places[--back] = place;
      }
    }
  }
  const [nonZero, missing] = [places.subarray(0, front), places.subarray(back)];
  return { values, nonZero, missing, isMissing, sum, squares };
}

/** The sums of `own` over the days on which `other` reported too. */
function sharedSums(own: SparseDays, { missing }: SparseDays) {
  let { sum, squares } = own;
  let days = own.values.length - own.missing.length;
  let wetDays = own.nonZero.length;
  for (let i = 0; i < missing.length; i++) {
    const value = own.values[missing[i]];
    days -= 1 - own.isMissing[missing[i]];
    if (value > 0) wetDays--;
    sum -= value;
    squares -= value * value;
  }
  return { days, wetDays, sum, spread: squares - (sum * sum) / days };
}

/** Pearson's correlation over the days that both have, zeros included; NaN with too few wet days. */
function dailyCorrelation(a: SparseDays, b: SparseDays): number {
  const [first, second] = [sharedSums(a, b), sharedSums(b, a)];
  const spreads = first.spread * second.spread;
  if (min(first.wetDays, second.wetDays) < LEAST_OF_EACH || !(spreads > 0)) return NaN;
  const { nonZero, values } = a;
  const others = b.values;
  let products = 0;
  for (let i = 0; i < nonZero.length; i++) products += values[nonZero[i]] * others[nonZero[i]];
  return (products - (first.sum * second.sum) / first.days) / sqrt(spreads);
}

export function dailyCorrelations({ gauges }: RainRecord, blocks: MonthBlock[]): number[] {
  const days = gauges.map((rain) => sparseDays(rain, blocks));
  return gaugePairs(gauges.length).map(([a, b]) => dailyCorrelation(days[a], days[b]));
}

/** The correlation of one gauge's rain with the next day's. */
export function dayToDayCorrelation(rain: Float64Array, blocks: MonthBlock[]): number {
  let [days, wetFirst, wetNext] = [0, 0, 0];
  // Not destructured: V8 would then allocate a number for every addition.
  let sumFirst = 0;
  let sumNext = 0;
  let squaresFirst = 0;
  let squaresNext = 0;
  let products = 0;
  for (const { from, to } of blocks) {
    const end = min(to, rain.length - 1);
    for (let day = from; day < end; day++) {
      const first = rain[day];
      const next = rain[day + 1];
      if (!(first + next >= 0)) continue;
      days++;
      // Counted no further than needed, since the processor cannot guess which days are wet.
      if (wetFirst < LEAST_OF_EACH && first > 0) wetFirst++;
      if (wetNext < LEAST_OF_EACH && next > 0) wetNext++;
      sumFirst += first;
      sumNext += next;
      squaresFirst += first * first;
      squaresNext += next * next;
      products += first * next;
    }
  }
  const spreads = (squaresFirst - sumFirst ** 2 / days) * (squaresNext - sumNext ** 2 / days);
  if (min(wetFirst, wetNext) < LEAST_OF_EACH || !(spreads > 0)) return NaN;
  return (products - (sumFirst * sumNext) / days) / sqrt(spreads);
}

/** By slot and then by pair. */
export function occurrenceCorrelations(record: RainRecord): number[][] {
  const { timeline } = record;
  return times(timeline.season.length, (slot) =>
    agreements(record, blocksOfSlot(timeline, slot)).map(occurrenceCorrelation),
  );
}
