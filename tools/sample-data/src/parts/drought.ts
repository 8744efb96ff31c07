import type { SamplePart } from '../sample-part.js';
import { syntheticOutline, syntheticRegion } from '../synthetic-region.js';

/** One whose record ends in a drought over part of the basin. */
const SEED = 7;

export function droughtPart(): SamplePart {
  const series = syntheticRegion({ seed: SEED });
  // One gauge was out of order for a summer.
  series[5].values.fill(NaN, 209, 213);
  return {
    series,
    runs: [
      {
        study: 'drought',
        title: 'Drought in the synthetic basin',
        inputs: { rain: series.map(({ name }) => name) },
        options: { outline: syntheticOutline() },
      },
    ],
  };
}
