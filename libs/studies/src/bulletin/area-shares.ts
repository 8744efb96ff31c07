import { classSchemes, cumulativeShares, inDrought, severityCoverageIndex } from '@qanat/hydro';
import { tallyClasses, type ClassTally, type IndexReading } from '@qanat/hydro';
import { indexReader } from '../drought/result.js';
import { isStale, type Analysis, type Area } from './analyse-region.js';

/** How many months back the present is compared. */
export const LOOKS_BACK = [0, 1, 3, 12];
/** A district is in a class once this share of it is in that class or a drier one. */
const MAJORITY = 0.5;

export interface AreaShares extends ClassTally {
  /** In each class or a drier one. */
  cumulative: number[];
  drought: number;
  /** The severity and coverage index; null if none of the area has data. */
  severityCoverage: number | null;
}

export function readingsIn({ result }: Analysis, month: number, key = result.eventIndex) {
  return result.stations.map((station): IndexReading => indexReader(station, key)(month));
}

export function sharesOf(analysis: Analysis, { weights }: Area, month: number): AreaShares {
  const readings = readingsIn(analysis, month);
  const tally = tallyClasses(analysis.scheme, readings, weights);
  const isKnown = readings.some((reading, i) => reading !== null && weights[i] > 0);
  return {
    ...tally,
    cumulative: cumulativeShares(tally),
    drought: inDrought(analysis.scheme, tally),
    severityCoverage: isKnown
      ? severityCoverageIndex(tallyClasses(classSchemes.usdm, readings, weights))
      : null,
  };
}

/** By class, the districts (or the region, if it has none) that are in it now and were not last month. */
export function enteredClasses(analysis: Analysis): Record<string, string[]> {
  if (isStale(analysis)) return {};
  const { result, scheme, now, whole } = analysis;
  const areas = result.region.districts.length > 0 ? result.region.districts : [whole];
  const isIn = (area: Area, month: number, place: number) =>
    sharesOf(analysis, area, month).cumulative[place] >= MAJORITY;
  return Object.fromEntries(
    scheme.classes
      .slice(0, scheme.droughtClasses)
      .map(({ label }, place) => [
        label,
        areas
          .filter((area) => isIn(area, now, place) && !isIn(area, now - 1, place))
          .map(({ name }) => name),
      ]),
  );
}
