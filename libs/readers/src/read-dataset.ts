import type { Station } from '@qanat/hydro';
import { InputError } from '@qanat/stats';
import { assemble } from './assemble/assemble.js';
import type { Dataset } from './dataset.js';
import { recogniseFormat } from './formats/index.js';
import type { ReadOptions } from './options.js';
import { isTrait } from './quantities/headings.js';
import type { Readings } from './readings.js';
import { openSource } from './source/open.js';
import { withoutVariable, type Source } from './source/source.js';
import { findRoles } from './table/find-roles.js';
import { findLayout } from './table/layout.js';
import { previewOf, readTable } from './table/read-table.js';
import { listsStations, readStationList } from './table/stations.js';
import { openTable } from './table/table.js';

function inFile<Result>(file: string, work: () => Result): Result {
  try {
    return work();
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    throw new InputError(error.code, error.message, { file, ...error.place });
  }
}

function readContents(source: Source): Omit<Dataset, 'warnings' | 'understood' | 'sheets'> {
  const finish = ({ name, label }: Dataset['format'], readings: Readings, from = source) => ({
    format: { name, label },
    ...assemble(readings, from),
    preview: readings.preview,
  });
  const format = recogniseFormat(source.text);
  if (format) {
    // An agency leaves no variable unsaid: its other columns are snow, cloud or pressure.
    return finish(format, format.read(source), withoutVariable(source));
  }

  const table = openTable(source);
  const layout = findLayout(table);
  const roles = findRoles(table);
  const hasTraits = layout.values.some(({ quantity }) => isTrait(quantity.name));
  if (!layout.timing && !source.options.as && !hasTraits && listsStations(roles)) {
    const stations = readStationList(table, roles);
    return {
      format: { name: 'stations', label: 'List of stations' },
      series: [],
      events: null,
      stations,
      preview: previewOf(table),
    };
  }
  return finish(
    { name: 'table', label: source.sheet ? 'Workbook' : 'Table' },
    readTable(table, {}, layout),
  );
}

/** Reads records, events or stations from a file in any known format or layout. */
export function readDataset(
  bytes: Uint8Array,
  fileName: string,
  options: ReadOptions = {},
): Dataset {
  return inFile(fileName, () => {
    const { source, sheets } = openSource(bytes, fileName, options);
    const contents = readContents(source);
    const { warnings, understood } = source.notes;
    return { ...contents, warnings, understood, sheets };
  });
}

/** Reads a table with the columns id, name, latitude, longitude and elevation. */
export function readStations(bytes: Uint8Array, fileName: string): Station[] {
  return inFile(fileName, () => {
    const table = openTable(openSource(bytes, fileName, {}).source);
    const roles = findRoles(table);
    if (listsStations(roles)) return readStationList(table, roles);
    throw new InputError(
      'NOT_STATIONS',
      'This is not a list of stations. Give it the columns id, name, latitude, longitude and elevation.',
    );
  });
}
