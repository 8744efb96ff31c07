import { InputError } from '@qanat/stats';
import {
  aggregateSeries,
  DAY,
  parseTime,
  stepLabel,
  stepsPerYear,
  timeLabel,
  unbrokenStretches,
  waterYearOf,
  type Series,
  type Stretch,
} from '../series/index.js';
import { createTimeline, type Season, type Timeline } from './timeline.js';

const { max, min } = Math;

/** What a gauge needs to be modelled, and the most that a record may span. */
const gaugeNeeds = { years: 5, wetDays: 30, mostYears: 200 };

const SHORTEST_MONTH = 28;

/** Daily rain (mm) on one timeline: observed or simulated. NaN is missing or out of season. */
export interface RainRecord {
  timeline: Timeline;
  /** A day is wet above this depth. */
  wetAbove: number;
  gauges: Float64Array[];
}

export interface RainNetwork {
  record: RainRecord;
  /** For each gauge of the record, its index among the series given. */
  sources: number[];
  leftOut: { name: string; reason: string }[];
}

function toDaily(series: Series): Series {
  if (stepsPerYear(series.step) < stepsPerYear('day')) {
    throw new InputError(
      'STEP_TOO_COARSE',
      `"${series.name}" is ${stepLabel(series.step)}, and the generator works day by day. ` +
        'Give daily or finer rain.',
    );
  }
  const negative = series.values.findIndex((value) => value < 0);
  if (negative >= 0) {
    throw new InputError(
      'NEGATIVE_RAIN',
      `"${series.name}" has ${series.values[negative]} mm on ${timeLabel(series, negative)}. ` +
        'Correct the value, or mark it as missing.',
    );
  }
  return series.step === 'day' ? series : aggregateSeries(series, 'day', { how: 'sum' }).series;
}

/** The seasons from the first to the last in which any of the series has a value. */
function spanningTimeline(all: Series[], season: Season): Timeline {
  const yearAt = ({ start }: Series, day: number) =>
    waterYearOf(parseTime(start) + day * DAY, season.firstMonth, season.calendar);
  const first = min(
    ...all.map((series) => yearAt(series, series.values.findIndex(Number.isFinite))),
  );
  const last = max(
    ...all.map((series) => yearAt(series, series.values.findLastIndex(Number.isFinite))),
  );
  if (last - first >= gaugeNeeds.mostYears) {
    throw new InputError(
      'TOO_LARGE',
      `The records span ${first} to ${last}, and the limit is ${gaugeNeeds.mostYears} years. ` +
        'Cut them to a shorter period.',
    );
  }
  const whole = createTimeline(season, first, last - first + 1);
  const laid = all.map((series) => layOn(whole, series));
  const years = whole.blocks
    .filter(({ from, to }) => laid.some((rain) => rain.subarray(from, to).some(Number.isFinite)))
    .map(({ year }) => year);
  if (years.length === 0) return whole;
  return createTimeline(season, first + years[0], years[years.length - 1] - years[0] + 1);
}

function layOn({ start, days, blocks }: Timeline, series: Series): Float64Array {
  const offset = Math.round((start - parseTime(series.start)) / DAY);
  const rain = new Float64Array(days).fill(NaN);
  for (const { from, to } of blocks) {
    for (let day = from; day < to; day++) rain[day] = series.values[day + offset] ?? NaN;
  }
  return rain;
}

function shortcoming(series: Series, season: Season, wetAbove: number): string | null {
  if (!series.values.some(Number.isFinite)) return 'it has no values';
  const rain = layOn(spanningTimeline([series], season), series).filter(Number.isFinite);
  const needed = gaugeNeeds.years * season.length * SHORTEST_MONTH;
  if (rain.length < needed) {
    return `it has ${rain.length} days of record and needs ${needed}, about ${gaugeNeeds.years} years`;
  }
  const wetDays = rain.filter((value) => value > wetAbove).length;
  if (wetDays < gaugeNeeds.wetDays) {
    return `it has ${wetDays} wet days and needs ${gaugeNeeds.wetDays}`;
  }
  return rain.length - wetDays < gaugeNeeds.wetDays ? 'it has almost no dry days' : null;
}

/** Lays the gauges on one timeline. They need not cover the same years; short ones are left out. */
export function prepareRainNetwork(all: Series[], season: Season, wetAbove: number): RainNetwork {
  const daily = all.map(toDaily);
  const reasons = daily.map((series) => shortcoming(series, season, wetAbove));
  const sources = reasons.flatMap((reason, index) => (reason === null ? [index] : []));
  const leftOut = reasons.flatMap((reason, index) =>
    reason === null ? [] : [{ name: all[index].name, reason }],
  );
  if (sources.length === 0) {
    const example = leftOut.slice(0, 1).map(({ name, reason }) => ` Of "${name}": ${reason}.`);
    throw new InputError(
      'RECORD_TOO_SHORT',
      `No gauge has enough data.${example.join('')} Give a longer record, or widen the season.`,
    );
  }
  const kept = sources.map((index) => daily[index]);
  const timeline = spanningTimeline(kept, season);
  const gauges = kept.map((series) => layOn(timeline, series));
  return { record: { timeline, wetAbove, gauges }, sources, leftOut };
}

/** For each gauge, the stretches of days on which it reported. */
export const coverageOf = ({ gauges }: RainRecord): Stretch[][] => gauges.map(unbrokenStretches);

/** Blanks a simulated record wherever the observed one has gaps, so that the two compare fairly. */
export function blankGaps(record: RainRecord, coverage: Stretch[][]): RainRecord {
  record.gauges.forEach((rain, gauge) => {
    let gapStart = 0;
    for (const { from, to } of coverage[gauge]) {
      rain.fill(NaN, gapStart, from);
      gapStart = to;
    }
    rain.fill(NaN, gapStart);
  });
  return record;
}
