import { InputError } from '@qanat/stats';
import { alignSeries, type Series, stepLabel, variables } from '../series/index.js';
import { hargreavesRecord } from './reference-evapotranspiration.js';
import { thornthwaite, type YearRange } from './thornthwaite.js';

export interface MonthlyPotentialInput {
  method: 'thornthwaite' | 'hargreaves';
  /** Monthly means in °C. Thornthwaite takes `tmean`, or else the middle of the other two. */
  tmax?: Series;
  tmin?: Series;
  tmean?: Series;
  latitude: number;
  /** The years of Thornthwaite's heat index; all by default. */
  calibration?: YearRange;
}

function extremes({ method, tmax, tmin }: MonthlyPotentialInput): Series[] {
  if (tmax && tmin) return alignSeries([tmax, tmin]);
  throw new InputError(
    'TEMPERATURE_NEEDED',
    method === 'hargreaves'
      ? 'The Hargreaves method needs the maximum and the minimum temperature. Add both.'
      : "Thornthwaite's method needs the mean temperature, or the maximum and the minimum. Add them.",
  );
}

function asEvapotranspiration(axis: Series, values: Float64Array): Series {
  return { ...axis, name: 'ET0', variable: 'et0', unit: variables.et0.unit, values };
}

/**
 * Potential evapotranspiration in mm a month, from monthly temperature. A month is missing where
 * a temperature is, and for Hargreaves where the minimum exceeds the maximum.
 */
export function monthlyPotentialEvapotranspiration(input: MonthlyPotentialInput): Series {
  const { method, tmean, latitude, calibration } = input;
  for (const series of [input.tmax, input.tmin, tmean]) {
    if (!series || series.step === 'month') continue;
    throw new InputError(
      'MONTHLY_STEP_NEEDED',
      `"${series.name}" is ${stepLabel(series.step)}. Bring it to monthly means first.`,
    );
  }
  if (method === 'thornthwaite' && tmean) {
    return asEvapotranspiration(tmean, thornthwaite(tmean, latitude, calibration));
  }
  const [high, low] = extremes(input);
  if (method === 'thornthwaite') {
    const middle = { ...high, values: high.values.map((value, i) => (value + low.values[i]) / 2) };
    return asEvapotranspiration(high, thornthwaite(middle, latitude, calibration));
  }
  const columns = { tmax: high.values, tmin: low.values };
  const weather = { ...high, length: high.values.length, columns };
  return asEvapotranspiration(high, hargreavesRecord(weather, latitude));
}
