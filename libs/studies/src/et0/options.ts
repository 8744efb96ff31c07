import { standardFallbacks, variables, weatherVariables, type WeatherVariable } from '@qanat/hydro';
import { z } from 'zod';
import { maxMissingOption } from '../common/gaps.js';
import { option, type InputSlot } from '../study/index.js';

export const methodLabels = {
  'penman-monteith': 'FAO-56 Penman–Monteith',
  hargreaves: 'Hargreaves',
  thornthwaite: 'Thornthwaite',
};

const slotDescriptions: Record<WeatherVariable, string> = {
  tmax: 'Needed by every method but Thornthwaite’s.',
  tmin: 'Needed by every method but Thornthwaite’s.',
  tmean: 'For Thornthwaite’s method. Hourly values also give each day’s extremes.',
  tdew: 'The best measure of humidity.',
  rhmax: 'Used where there is no dew point.',
  rhmin: 'Used together with the maximum.',
  rhmean: 'Used where there is no other measure of humidity.',
  wind: 'The mean speed. Give the height of the anemometer too.',
  radiation: 'Incoming shortwave radiation.',
  sunshine: 'Hours of bright sun, used where radiation is not measured.',
};

export const weatherSlots: InputSlot[] = weatherVariables.map((variable) => ({
  role: variable,
  label: variables[variable].label,
  description: slotDescriptions[variable],
  accepts: ['series'],
  variable,
  optional: true,
}));

export const et0Options = z.strictObject({
  method: option(
    z.enum(['penman-monteith', 'hargreaves', 'thornthwaite']).default('penman-monteith'),
    {
      title: 'Method',
      description: 'The other two need only temperature; Thornthwaite’s gives only months.',
      labels: methodLabels,
    },
  ),
  latitude: option(z.number().min(-90).max(90).optional(), {
    title: 'Latitude',
    description: 'North is positive. Left empty, it is the station’s.',
    unit: '°',
  }),
  elevation: option(z.number().min(-450).max(9000).optional(), {
    title: 'Elevation',
    description: 'Above sea level. Left empty, it is the station’s.',
    unit: 'm',
  }),
  windHeight: option(z.number().min(0.5).max(100).default(2), {
    title: 'Height of the anemometer',
    description: 'Synoptic stations measure wind at 10 m, most farm stations at 2 m.',
    unit: 'm',
  }),
  step: option(z.enum(['day', 'month']).optional(), {
    title: 'Time step',
    description: 'Months are computed from monthly mean weather. Left empty, it is the record’s.',
    labels: { day: 'Days', month: 'Months' },
    expert: true,
  }),
  maxMissing: maxMissingOption,
  humidityFrom: option(z.enum(['best', 'extremes', 'mean', 'temperature']).default('best'), {
    title: 'Take humidity from',
    description: 'Passes over better measures that you do not trust.',
    labels: {
      best: 'The best that each step has',
      extremes: 'Maximum and minimum relative humidity',
      mean: 'Mean relative humidity',
      temperature: 'Minimum temperature',
    },
    expert: true,
  }),
  radiationFrom: option(z.enum(['best', 'sunshine', 'temperature']).default('best'), {
    title: 'Take radiation from',
    description: 'Passes over better measures that you do not trust.',
    labels: {
      best: 'The best that each step has',
      sunshine: 'Hours of sunshine',
      temperature: 'The range of temperature',
    },
    expert: true,
  }),
  assumedWind: option(z.number().min(0).max(15).default(standardFallbacks.assumedWind), {
    title: 'Wind where none is measured',
    description: 'At 2 m. The default is the mean of stations around the world.',
    unit: 'm/s',
    expert: true,
  }),
  dewPointOffset: option(z.number().min(0).max(20).default(standardFallbacks.dewPointOffset), {
    title: 'Dew point below the minimum temperature',
    description: 'Where no humidity is measured: 0 in humid climates, 2 or more in arid ones.',
    unit: '°C',
    expert: true,
  }),
  radiationCoefficient: option(
    z.number().min(0.1).max(0.3).default(standardFallbacks.radiationCoefficient),
    {
      title: 'Radiation coefficient',
      description: 'For radiation from the range of temperature: 0.16 inland, 0.19 on a coast.',
      expert: true,
    },
  ),
  angstrom: option(
    z
      .array(z.number().min(0).max(1))
      .min(2)
      .max(2)
      .default([...standardFallbacks.angstrom]),
    {
      title: 'Ångström coefficients',
      description: 'The two that turn hours of sunshine into radiation, if locally calibrated.',
      expert: true,
    },
  ),
  keepNegative: option(z.boolean().default(false), {
    title: 'Keep negative values',
    description: 'They stand for dew or frost on dark days, and are set to 0 otherwise.',
    expert: true,
  }),
});

export type Et0Options = z.output<typeof et0Options>;
