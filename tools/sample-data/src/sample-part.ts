import type { EventTable, Series, Station } from '@qanat/hydro';

export interface SampleRun {
  study: string;
  title: string;
  /** For each of the study's roles, the names of the series or tables that fill it. */
  inputs: Record<string, string[]>;
  options: Record<string, unknown>;
}

export type SampleSeries = Series & { station: Station };

/** What one subject adds to the sample project. Names of series and tables are unique in the whole project. */
export interface SamplePart {
  series: SampleSeries[];
  tables?: EventTable[];
  runs: SampleRun[];
}
