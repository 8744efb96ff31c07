import {
  alignSeries,
  stepDays,
  stepsPerYear,
  weatherVariables,
  type Aggregate,
  type Series,
  type WeatherRecord,
  type WeatherVariable,
} from '@qanat/hydro';
import { InputError, type Warning } from '@qanat/stats';
import { toCommonStep, usualAggregate, valuesOnAxis } from '../common/common-step.js';
import type { Inputs } from '../study/index.js';
import type { Et0Options } from './options.js';

export interface WeatherSeries extends Series {
  variable: WeatherVariable;
  /** Of gaps in the readings that its days were made from. */
  warnings: Warning[];
}

const isWithinDay = ({ step }: Series) => stepsPerYear(step) > stepsPerYear('day');

const dailyExtremes: Partial<Record<WeatherVariable, Aggregate>> = {
  tmax: 'max',
  tmin: 'min',
  rhmax: 'max',
  rhmin: 'min',
};
/** Readings within a day hold its extremes too. */
const readFrom: Partial<Record<WeatherVariable, WeatherVariable>> = {
  tmax: 'tmean',
  tmin: 'tmean',
  rhmax: 'rhmean',
  rhmin: 'rhmean',
};

/** The most that a single day can hold. Series of longer steps hold totals of these variables. */
const mostInDay: Partial<Record<WeatherVariable, number>> = { sunshine: 24, radiation: 50 };

/** The inputs that hold any value, by the day or the month. */
export function weatherSeries(inputs: Inputs, maxMissing: number): WeatherSeries[] {
  const given = (variable?: WeatherVariable) =>
    (variable && inputs[variable])
      ?.filter((input) => input.kind === 'series')
      .find(({ values }) => values.some((value) => !Number.isNaN(value)));
  return weatherVariables.flatMap((variable) => {
    const readings = given(readFrom[variable]);
    const found = given(variable) ?? (readings && isWithinDay(readings) ? readings : undefined);
    if (!found) return [];
    if (found.step === 'year') {
      throw new InputError(
        'STEP_TOO_COARSE',
        `"${found.name}" is yearly, and evapotranspiration follows the seasons. ` +
          'Give daily or monthly weather.',
      );
    }
    const how = (series: Series) => dailyExtremes[variable] ?? usualAggregate(series);
    const step = isWithinDay(found) ? 'day' : undefined;
    const { series, warnings } = toCommonStep([{ ...found, variable }], { step, maxMissing }, how);
    return [{ ...series[0], variable, warnings }];
  });
}

/** The temperatures that the method works from, whose shared period is that of the result. */
export function temperaturesOf(all: WeatherSeries[], method: Et0Options['method']) {
  const holding = (...names: WeatherVariable[]) => all.filter((s) => names.includes(s.variable));
  const [means, extremes] = [holding('tmean'), holding('tmax', 'tmin')];
  if (method === 'thornthwaite' && means.length > 0) return means;
  if (extremes.length === 2) return extremes;
  const lacking =
    extremes.length === 0
      ? 'Neither the maximum nor the minimum temperature is given'
      : `The ${extremes[0].variable === 'tmax' ? 'minimum' : 'maximum'} temperature is missing`;
  throw new InputError(
    'TEMPERATURE_NEEDED',
    `${lacking}. Give both tmax and tmin; with the mean alone, choose Thornthwaite’s method.`,
  );
}

/** Whether a monthly series gives sunshine or radiation for the mean day, and not in total. */
const holdsDailyMeans = ({ variable, values }: WeatherSeries) =>
  values.every((value) => !(value > (mostInDay[variable] ?? Infinity)));

/** The weather over the period of the temperatures, at the longest step among the series. */
export function gatherWeather(
  all: WeatherSeries[],
  temperatures: WeatherSeries[],
  maxMissing: number,
): { weather: WeatherRecord; warnings: Warning[] } {
  const { series, warnings } = toCommonStep(all, { maxMissing });
  const [axis] = alignSeries(temperatures.map((each) => series[all.indexOf(each)]));
  const { start, step, calendar } = axis;
  const { length } = axis.values;
  const { days } = stepDays(axis, length);

  const columns = all.map((given, index) => {
    // Refuses a series that shares no time with the temperatures.
    alignSeries([axis, series[index]]);
    const values = valuesOnAxis(series[index], axis, length);
    const isTotal = given.step === 'day' ? given.variable in mostInDay : !holdsDailyMeans(given);
    return [given.variable, isTotal ? values.map((value, i) => value / days[i]) : values];
  });
  const weather = { start, step, calendar, length, columns: Object.fromEntries(columns) };
  // Readings that give both of a day's extremes have their gaps told once.
  const told = [...all.flatMap((each) => each.warnings), ...warnings];
  return { weather, warnings: [...new Map(told.map((each) => [each.message, each])).values()] };
}

/** A column of the record as a series of its variable would hold it. */
export function asStepValues(weather: WeatherRecord, variable: WeatherVariable): Float64Array {
  const values = weather.columns[variable] ?? new Float64Array(weather.length).fill(NaN);
  if (!(variable in mostInDay)) return values;
  const { days } = stepDays(weather, weather.length);
  return values.map((value, i) => value * days[i]);
}

/** The record's columns as series again, under the names of those that they came from. */
export function toSeries(weather: WeatherRecord, all: WeatherSeries[]): WeatherSeries[] {
  const { start, step, calendar } = weather;
  return all.map((series) => ({
    ...series,
    ...{ start, step, calendar },
    values: asStepValues(weather, series.variable),
  }));
}

/** The mean day of each month of a daily record. */
export function toMonthlyWeather(
  weather: WeatherRecord,
  all: WeatherSeries[],
  maxMissing: number,
): { weather: WeatherRecord; warnings: Warning[] } {
  if (weather.step === 'month') return { weather, warnings: [] };
  const { series, warnings } = toCommonStep(
    toSeries(weather, all),
    { step: 'month', maxMissing },
    () => 'mean',
  );
  const [{ start, step, calendar, values }] = series;
  const columns = Object.fromEntries(all.map(({ variable }, i) => [variable, series[i].values]));
  return { weather: { start, step, calendar, length: values.length, columns }, warnings };
}
