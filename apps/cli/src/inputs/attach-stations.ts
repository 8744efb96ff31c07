import type { Series, Station } from '@qanat/hydro';
import type { Warning } from '@qanat/stats';
import { listNames } from './pick-columns.js';

/** Gives each series the station whose id is its name, or the id that its own file states. */
export function attachStations(all: Series[], stations: Station[]): Warning[] {
  const byId = new Map(stations.map((station) => [station.id.toLowerCase(), station]));
  const unmatched = all.filter((series) => {
    const station =
      byId.get(series.name.toLowerCase()) ?? byId.get(series.station?.id.toLowerCase() ?? '');
    if (station) series.station = station;
    return !station;
  });
  if (unmatched.length === 0) return [];
  const message = `The stations file has no id for ${listNames(unmatched)}.`;
  return [{ code: 'STATION_NOT_LISTED', message }];
}
