import type { TimeAxis, Variable } from '../series/index.js';

export const weatherVariables = [
  'tmax',
  'tmin',
  'tmean',
  'tdew',
  'rhmax',
  'rhmin',
  'rhmean',
  'wind',
  'radiation',
  'sunshine',
] as const satisfies Variable[];

export type WeatherVariable = (typeof weatherVariables)[number];

/** One day's weather, or the mean day of a month, in standard units. NaN is not measured. */
export type DayWeather = Record<WeatherVariable, number>;

/** A station's weather by the day or month. Radiation and sunshine are per day at either step. */
export interface WeatherRecord extends TimeAxis {
  length: number;
  columns: Partial<Record<WeatherVariable, Float64Array>>;
}

export interface Site {
  /** Degrees, north positive. */
  latitude: number;
  /** Metres above sea level. */
  elevation: number;
  /** Metres between the ground and the anemometer. */
  windHeight: number;
}

/** A reader of the record's steps, for loops. */
export function weatherReader({ columns, length }: WeatherRecord): (index: number) => DayWeather {
  const absent = new Float64Array(length).fill(NaN);
  const [tmax, tmin, tmean, tdew, rhmax, rhmin, rhmean, wind, radiation, sunshine] =
    weatherVariables.map((variable) => columns[variable] ?? absent);
  return (i) => ({
    tmax: tmax[i],
    tmin: tmin[i],
    tmean: tmean[i],
    tdew: tdew[i],
    rhmax: rhmax[i],
    rhmin: rhmin[i],
    rhmean: rhmean[i],
    wind: wind[i],
    radiation: radiation[i],
    sunshine: sunshine[i],
  });
}
