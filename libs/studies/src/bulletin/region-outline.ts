import type { NamedArea, Outline } from '@qanat/hydro';
import { droughtOptions } from '../drought/options.js';
import { chosenOutline } from '../drought/region.js';
import { isLocated, type StationDrought } from '../drought/result.js';

/** Features of one name, such as a province and its islands, are one district. */
function merged(districts: NamedArea[]): NamedArea[] {
  const byName = new Map<string, NamedArea['polygons']>();
  for (const district of districts) {
    const name = district.name.replace(/[\0\p{Cs}]/gu, '');
    byName.set(name, [...(byName.get(name) ?? []), ...district.polygons]);
  }
  return Array.from(byName, ([name, polygons]) => ({ name, polygons }));
}

/** A region's shapes from GeoJSON. Throws an `InputError` if they lie far from all its stations. */
export function readRegionOutline(file: {
  text: string;
  stations: Pick<StationDrought, 'latitude' | 'longitude'>[];
}): Omit<Outline, 'name'> {
  const options = { ...droughtOptions.parse({}), outline: file.text };
  const outline = chosenOutline(options, file.stations.filter(isLocated));
  return { polygons: outline?.polygons ?? [], districts: merged(outline?.districts ?? []) };
}
