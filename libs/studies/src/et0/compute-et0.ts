import {
  clockOf,
  hargreavesRecord,
  monthlyPotentialEvapotranspiration,
  penmanMonteithRecord,
  type PenmanMonteithRecord,
  type Site,
  type WeatherRecord,
  type WeatherVariable,
} from '@qanat/hydro';
import { finiteOrNull, InputError, type Warning } from '@qanat/stats';
import { valuesOnAxis } from '../common/common-step.js';
import { capitalised, counted, listed, type Inputs, type Outcome } from '../study/index.js';
import { checkWeather } from './check-weather.js';
import {
  asStepValues,
  gatherWeather,
  temperaturesOf,
  toMonthlyWeather,
  toSeries,
  weatherSeries,
  type WeatherSeries,
} from './gather-weather.js';
import type { Et0Options } from './options.js';
import type { Et0Result } from './result.js';
import { sourceUses } from './sources.js';

const humidityPassedOver: Record<Et0Options['humidityFrom'], WeatherVariable[]> = {
  best: [],
  extremes: ['tdew'],
  mean: ['tdew', 'rhmax', 'rhmin'],
  temperature: ['tdew', 'rhmax', 'rhmin', 'rhmean'],
};
const radiationPassedOver: Record<Et0Options['radiationFrom'], WeatherVariable[]> = {
  best: [],
  sunshine: ['radiation'],
  temperature: ['radiation', 'sunshine'],
};

/** The series that the method reads, and others that lie beside them at no cost to the step. */
function seriesInUse(all: WeatherSeries[], temperatures: WeatherSeries[], options: Et0Options) {
  const passedOver = [
    ...humidityPassedOver[options.humidityFrom],
    ...radiationPassedOver[options.radiationFrom],
  ];
  const isRead = ({ variable }: WeatherSeries) =>
    options.method === 'penman-monteith' && variable !== 'tmean';
  return all
    .filter(({ variable }) => !passedOver.includes(variable))
    .filter((s) => isRead(s) || temperatures.some(({ step }) => step === s.step));
}

function positionOf(all: WeatherSeries[], options: Et0Options, name: 'latitude' | 'elevation') {
  const known = all.map(({ station }) => station?.[name]).find((value) => value != null);
  return options[name] ?? known ?? null;
}

function required(value: number | null, name: 'latitude' | 'elevation'): number {
  if (value !== null) return value;
  throw new InputError(
    'POSITION_NEEDED',
    `The station’s ${name} is not known, and the method needs it. Give the ${name}.`,
    { option: name },
  );
}

function checkStep({ step }: WeatherRecord, options: Et0Options): void {
  if (options.step !== 'day' || (step === 'day' && options.method !== 'thornthwaite')) return;
  const cause =
    step === 'day' ? 'Thornthwaite’s method is monthly' : 'Some of the weather is monthly';
  throw new InputError('STEP_TOO_COARSE', `${cause}, so it gives no days. Leave the step empty.`, {
    option: 'step',
  });
}

function applyMethod(
  weather: WeatherRecord,
  temperatures: WeatherSeries[],
  site: Omit<Site, 'elevation'> & { elevation: number | null },
  options: Et0Options,
): Pick<PenmanMonteithRecord, 'et0'> & Partial<PenmanMonteithRecord> {
  const { method } = options;
  const { latitude } = site;
  if (method === 'hargreaves') return { et0: hargreavesRecord(weather, latitude) };
  if (method === 'penman-monteith') {
    const elevation = required(site.elevation, 'elevation');
    return penmanMonteithRecord(weather, { ...site, elevation }, options);
  }
  const byVariable = toSeries(weather, temperatures).map((series) => [series.variable, series]);
  const made = monthlyPotentialEvapotranspiration({
    ...{ method, latitude },
    ...Object.fromEntries(byVariable),
  });
  return { et0: valuesOnAxis(made, weather, weather.length) };
}

const total = (values: Float64Array) => values.reduce((sum, value) => sum + (value || 0), 0);

function gapWarnings({ times, et0, sources, step }: Et0Result): Warning[] {
  const missing = times.filter((_, index) => et0[index] === null);
  const computed = times.length - missing.length;
  if (computed === 0) {
    throw new InputError(
      'TEMPERATURE_NEEDED',
      `No ${step} from ${times[0]} to ${times.at(-1)} has all its temperatures. ` +
        'Give a more complete record.',
    );
  }
  const warnings = sourceUses(sources)
    .filter(({ lastResort }) => lastResort)
    .map(({ input, words, indices }) => {
      const when =
        indices.length === computed
          ? 'throughout'
          : `on ${counted(indices.length, step)} (${listed(indices.map((index) => times[index]))})`;
      return {
        code: `${input.toUpperCase()}_ESTIMATED`,
        message: `${capitalised(input)} comes from ${words} ${when}, which makes ET0 less certain.`,
      };
    });
  if (missing.length > 0) {
    warnings.push({
      code: 'MISSING_VALUES',
      message: `ET0 is missing on ${counted(missing.length, step)} for want of a temperature: ${listed(missing)}.`,
    });
  }
  return warnings;
}

export function computeEt0(inputs: Inputs, options: Et0Options): Outcome<Et0Result> {
  const given = weatherSeries(inputs, options.maxMissing);
  const temperatures = temperaturesOf(given, options.method);
  const all = seriesInUse(given, temperatures, options);
  const latitude = required(positionOf(all, options, 'latitude'), 'latitude');
  const elevation = positionOf(all, options, 'elevation');
  const site = { latitude, elevation, windHeight: options.windHeight };

  const gathered = gatherWeather(all, temperatures, options.maxMissing);
  checkStep(gathered.weather, options);
  const checked = checkWeather(gathered.weather, all, site);
  const monthly = options.step === 'month' || options.method === 'thornthwaite';
  const { weather, warnings } = monthly
    ? toMonthlyWeather(checked.weather, all, options.maxMissing)
    : { weather: checked.weather, warnings: [] };

  const { et0, aerodynamic, sources } = applyMethod(weather, temperatures, site, options);
  const { label } = clockOf(weather);
  const lowest = options.keepNegative ? -Infinity : 0;
  const { variable: role } = temperatures[0];
  const result: Et0Result = {
    step: weather.step,
    calendar: weather.calendar,
    times: Array.from(et0, (_, index) => label(index)),
    et0: Array.from(et0, (value) => finiteOrNull(Math.max(lowest, value))),
    latitude,
    elevation,
    sources: sources ?? null,
    aerodynamicShare: aerodynamic && total(et0) > 0 ? total(aerodynamic) / total(et0) : null,
    weather: Object.fromEntries(
      all.map(({ variable }) => [
        variable,
        Array.from(asStepValues(weather, variable), finiteOrNull),
      ]),
    ),
    faults: checked.faults,
    source: { role: inputs[role]?.length ? role : 'tmean', index: 0 },
  };
  return {
    result,
    warnings: [...checked.warnings, ...gapWarnings(result), ...gathered.warnings, ...warnings],
  };
}
