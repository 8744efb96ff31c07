import {
  DAY,
  formatTime,
  monthStart,
  stepDays,
  sunOnDay,
  variables,
  type Series,
} from '@qanat/hydro';
import { clamp, createRandom, type Random } from '@qanat/stats';

const { cos, exp, PI, round, sqrt } = Math;

const LAST_YEAR = 2024;

export const SYNTHETIC_DESERT = { latitude: 31, elevation: 490 };

const measured = ['tmax', 'tmin', 'rhmean', 'wind', 'radiation'] as const;
export type SyntheticWeather = Record<(typeof measured)[number], Series>;

/** Standard normal values of which each resembles the one before. */
function persistent(random: Random, correlation: number): () => number {
  let value = random.normal();
  return () => (value = correlation * value + sqrt(1 - correlation ** 2) * random.normal());
}

/**
 * Daily weather, up to 2024, of a desert with a strong summer wind, measured at 2 m. Windy
 * spells are dry, and cloudy days have a narrow range of temperature. It has no gaps.
 */
export function syntheticWeather({ years, seed = 1 }: { years: number; seed?: number }) {
  const [from, to] = [LAST_YEAR + 1 - years, LAST_YEAR + 1].map((year) =>
    monthStart(year, 1, 'gregorian'),
  );
  const axis = { start: formatTime(from, 'day'), step: 'day', calendar: 'gregorian' } as const;
  const random = createRandom(seed, 'synthetic-weather');
  const [warmth, gust, windySpell, cloud] = [0.75, 0.55, 0.985, 0.45].map((correlation) =>
    persistent(random, correlation),
  );
  const days = Array.from(stepDays(axis, (to - from) / DAY).dayOfYear, (dayOfYear) => {
    const summer = cos((2 * PI * (dayOfYear - 198)) / 365.25);
    const windiness = 0.85 * gust() + 0.53 * windySpell();
    const cover = 1 / (1 + exp(2.4 + 1.3 * summer - 1.5 * cloud()));
    const temperature = 21.5 + 12.5 * summer + 2.6 * warmth();
    const range = 15.5 - 8 * cover + clamp(1.3 * random.normal(), -5, 5);
    const dryness = 0.9 + 0.65 * summer + 0.16 * windiness - 1.5 * cover + 0.25 * random.normal();
    return {
      tmax: temperature + range / 2,
      tmin: temperature - range / 2,
      rhmean: 100 / (1 + exp(dryness)),
      wind: 2.7 * exp(0.42 * summer + 0.34 * windiness),
      radiation:
        (0.73 - 0.5 * cover) * sunOnDay(SYNTHETIC_DESERT.latitude, dayOfYear).extraterrestrial,
    };
  });
  const series = measured.map((variable) => {
    const values = Float64Array.from(days, (day) => round(10 * day[variable]) / 10);
    const { unit } = variables[variable];
    return [variable, { kind: 'series', name: variable, variable, unit, ...axis, values }];
  });
  return Object.fromEntries(series) as SyntheticWeather;
}
