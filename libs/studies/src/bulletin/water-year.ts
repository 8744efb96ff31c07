import { monthNumber } from '@qanat/hydro';
import { mean } from '@qanat/stats';
import { spiSettings } from '../drought/options.js';
import type { StationDrought } from '../drought/result.js';
import type { Analysis, Area } from './analyse-region.js';

/** In mm. Less than this is the dry season, in which a share of normal means nothing. */
const LEAST_NORMAL = 5;
const USUAL_START = { gregorian: 10, 'solar-hijri': 7 };

/** Running totals in mm from the start of the water year. */
export interface RainToDate {
  /** Up to the month shown. */
  fallen: number[];
  /** For all twelve months. */
  normal: number[];
}

export interface WaterYear {
  /** The `monthNumber` at which it began. */
  first: number;
  /** Null for a station that lacks one of its months. */
  stations: (RainToDate | null)[];
}

function running(values: number[]): number[] {
  let sum = 0;
  return values.map((value) => (sum += value));
}

export function waterYearRain({ request, options, result, now }: Analysis): WaterYear {
  const start = (request.options.waterYearStart ?? USUAL_START[request.calendar]) - 1;
  const first = now - ((now - start) % 12);
  const [firstYear, lastYear] = spiSettings(options).calibration ?? [0, Infinity];

  function toDate({ months, rain }: StationDrought): RainToDate | null {
    if (months.length === 0) return null;
    const offset = monthNumber(months[0]);
    const isCalibrated = (month: number) => month >= 12 * firstYear && month < 12 * (lastYear + 1);
    const fallen = Array.from(
      { length: now - first + 1 },
      (_, i) => rain[first + i - offset] ?? NaN,
    );
    const normal = Array.from({ length: 12 }, (_, i) =>
      mean(
        rain.flatMap((total, place) =>
          (offset + place) % 12 === (first + i) % 12 && isCalibrated(offset + place)
            ? (total ?? [])
            : [],
        ),
      ),
    );
    return [...fallen, ...normal].some(Number.isNaN)
      ? null
      : { fallen: running(fallen), normal: running(normal) };
  }
  return { first, stations: result.stations.map(toDate) };
}

/** The mean over the share of the area, `coverage`, whose stations lack no month. */
export function areaRain({ stations }: WaterYear, { weights }: Area) {
  const known = stations.flatMap((rain, i) =>
    rain && weights[i] > 0 ? { ...rain, weight: weights[i] } : [],
  );
  if (known.length === 0) return null;
  const coverage = known.reduce((sum, { weight }) => sum + weight, 0);
  const average = (key: keyof RainToDate) =>
    known[0][key].map(
      (_, i) => known.reduce((sum, one) => sum + one.weight * one[key][i], 0) / coverage,
    );
  return { fallen: average('fallen'), normal: average('normal'), coverage };
}

export function againstNormal(rain: RainToDate | null) {
  if (!rain) return { fallen: null, normal: null, share: null };
  const last = rain.fallen.length - 1;
  const [fallen, normal] = [rain.fallen[last], rain.normal[last]];
  return { fallen, normal, share: normal >= LEAST_NORMAL ? fallen / normal : null };
}
