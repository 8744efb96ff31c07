import { clockOf, indexRange, type Timed } from './axis.js';

/** For each bucket: when it begins, and its extremes (null if it holds no value). */
export interface Envelope {
  times: number[];
  min: (number | null)[];
  max: (number | null)[];
}

/**
 * A series cut into at most `buckets` near-equal parts for plotting. Every peak survives, and so
 * does every gap that fills a bucket. With no more values than buckets, each value is its own.
 */
export function downsample(
  series: Timed,
  { from, to, buckets }: { from?: number; to?: number; buckets: number },
): Envelope {
  const { values } = series;
  const { timeAt } = clockOf(series);
  const [first, end] = indexRange(series, from, to);
  const count = Math.min(Math.floor(buckets), end - first);
  const edge = (bucket: number) => first + Math.floor((bucket * (end - first)) / count);

  const envelope: Envelope = { times: [], min: [], max: [] };
  for (let bucket = 0; bucket < count; bucket++) {
    let min = Infinity;
    let max = -Infinity;
    for (let i = edge(bucket), stop = edge(bucket + 1); i < stop; i++) {
      if (values[i] < min) min = values[i];
      if (values[i] > max) max = values[i];
    }
    envelope.times.push(timeAt(edge(bucket)));
    envelope.min.push(min <= max ? min : null);
    envelope.max.push(min <= max ? max : null);
  }
  return envelope;
}
