import { HOUR, monthStart, formatTime, type Series } from '@qanat/hydro';
import { createRandom } from '@qanat/stats';
import { season, syntheticRain } from './synthetic-rain.js';

const { min, round } = Math;

const LAST_YEAR = 2024;
const AREA_KM2 = 1400;
const SOIL_CAPACITY_MM = 140;
const MEAN_EVAPORATION_MM_AN_HOUR = 0.095;

/** The share of runoff that takes each path to the gauge, and the time constant of the path. */
const paths = [
  { share: 0.55, hours: 13 },
  { share: 0.22, hours: 110 },
  { share: 0.23, hours: 1900 },
];
const CHANNEL_HOURS = 9;

/**
 * Hourly flow (m³/s) from hourly rain. The wetter the soil, the more rain runs off; the runoff
 * drains through three linear stores (surface, subsoil, groundwater) and then the channel.
 */
function routeRain(rain: Float64Array): Float64Array {
  const stores = paths.map(() => 0);
  let soil = 0;
  let channel = 0;
  return rain.map((depth, hour) => {
    const wetness = min(1, soil / SOIL_CAPACITY_MM);
    const runoff = depth * (0.06 + 0.94 * wetness * wetness);
    const evaporation = MEAN_EVAPORATION_MM_AN_HOUR * (1 + 0.75 * season(hour, 290)) * wetness;
    soil += depth - runoff - evaporation;
    for (let path = 0; path < paths.length; path++) {
      stores[path] += paths[path].share * runoff;
      const drained = stores[path] / paths[path].hours;
      stores[path] -= drained;
      channel += drained;
    }
    const outflow = channel / CHANNEL_HOURS;
    channel -= outflow;
    return (outflow * AREA_KM2) / 3.6;
  });
}

/** Three significant digits, as gauging agencies publish. */
function asPublished(flow: number): number {
  const scale = flow >= 100 ? 1 : flow >= 10 ? 10 : flow >= 1 ? 100 : 1000;
  return round(flow * scale) / scale;
}

export interface SyntheticRiverOptions {
  /** Whole water years, the last of which ends in September 2024. */
  years: number;
  seed?: number;
  step?: 'day' | 'hour';
}

/** The flow of a rain-fed river with winter floods and dry summers. It has no gaps. */
export function syntheticRiver({ years, seed = 1, step = 'day' }: SyntheticRiverOptions): Series {
  const october = (year: number) => monthStart(year, 10, 'gregorian');
  const start = october(LAST_YEAR - years);
  // One year more is simulated and dropped, so that the record does not begin with empty stores.
  const hoursFrom = (time: number) => (october(LAST_YEAR) - time) / HOUR;
  const rain = syntheticRain(
    hoursFrom(october(LAST_YEAR - years - 1)),
    createRandom(seed, 'synthetic-river'),
  );
  const hourly = routeRain(rain).subarray(-hoursFrom(start));

  const stepHours = step === 'day' ? 24 : 1;
  const values = new Float64Array(hourly.length / stepHours).map((_, index) => {
    let sum = 0;
    for (let i = 0; i < stepHours; i++) sum += hourly[index * stepHours + i];
    return asPublished(sum / stepHours);
  });
  return {
    kind: 'series',
    name: 'Synthetic river',
    variable: 'discharge',
    unit: 'm³/s',
    step,
    calendar: 'gregorian',
    start: formatTime(start, step),
    values,
  };
}
