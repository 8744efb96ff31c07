import { createRandom, gammaPInverse } from '@qanat/stats';
import { standardizedPrecipitation, type MonthlyValues, type SpiSettings } from '../index.js';

export const present = (values: Float64Array) => values.filter((value) => !Number.isNaN(value));

export const deficitInputs = (rain: MonthlyValues, settings: SpiSettings = {}) => ({
  rain,
  calibration: settings.calibration,
  indices: Array.from({ length: 12 }, (_, i) => standardizedPrecipitation(rain, i + 1, settings)),
});

/** For each calendar month, the chance of no rain: July and August never have any. */
export const DESERT = [0.05, 0.05, 0.1, 0.2, 0.5, 0.7, 1, 1, 0.95, 0.6, 0.3, 0.1];

/** Independent months from January 1960. */
export function randomRain(years: number, rainless = DESERT.map(() => 0), seed = 1): MonthlyValues {
  const random = createRandom(seed);
  const values = Float64Array.from({ length: 12 * years }, (_, i) =>
    random.uniform() < rainless[i % 12]
      ? 0
      : 20 * (1 - rainless[i % 12]) * gammaPInverse(1.5, random.uniform()),
  );
  return { start: '1960-01', values };
}
