import { countryOutline, createBasemap, type BasemapSource } from '@qanat/figures/maps';
import {
  monthNumber,
  parseOutline,
  thiessenWeights,
  type Place,
  type Polygons,
} from '@qanat/hydro';
import { InputError } from '@qanat/stats';
import type { DroughtOptions } from './options.js';
import {
  isAnalysed,
  isLocated,
  lastReported,
  stored,
  type DroughtRegion,
  type StationDrought,
} from './result.js';

/** A station this many degrees beyond an outline's extent may still speak for it. */
const NEAR_DEGREES = 2;

function isNear(polygons: Polygons, places: Place[]): boolean {
  const corners = polygons.flat(2);
  return places.some(({ longitude, latitude }) =>
    [[longitude, longitude + 360], [latitude]].every((forms, axis) =>
      forms.some(
        (at) =>
          corners.some((corner) => corner[axis] <= at + NEAR_DEGREES) &&
          corners.some((corner) => corner[axis] >= at - NEAR_DEGREES),
      ),
    ),
  );
}

/** The outline that the options name, if any. It is read first, so that a fault costs no waiting. */
export function chosenOutline(
  { outline, country }: DroughtOptions,
  places: Place[],
): BasemapSource['outline'] {
  const chosen = outline !== undefined ? parseOutline(outline) : country && countryOutline(country);
  if (chosen === null) {
    throw new InputError(
      'UNKNOWN_COUNTRY',
      `The atlas has no one country called "${country}". Give its English name, or an outline as GeoJSON.`,
      { option: 'country' },
    );
  }
  if (chosen && places.length > 0 && !isNear(chosen.polygons, places)) {
    throw new InputError(
      'OUTLINE_ELSEWHERE',
      "No station lies in or near the region's outline. Check that it is the right one, and that longitudes and latitudes are not swapped.",
      { option: outline === undefined ? 'country' : 'outline' },
    );
  }
  return chosen || undefined;
}

export function buildRegion(
  stations: StationDrought[],
  outline: BasemapSource['outline'],
): DroughtRegion | null {
  const located = stations.filter(isAnalysed).filter(isLocated);
  if (stations.length === 1 || located.length === 0) return null;
  const basemap = createBasemap({ stations: located, outline });
  const weightsIn = (polygons: Polygons) => {
    const byId = new Map(
      thiessenWeights(located, polygons).map((weight, i) => [located[i].id, weight]),
    );
    return stations.map(({ id }) => byId.get(id) ?? 0);
  };
  return {
    basemap,
    weights: weightsIn(basemap.region.polygons),
    districts: basemap.districts.map(({ name, polygons }) => ({
      name,
      weights: weightsIn(polygons).map(stored),
    })),
  };
}

/** The last month reached by half of the stations that reported in the final year. */
export function latestMonthOf(stations: StationDrought[]): string {
  const ends = stations.filter(isAnalysed).map(lastReported).sort().reverse();
  const active = ends.filter((end) => monthNumber(end) > monthNumber(ends[0]) - 12);
  return active[Math.ceil(active.length / 2) - 1];
}
