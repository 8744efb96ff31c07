import type { SamplePart } from '../sample-part.js';
import { syntheticRainGauge } from '../synthetic-rain-gauge.js';

export function stormPart(): SamplePart {
  const rain = syntheticRainGauge({ years: 15, seed: 7 });
  const station = {
    id: 'SYNTHETIC-HOURLY',
    name: 'Synthetic recording rain gauge',
    latitude: 36.1,
    longitude: 53.2,
    elevation: 780,
  };
  return {
    series: [{ ...rain, station }],
    runs: [
      {
        study: 'storm-events',
        title: 'Storms of 20 mm or more at the synthetic rain gauge',
        inputs: { record: [rain.name] },
        options: { minDepth: 20 },
      },
      {
        study: 'storms',
        title: 'Storms of the synthetic rain gauge',
        inputs: { record: [rain.name] },
        options: { minDepth: 10 },
      },
    ],
  };
}
