import type { Presentation } from '@qanat/figures';
import type { EventTable, Series, Variable } from '@qanat/hydro';
import type { Warning } from '@qanat/stats';
import type { z } from 'zod';
import type { RunContext, Task } from './context.js';

export type Input = Series | EventTable;

/** What a run reads, by the role of each slot. */
export type Inputs = Partial<Record<string, Input[]>>;

/**
 * One thing that a study reads. On the command line FILE fills the first slot; a later one is
 * filled by `--<role> FILE`, or by the columns of FILE that hold its variable.
 */
export interface InputSlot {
  role: string;
  label: string;
  description: string;
  accepts: Input['kind'][];
  /** The variable that a series must hold; any, if absent. */
  variable?: Variable;
  /** It is for hourly or finer records, for which the portal suggests it before other studies. */
  hourly?: boolean;
  many?: boolean;
  optional?: boolean;
}

/** What an option's `.meta()` holds. Forms, flags and help are made from it. */
export interface OptionMeta {
  title: string;
  description: string;
  /** Folded away in forms. */
  expert?: boolean;
  unit?: string;
  /** The value is one or several names of the inputs' columns, so a form can offer them. */
  choicesFrom?: 'columns';
  /** Readable names for the values of an enum or a whole number. */
  labels?: Record<string, string>;
  /** The value is the text of a file with one of these endings: a flag takes its path. */
  fileTypes?: string[];
}

export interface Outcome<Result> {
  result: Result;
  warnings: Warning[];
}

/** A finished run as it is stored and as `--json` prints it. */
export interface Report<
  Options = Record<string, unknown>,
  Result = unknown,
> extends Outcome<Result> {
  kind: string;
  /** The study's format version. */
  version: number;
  options: Options;
}

/** Events that a run found, which the portal stores as rows. */
export interface FoundEvents {
  table: EventTable;
  /** For each event, why it is left out of fits (a gap, say), or null. */
  exclusions: (string | null)[];
  /** The series they were found in. */
  source: InputReference;
}

/** One of a run's inputs, by its slot and its place in it. */
export interface InputReference {
  role: string;
  index: number;
}

/** A series that a run made. */
export interface MadeSeries {
  series: Series;
  /** `derived` is computed from observations, `synthetic` is drawn at random. */
  origin: 'derived' | 'synthetic';
  /** The input whose station it belongs to, if `series.station` does not say. */
  source?: InputReference;
  /** Makes it a new version of `source`, in which the values at these indices are estimates. */
  filled?: number[];
}

/** Series that a person may add to the project after the run: one replicate of many, say. */
export interface SeriesOffer {
  id: string;
  label: string;
  description: string;
  /** What to ask for, if there is more than one to choose from. */
  choices?: { label: string; count: number };
  /** May be slow, so the portal calls it in a thread. `choice` counts from 1. */
  make(choice: number): MadeSeries[];
}

/** Files that are made from a result when they are asked for, and never stored. */
export interface StudyExport {
  /** The download's file name. One that ends in `.zip` holds all the files; any other is the one file. */
  name: string;
  label: string;
  /** May be slow and large, so the portal streams it from a thread. `--out` writes each at its path. */
  files(): Iterable<{ path: string; content: string }>;
}

/** What a run is about to cost. */
export interface Estimate {
  /** Its size in a sentence. */
  summary: string;
  /** On one core. */
  seconds: number;
}

/** Data that a run adds to its project. */
export interface Products {
  events?: FoundEvents[];
  series?: MadeSeries[];
}

export interface Study<Schema extends z.ZodObject = z.ZodObject, Result = unknown> {
  /** The `kind` of its reports. */
  name: string;
  /** The words after `qanat`: `['events', 'flood']`. */
  command: string[];
  title: string;
  /** The question that it answers, in a line. */
  description: string;
  /** Raised whenever `Result` changes shape; `present` must still take the older shapes. */
  version: number;
  inputs: InputSlot[];
  /** Flat and strict. The option `waterYearStart` is the flag `--water-year-start`. */
  options: Schema;
  /** Every task that `run` passes to `context.map`. */
  tasks: Task<never, unknown>[];
  /** Pure: the same inputs and options give the same plain JSON. Throws `InputError`. */
  run(inputs: Inputs, options: z.output<Schema>, context: RunContext): Promise<Outcome<Result>>;
  /** Quick, since it runs each time that a result is opened. */
  present(report: Report<z.output<Schema>, Result>): Presentation;
  /** One of the presentation's `pages`, such as a station of a region; null if there is none. */
  presentPage?(report: Report<z.output<Schema>, Result>, id: string): Presentation | null;
  /** Quick. Shown before a run starts; throws `InputError` for what `run` would refuse at once. */
  estimate?(inputs: Inputs, options: z.output<Schema>): Estimate;
  /** Listing these is quick; only their `files` and `make` do work. */
  exports?(report: Report<z.output<Schema>, Result>): StudyExport[];
  offers?(report: Report<z.output<Schema>, Result>): SeriesOffer[];
  products?(report: Report<z.output<Schema>, Result>): Products;
}
