import { indexAt, parseTime } from '@qanat/hydro';
import type { SamplePart } from '../sample-part.js';
import { syntheticRainNetwork } from '../synthetic-rain-network.js';

/** The gauge, and the first and last day of each spell in which it was out of order. */
const outages = [
  [2, '1998-02-01', '1998-09-30'],
  [5, '2011-11-14', '2011-12-02'],
] as const;

export function rainfallPart(): SamplePart {
  const series = syntheticRainNetwork({ climate: 'temperate', gauges: 8, years: 30 });
  for (const [gauge, ...outage] of outages) {
    const [first, last] = outage.map((day) => indexAt(series[gauge], parseTime(day)));
    series[gauge].values.fill(NaN, first, last + 1);
  }
  return {
    series,
    runs: [
      {
        study: 'rainfall',
        title: 'More daily rain for the synthetic network',
        inputs: { gauges: series.map(({ name }) => name) },
        options: { replicates: 50 },
      },
    ],
  };
}
