import type { EventColumn, EventTable, Series, Station, Variable } from '@qanat/hydro';
import type { Warning } from '@qanat/stats';
import type { ReadOptions } from './options.js';

/** One thing that the reader concluded about a file, in words. */
export interface Understanding {
  label: string;
  value: string;
  /** The option that corrects it. */
  option?: keyof ReadOptions;
}

export interface DatasetEventColumn extends EventColumn {
  variable: Variable | null;
}

/** A table of events, with what the file says about them besides. */
export interface DatasetEvents extends EventTable {
  columns: DatasetEventColumn[];
  /** Whether the format promises one event for each year, as a list of annual peaks does. */
  annual: boolean;
  /** The name of each event's station, where the table mixes several. */
  stationNames: string[] | null;
}

/** All that one file holds. Values are in the standard unit of their variable. */
export interface Dataset {
  format: { name: string; label: string };
  series: Series[];
  events: DatasetEvents | null;
  stations: Station[];
  warnings: Warning[];
  understood: Understanding[];
  /** The sheets of a workbook; empty for a text file. */
  sheets: string[];
  /** The first rows, as the file writes them. */
  preview: { header: string[]; rows: string[][] };
}
