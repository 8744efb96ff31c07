// Thornthwaite (1948), Geographical Review 38(1), 55–94:
//
//   PET = 16 (N/12) (days/30) (10 T/I)^a,  I = Σ (T̄ₘ/5)^1.514 over the twelve calendar months
import { InputError } from '@qanat/stats';
import { calendarDate, clockOf, monthNames, type Series } from '../series/index.js';
import { stepDays } from './step-days.js';
import { daylightHours } from './sun.js';

const { max, PI, sin } = Math;

/** The first and last year, in the calendar of the series. */
export type YearRange = readonly [number, number];

/** The form that goes with this method in Shuttleworth (1993), Handbook of Hydrology, ch. 4. */
const declination = (dayOfYear: number) => 0.4093 * sin((2 * PI * dayOfYear) / 365 - 1.405);

function heatIndex(tmean: Series, years?: YearRange): number {
  const { year, month } = calendarDate(clockOf(tmean).timeAt(0), tmean.calendar);
  const [first, last] = years ?? [-Infinity, Infinity];
  const months = monthNames[tmean.calendar].map((name) => ({ name, sum: 0, count: 0 }));
  tmean.values.forEach((value, i) => {
    const itsYear = year + Math.floor((month - 1 + i) / 12);
    if (Number.isNaN(value) || itsYear < first || itsYear > last) return;
    const tally = months[(month - 1 + i) % 12];
    tally.sum += value;
    tally.count++;
  });
  const absent = months.filter(({ count }) => count === 0).map(({ name }) => name);
  if (absent.length > 0) {
    throw new InputError(
      'HEAT_INDEX_UNDEFINED',
      `Thornthwaite's method needs the temperature of every calendar month, and "${tmean.name}" ` +
        `has none for ${absent.join(', ')}${years ? ` in ${first}–${last}` : ''}. ` +
        'Use a longer period, or the Hargreaves method.',
    );
  }
  return months.reduce((index, { sum, count }) => index + (max(0, sum / count) / 5) ** 1.514, 0);
}

/**
 * Millimetres in each month of a record of monthly mean temperature. A month at or below freezing
 * gives 0, and so does every month of a place whose twelve long-term means are.
 */
export function thornthwaite(tmean: Series, latitude: number, years?: YearRange): Float64Array {
  const heat = heatIndex(tmean, years);
  const exponent = ((6.75e-7 * heat - 7.71e-5) * heat + 0.01792) * heat + 0.49239;
  const { days, dayOfYear } = stepDays(tmean, tmean.values.length);
  return tmean.values.map((temperature, i) => {
    if (Number.isNaN(temperature)) return NaN;
    if (temperature <= 0 || heat === 0) return 0;
    const daylight = daylightHours(latitude, declination(dayOfYear[i]));
    return 16 * (daylight / 12) * (days[i] / 30) * ((10 * temperature) / heat) ** exponent;
  });
}
