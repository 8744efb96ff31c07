import {
  clockOf,
  monthlyPotentialEvapotranspiration,
  monthNumber,
  toMonthly,
  type Series,
  type Variable,
} from '@qanat/hydro';
import { InputError } from '@qanat/stats';
import { listed } from '../study/index.js';
import { spiSettings } from './options.js';
import type { Demand, StationJob } from './plan.js';

const monthly = (series: Series, variable: Variable, { calendar, options }: StationJob) =>
  toMonthly({ ...series, variable }, { calendar, maxMissingDays: options.maxMissingDays });

export function monthlyRain(job: StationJob): ReturnType<typeof toMonthly> {
  const { rain } = job;
  const wrong: number[] = [];
  rain.values.forEach((value, i) => (value < 0 || value === Infinity) && wrong.push(i));
  if (wrong.length > 0) {
    throw new InputError(
      'NEGATIVE_RAIN',
      `"${rain.name}" has negative or infinite rain in ${listed(wrong.map(clockOf(rain).label))}. Correct these values or mark them as missing.`,
    );
  }
  return monthly(rain, 'precipitation', job);
}

/** Rain less potential evapotranspiration, in the months of `rain`. */
export function waterBalance(
  rain: Series,
  { source, series, latitude }: Demand,
  job: StationJob,
): Series {
  const [et0, tmax, tmin, tmean] = (['et0', 'tmax', 'tmin', 'tmean'] as const).map((variable) => {
    const given = series[variable];
    return given && monthly(given, variable, job).series;
  });
  const { calibration } = spiSettings(job.options);
  const method = source === 'hargreaves' ? source : 'thornthwaite';
  const demand =
    et0 ?? monthlyPotentialEvapotranspiration({ method, tmax, tmin, tmean, latitude, calibration });
  const shift = monthNumber(rain.start) - monthNumber(demand.start);
  const values = rain.values.map((total, i) => total - (demand.values[i + shift] ?? NaN));
  return { ...rain, name: `Water balance of ${rain.name}`, values };
}
