import { stepDays } from './step-days.js';
import { sunThroughYear, type Sun } from './sun.js';
import {
  weatherReader,
  type DayWeather,
  type WeatherRecord,
  type WeatherVariable,
} from './weather.js';

/** Steps whose weather cannot be. */
export interface WeatherFault {
  /** What is wrong, as it reads inside a sentence. */
  description: string;
  /** The values that were dropped. */
  variables: WeatherVariable[];
  indices: number[];
}

interface Rule extends Omit<WeatherFault, 'indices'> {
  isBroken(day: DayWeather, sun: Sun): boolean;
}

/** Twilight and refraction, which the geometry leaves out, give this much more: hours or MJ/m². */
const TWILIGHT = 1;
/** In m/s. No lowland station has kept up such a mean for a whole day. */
const FASTEST_WIND = 40;

const range = (
  variable: WeatherVariable,
  low: number,
  high: number,
  description: string,
): Rule => ({
  description,
  variables: [variable],
  isBroken: (day) => day[variable] < low || day[variable] > high,
});

const temperature = (variable: WeatherVariable, name: string) =>
  range(variable, -90, 60, `${name} outside −90 to 60 °C`);

const humidity = (variable: WeatherVariable, name: string, lowest: number) => [
  range(variable, -Infinity, 100, `${name} humidity over 100%`),
  range(variable, lowest, Infinity, `${name} humidity below ${lowest}%`),
];

/** In order: a value that one rule drops cannot break a later one. */
const rules: Rule[] = [
  temperature('tmax', 'maximum temperature'),
  temperature('tmin', 'minimum temperature'),
  temperature('tmean', 'mean temperature'),
  temperature('tdew', 'dew point'),
  {
    description: 'minimum temperature above the maximum',
    variables: ['tmax', 'tmin'],
    isBroken: ({ tmax, tmin }) => tmin > tmax,
  },
  {
    description: 'dew point above the maximum temperature',
    variables: ['tdew'],
    isBroken: ({ tmax, tdew }) => tdew > tmax,
  },
  // A desert afternoon can reach 1%, but no whole day stays there: such a value is a fraction.
  ...humidity('rhmax', 'maximum', 1.5),
  ...humidity('rhmin', 'minimum', 0),
  ...humidity('rhmean', 'mean', 1.5),
  {
    description: 'minimum humidity above the maximum',
    variables: ['rhmax', 'rhmin'],
    isBroken: ({ rhmax, rhmin }) => rhmin > rhmax,
  },
  range('wind', 0, FASTEST_WIND, `mean wind outside 0 to ${FASTEST_WIND} m/s`),
  range('radiation', 0, Infinity, 'negative radiation'),
  {
    description: 'more radiation than reaches the top of the atmosphere',
    variables: ['radiation'],
    isBroken: ({ radiation }, sun) => radiation > sun.extraterrestrial + TWILIGHT,
  },
  range('sunshine', 0, Infinity, 'negative sunshine'),
  {
    description: 'more sunshine than the day is long',
    variables: ['sunshine'],
    isBroken: ({ sunshine }, sun) => sunshine > sun.daylightHours + TWILIGHT,
  },
];

/** A copy of the record in which impossible values are missing, and what was wrong with them. */
export function screenWeather(
  given: WeatherRecord,
  latitude: number,
): { weather: WeatherRecord; faults: WeatherFault[] } {
  const columns: WeatherRecord['columns'] = Object.fromEntries(
    Object.entries(given.columns).map(([variable, values]) => [variable, values.slice()]),
  );
  const { dayOfYear } = stepDays(given, given.length);
  const suns = sunThroughYear(latitude);
  const dayAt = weatherReader(given);
  const applying = rules.filter(({ variables }) => variables.every((name) => name in columns));
  const faults = applying.map(({ description, variables }): WeatherFault => ({
    description,
    variables,
    indices: [],
  }));
  for (let i = 0; i < given.length; i++) {
    const day = dayAt(i);
    for (let rule = 0; rule < applying.length; rule++) {
      if (!applying[rule].isBroken(day, suns[dayOfYear[i]])) continue;
      faults[rule].indices.push(i);
      for (const variable of faults[rule].variables) {
        day[variable] = NaN;
        columns[variable]?.fill(NaN, i, i + 1);
      }
    }
  }
  return {
    weather: { ...given, columns },
    faults: faults.filter(({ indices }) => indices.length > 0),
  };
}
