import type { Station } from '@qanat/hydro';
import type { Queries } from '../database.js';

const keyOf = (code: string) => code.toLowerCase();

/**
 * Adds the stations that the project lacks; codes match in any letter case. With `update`, the
 * others take what is said of them, and keep what is left blank. Returns the id for any code.
 */
export async function saveStations(
  transaction: Queries,
  projectId: string,
  stations: Station[],
  { update }: { update: boolean },
): Promise<(code: string) => string | undefined> {
  const stored = await transaction.station.findMany({ where: { projectId } });
  const byKey = new Map(stored.map((station) => [keyOf(station.code), station]));
  const fresh = [];
  for (const [key, station] of new Map(stations.map((each) => [keyOf(each.id), each]))) {
    const { id: code, name, latitude, longitude, elevation } = station;
    const known = byKey.get(key);
    if (!known) fresh.push({ projectId, code, name, latitude, longitude, elevation });
    if (!known || !update) continue;
    const said = Object.entries({
      name: name === code ? null : name,
      latitude,
      longitude,
      elevation,
    });
    const changes = said.filter(
      ([field, value]) => value !== null && value !== Reflect.get(known, field),
    );
    if (changes.length === 0) continue;
    await transaction.station.update({
      where: { id: known.id },
      data: { ...Object.fromEntries(changes), revision: { increment: 1 } },
    });
  }
  if (fresh.length > 0) {
    const created = await transaction.station.createManyAndReturn({ data: fresh });
    for (const station of created) byKey.set(keyOf(station.code), station);
  }
  return (code) => byKey.get(keyOf(code))?.id;
}
