import type { Station } from '@qanat/hydro';
import { InputError } from '@qanat/stats';
import { isMissingWord, parseNumber } from '../cells/numbers.js';
import { LONGEST_VALUE, plain } from '../cells/text.js';
import { quoted } from '../wording.js';
import { tidyHeading } from './header.js';
import { roleOfHeading, type Role, type Roles } from './roles.js';
import { refuseLongRow } from './faults.js';
import type { Row } from './rows.js';
import { chosenColumn, sampleOf, type Table } from './table.js';
import { columnWith } from './timing.js';

const FOOT = 0.3048;
const bounds = { latitude: 90, longitude: 360, elevation: 9000 };
type Coordinate = keyof typeof bounds;
const coordinates = Object.keys(bounds) as Coordinate[];

/** `35.7`, `35,7`, `35.7 S`, `35°42'N` or `1200 m`; null if it is none of these, or out of range. */
function parseCoordinate(name: Coordinate, cell = '', heading = ''): number | null {
  const text = plain(cell.slice(0, LONGEST_VALUE)).replace(
    /^(-?\d{1,2}),(\d{3})$/,
    name === 'elevation' ? '$1$2' : '$1.$2',
  );
  const [, sign, whole, minutes = '0', seconds = '0', suffix] =
    /^([-+]?)([\d.,]+) ?(?:[°: ] ?(?:([\d.]+) ?['′:]? ?(?:([\d.]+) ?["′']*)?)?)? ?([NSEW]|m|ft|)$/i.exec(
      text,
    ) ?? [];
  if (whole === undefined) return null;
  const degrees = parseNumber(
    whole,
    whole.includes('.') || !whole.includes(',') ? 'point' : 'comma',
  );
  const size =
    (degrees + Number(minutes) / 60 + Number(seconds) / 3600) *
    (/\b(ft|feet)\b/i.test(`${suffix} ${heading}`) ? FOOT : 1);
  const value = sign === '-' || /^[SW]$/i.test(suffix) ? -size : size;
  return size <= bounds[name] && value > -500 ? value : null;
}

export function completeStation(known: Partial<Station>): Station | undefined {
  const id = known.id || known.name;
  if (!id) return undefined;
  const { name, latitude = null, longitude = null, elevation = null } = known;
  return { id, name: name || id, latitude, longitude, elevation };
}

