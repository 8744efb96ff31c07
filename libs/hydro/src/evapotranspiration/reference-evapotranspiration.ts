import { hargreaves } from './hargreaves.js';
import { penmanMonteithAt, type Fallbacks, type Sources } from './penman-monteith.js';
import { stepDays } from './step-days.js';
import { sunThroughYear } from './sun.js';
import { weatherReader, type Site, type WeatherRecord } from './weather.js';

const { isNaN } = Number;

/** For each step, what each input was taken from; null where there is no result. */
export type StepSources = { [Input in keyof Sources]: (Sources[Input] | null)[] };

export interface PenmanMonteithRecord {
  /** mm in each step; NaN where a temperature is missing, and below zero where dew forms. */
  et0: Float64Array;
  /** The part of it that wind and dry air drive. */
  aerodynamic: Float64Array;
  sources: StepSources;
}

/** G of a month in MJ/m² a day (FAO-56 eqs. 43 and 44), from the neighbours that are known. */
function monthlySoilHeat(before: number, now: number, after: number): number {
  if (isNaN(before)) return isNaN(after) ? 0 : 0.14 * (after - now);
  return isNaN(after) ? 0.14 * (now - before) : 0.07 * (after - before);
}

/** FAO-56 Penman–Monteith for each day or month, each from the best inputs that it has. */
export function penmanMonteithRecord(
  weather: WeatherRecord,
  site: Site,
  fallbacks?: Fallbacks,
): PenmanMonteithRecord {
  const { length, step, columns } = weather;
  const { days, dayOfYear } = stepDays(weather, length);
  const suns = sunThroughYear(site.latitude);
  const dayAt = weatherReader(weather);
  const equation = penmanMonteithAt(site, fallbacks);
  const temperature = (i: number) => ((columns.tmax?.[i] ?? NaN) + (columns.tmin?.[i] ?? NaN)) / 2;

  const unknown = () => new Array<null>(length).fill(null);
  const sources: StepSources = { humidity: unknown(), radiation: unknown(), wind: unknown() };
  const et0 = new Float64Array(length).fill(NaN);
  const aerodynamic = et0.slice();
  for (let i = 0; i < length; i++) {
    if (isNaN(temperature(i))) continue;
    const soilHeat =
      step === 'month'
        ? monthlySoilHeat(temperature(i - 1), temperature(i), temperature(i + 1))
        : 0;
    const daily = equation(dayAt(i), suns[dayOfYear[i]], soilHeat);
    et0[i] = days[i] * daily.et0;
    aerodynamic[i] = days[i] * daily.aerodynamic;
    sources.humidity[i] = daily.humidity;
    sources.radiation[i] = daily.radiation;
    sources.wind[i] = daily.wind;
  }
  return { et0, aerodynamic, sources };
}

/** Hargreaves for each day or month, in mm; NaN where a temperature is missing. */
export function hargreavesRecord(weather: WeatherRecord, latitude: number): Float64Array {
  const { days, dayOfYear } = stepDays(weather, weather.length);
  const suns = sunThroughYear(latitude);
  const dayAt = weatherReader(weather);
  return new Float64Array(weather.length).map((_, i) => {
    const { tmax, tmin } = dayAt(i);
    return days[i] * hargreaves(tmax, tmin, suns[dayOfYear[i]].extraterrestrial);
  });
}
