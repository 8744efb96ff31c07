import type { Series } from '@qanat/hydro';
import { createRandom } from '@qanat/stats';
import { syntheticRain } from './synthetic-rain.js';

const { exp, floor } = Math;

const HOURS_A_YEAR = 8766;
const TIP_MM = 0.2;
/** How much the logarithm of the rain varies from hour to hour within a storm. */
const GUSTINESS = 0.8;

/** Hourly rain as a tipping bucket records it: in whole tips, so that light rain has dry hours. */
export function syntheticRainGauge({ years = 10, seed = 1 } = {}): Series {
  const random = createRandom(seed, 'rain-gauge');
  let bucket = 0;
  const values = syntheticRain(years * HOURS_A_YEAR, random).map((rain) => {
    if (rain === 0) return 0;
    bucket += rain * exp(GUSTINESS * (random.normal() - GUSTINESS / 2));
    const tips = floor(bucket / TIP_MM);
    bucket -= tips * TIP_MM;
    return Number((tips * TIP_MM).toFixed(1));
  });
  return {
    kind: 'series',
    name: 'Synthetic hourly rain',
    variable: 'precipitation',
    unit: 'mm',
    step: 'hour',
    calendar: 'gregorian',
    start: '2005-10-01T00:00',
    values,
  };
}
