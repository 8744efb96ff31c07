import { indexAt, parseTime } from '@qanat/hydro';
import type { SamplePart } from '../sample-part.js';
import { syntheticRiver } from '../synthetic-river.js';

const SEED = 12;

/** The first and last day of each spell in which the gauge was out of order. */
const outages = [
  ['1981-07-14', '1981-08-02'],
  ['1993-09-03', '1993-09-08'],
  ['2006-11-20', '2006-12-01'],
  ['2015-06-09', '2015-06-11'],
];

export function floodPart(): SamplePart {
  const river = syntheticRiver({ years: 50, seed: SEED });
  for (const outage of outages) {
    const [first, last] = outage.map((day) => indexAt(river, parseTime(day)));
    river.values.fill(NaN, first, last + 1);
  }
  const station = {
    id: 'SYNTHETIC-RIVER',
    name: 'Synthetic river gauge',
    latitude: 36.2,
    longitude: 53.1,
    elevation: 420,
  };
  return {
    series: [{ ...river, station }],
    runs: [
      {
        study: 'flood',
        title: 'Flood peak and volume of the synthetic river',
        inputs: { record: [river.name] },
        options: {},
      },
      {
        study: 'flood-events',
        title: 'Two floods a year of the synthetic river',
        inputs: { record: [river.name] },
        options: { perYear: 2 },
      },
      {
        study: 'marginal',
        title: 'Annual low flows of the synthetic river',
        inputs: { record: [river.name] },
        // From April, so that no dry season is cut in two.
        options: { tail: 'lower', waterYearStart: 4 },
      },
    ],
  };
}
