import { formatNumber } from '@qanat/figures';
import {
  clockOf,
  countPresent,
  screenWeather,
  windFactor,
  yearStretches,
  type Site,
  type WeatherFault,
  type WeatherRecord,
  type WeatherVariable,
} from '@qanat/hydro';
import { InputError, mean, type Warning } from '@qanat/stats';
import { capitalised, counted, listed } from '../study/index.js';
import type { WeatherSeries } from './gather-weather.js';
import type { DatedFault } from './result.js';

/** When this share of a series is impossible, the fault is its unit and not its readings. */
const SYSTEMATIC_SHARE = 0.25;
const FEWEST_SYSTEMATIC = 5;
/** Mean speeds at 2 m, in m/s. FAO-56 calls 5 strong. */
const SUSPECT_WIND = 6;
const IMPOSSIBLE_WIND = 15;

const temperatureCure =
  'State the unit (°F or K) when reading the file, and check that no two columns are swapped.';
const humidityCure =
  'Humidity must be in percent: state its unit when reading the file, or multiply a fraction by 100.';
const cures: Record<WeatherVariable, string> = {
  tmax: temperatureCure,
  tmin: temperatureCure,
  tmean: temperatureCure,
  tdew: temperatureCure,
  rhmax: humidityCure,
  rhmin: humidityCure,
  rhmean: humidityCure,
  wind: 'If it is in km/h, km/day, knots or mph, state that unit when reading the file.',
  radiation: 'Check the latitude and its sign, and state the unit if it is W/m² or J/cm².',
  sunshine: 'Check the latitude and its sign, and state the unit if it is not hours.',
};

const nameOf = (all: WeatherSeries[], variable: WeatherVariable) =>
  all.find((series) => series.variable === variable)?.name ?? variable;

const present = (values: Float64Array) => values.filter((value) => !Number.isNaN(value));

function isSystematic(
  { variables: [variable], indices }: WeatherFault,
  { columns }: WeatherRecord,
) {
  const count = countPresent(columns[variable] ?? new Float64Array());
  return (
    indices.length === count ||
    (indices.length >= FEWEST_SYSTEMATIC && indices.length > SYSTEMATIC_SHARE * count)
  );
}

/** A speed in the wrong unit is seldom impossible on any one day, but a whole year of it is. */
function checkWind(weather: WeatherRecord, name: string, windHeight: number): Warning[] {
  const { wind } = weather.columns;
  if (!wind) return [];
  const { label } = clockOf(weather);
  const windy = yearStretches({ ...weather, values: wind })
    .map(({ year, from, to }) => {
      const speed = windFactor(windHeight) * mean(present(wind.subarray(from, to)));
      return { year, from, to, speed };
    })
    .filter(({ speed }) => speed > SUSPECT_WIND);
  if (windy.length === 0) return [];
  const speed = mean(windy.map((year) => year.speed));
  const found =
    `"${name}" averages ${formatNumber(speed, { decimals: 1 })} m/s at 2 m in ` +
    `${listed(windy.map(({ year }) => String(year)))} (between ${label(windy[0].from)} and ` +
    `${label(windy[windy.length - 1].to - 1)})`;
  if (speed > IMPOSSIBLE_WIND) {
    throw new InputError('WRONG_UNIT', `${found}, which no farmland does. ${cures.wind}`);
  }
  const message = `${found}, which few places do. ${cures.wind} Check the height of the anemometer too.`;
  return [{ code: 'WIND_UNIT_SUSPECT', message }];
}

function checkMinimumHumidity({ columns: { rhmin, rhmax } }: WeatherRecord, name: string): void {
  const isFraction = rhmin?.every((value) => !(value > 1)) && rhmax?.some((value) => value > 30);
  if (isFraction) throw new InputError('WRONG_UNIT', `"${name}" never exceeds 1. ${cures.rhmin}`);
}

/** Drops and names impossible values. Refuses a series that is impossible too often to be a slip. */
export function checkWeather(
  given: WeatherRecord,
  all: WeatherSeries[],
  { latitude, windHeight }: Pick<Site, 'latitude' | 'windHeight'>,
): { weather: WeatherRecord; faults: DatedFault[]; warnings: Warning[] } {
  const { weather, faults } = screenWeather(given, latitude);
  const { label } = clockOf(given);
  const dated = faults.map(({ indices, ...fault }) => ({ ...fault, times: indices.map(label) }));
  const warnings = dated.map(({ description, variables, times }, index) => {
    const names = listed(variables.map((variable) => `"${nameOf(all, variable)}"`));
    const found = `${capitalised(description)} in ${names}, on ${counted(times.length, given.step)}: ${listed(times)}.`;
    if (isSystematic(faults[index], given)) {
      throw new InputError('IMPOSSIBLE_WEATHER', `${found} ${cures[variables[0]]}`);
    }
    return { code: 'IMPOSSIBLE_WEATHER', message: `${found} These values count as missing.` };
  });
  checkMinimumHumidity(weather, nameOf(all, 'rhmin'));
  warnings.push(...checkWind(weather, nameOf(all, 'wind'), windHeight));
  return { weather, faults: dated, warnings };
}