/** The details in lines above a table, such as `Latitude: 45.4` or `"Station Name","Ottawa"`. */
export function stationInTitles(titles: string[]): Partial<Station> {
  const station: Partial<Station> = {};
  for (const title of titles) {
    const [, key, rest] =
      /^[#\s"]*([^:=,;\t"]{2,40})"?[:=,;\t]+(.*)$/.exec(title.slice(0, 200).trim()) ?? [];
    if (key === undefined) continue;
    const value = tidyHeading(rest.replace(/^[\s"]+|[\s",;]+$/g, ''));
    const role = /identifier|grdc-no/i.test(key) ? 'id' : roleOfHeading(key);
    if (value === '') continue;
    if (role === 'id' || (role === 'station' && /(id|no|nr|number|code)\W*$/i.test(key)))
      station.id ??= value;
    else if (role === 'station' || role === 'stationName') station.name ??= value;
    else if (role === 'latitude' || role === 'longitude' || role === 'elevation') {
      station[role] ??= parseCoordinate(role, value, key);
    }
  }
  return station;
}

/** The columns that say which station a row belongs to. */
export interface StationColumns {
  columns: number[];
  keyOf(cells: string[]): string;
  describe(cells: string[]): Partial<Station>;
}

function describer(table: Table, roles: Roles, id: number, name: number) {
  return (cells: string[]): Partial<Station> => {
    const station: Partial<Station> = {};
    if (cells[id]) station.id = tidyHeading(cells[id]);
    if (cells[name]) station.name = tidyHeading(cells[name]);
    for (const coordinate of coordinates) {
      const column = roles.indexOf(coordinate);
      if (column >= 0)
        station[coordinate] = parseCoordinate(coordinate, cells[column], table.header[column]);
    }
    return station;
  };
}

/** `timesRepeat`: several of the first rows have the same time, so something must set them apart. */
export function findStationColumns(
  table: Table,
  roles: Roles,
  timesRepeat: boolean,
): StationColumns | null {
  // An "id" or a "name" on every row numbers events; only one that recurs names stations.
  const recurs = (column: number) => {
    const cells = sampleOf(table, column);
    const isFilled = cells.length >= 0.9 * table.sample.length - 1;
    return isFilled && (timesRepeat || new Set(cells).size <= Math.max(1, cells.length / 2));
  };
  const first = (sure: Role, unsure: Role) =>
    [columnWith(table, roles, sure), columnWith(table, roles, unsure)].find(
      (column, index) => column >= 0 && (index === 0 || recurs(column)),
    ) ?? -1;
  const chosen = chosenColumn(table, 'stationColumn');
  const id = chosen ?? first('station', 'id');
  const name =
    chosen === undefined || roles[chosen] === 'station' ? first('stationName', 'name') : -1;
  const describe = describer(table, roles, id, name);

  const key = id >= 0 ? id : name;
  if (key >= 0) return { columns: [key], keyOf: (cells) => cells[key] ?? '', describe };
  const position = [columnWith(table, roles, 'latitude'), columnWith(table, roles, 'longitude')];
  if (!position.every((column) => column >= 0 && recurs(column))) return null;
  const keyOf = (cells: string[]) => position.map((column) => cells[column]).join(', ');
  return {
    columns: position,
    keyOf,
    describe: (cells) => ({ ...describe(cells), id: keyOf(cells) }),
  };
}

const describesStation = new Set<Role | undefined>(['station', 'stationName', 'id', 'name']);

/** Whether the columns are those of a list of stations: a code or a name, and a position. */
export function listsStations(roles: Roles): boolean {
  return (
    roles.some((role) => describesStation.has(role)) &&
    roles.includes('latitude') &&
    roles.includes('longitude')
  );
}

export function readStationList(table: Table, roles: Roles): Station[] {
  const firstOf = (...wanted: Role[]) =>
    wanted.map((role) => roles.indexOf(role)).find((column) => column >= 0) ?? -1;
  const id = firstOf('id', 'station');
  const named = firstOf('stationName', 'name');
  const name = named < 0 && roles[id] === 'id' ? firstOf('station') : named;
  const describe = describer(table, roles, id, name);
  const lines = new Map<string, number>();
  const stations: Station[] = [];

  function check(station: Station, { cells, line }: Row): void {
    for (const coordinate of coordinates) {
      const column = roles.indexOf(coordinate);
      const cell = cells[column] ?? '';
      if (station[coordinate] !== null || isMissingWord(cell) || /^-999/.test(cell)) continue;
      const form = coordinate === 'elevation' ? 'metres' : 'degrees, such as 35.69';
      throw new InputError(
        'BAD_POSITION',
        `${quoted(cell)} is no possible ${coordinate}. Write it in ${form}.`,
        {
          line,
          column: table.header[column],
        },
      );
    }
    if (lines.has(station.id)) {
      throw new InputError(
        'DUPLICATE_STATION',
        `Station ${quoted(station.id)} is on line ${lines.get(station.id)} too. Keep one of the two rows.`,
        { line },
      );
    }
  }

  table.scan((row) => {
    refuseLongRow(table, row);
    const station = completeStation(describe(row.cells));
    if (!station) {
      throw new InputError(
        'NO_STATION',
        'This row has no id or name. Fill one in, or remove the row.',
        { line: row.line },
      );
    }
    check(station, row);
    lines.set(station.id, row.line);
    stations.push(station);
  });
  return stations;
}
