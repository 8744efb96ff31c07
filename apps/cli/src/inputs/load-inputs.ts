import type { Series } from '@qanat/hydro';
import { readStations, type Dataset, type ReadOptions } from '@qanat/readers';
import { InputError, type Warning } from '@qanat/stats';
import type { Input, InputSlot, Inputs, Study } from '@qanat/studies';
import type { CommonSettings } from '../flags/common-flags.js';
import { flagName, optionSchemas } from '../flags/schema-flags.js';
import { attachStations } from './attach-stations.js';
import { fillSlot, type Selection } from './fill-slot.js';
import { pickColumns } from './pick-columns.js';
import { datasetOf, openFile, type InputFile } from './read-file.js';

/** What was read, for the report. */
export interface Reading {
  warnings: Warning[];
  files: { label: string; file: InputFile }[];
}

interface Request extends Pick<CommonSettings, 'column' | 'stations' | 'reading'> {
  file: string;
  /** The files of the later slots, by role. */
  furtherFiles: Partial<Record<string, string>>;
  options: Record<string, unknown>;
}

/** Reads the file again as the slot's variable if it left that unsaid, so that units are settled. */
function readSlot(
  file: InputFile,
  slot: InputSlot,
  reading: ReadOptions,
  choice: Omit<Selection, 'file'> = {},
  dataset = datasetOf(file, reading),
): { warnings: Warning[]; given: Input[] } {
  const given = fillSlot(dataset, slot, { ...choice, file: file.path });
  const unsaid = given.filter((input) => input.kind === 'series' && input.variable === null);
  if (!slot.variable || unsaid.length === 0) return { warnings: dataset.warnings, given };

  const overrides = { ...reading.overrides };
  for (const { name } of unsaid) overrides[name] = { ...overrides[name], variable: slot.variable };
  const settled = datasetOf(file, { ...reading, overrides });
  return {
    warnings: settled.warnings,
    given: fillSlot(settled, slot, { ...choice, file: file.path }),
  };
}

/** Whether FILE is for the later slots alone: it has their variables, and not the optional first's. */
function skipsFirstSlot({ inputs: [first, ...later] }: Study, { series }: Dataset): boolean {
  const isHeld = (slot: InputSlot) => series.some(({ variable }) => variable === slot.variable);
  return Boolean(first.optional && first.variable) && !isHeld(first) && later.some(isHeld);
}

/** The flags that describe how a file is written, as against what FILE in particular holds. */
function layoutOnly(reading: ReadOptions): ReadOptions {
  const { variable, unit, as, sheet, overrides, ...layout } = reading;
  return layout;
}

function studiedColumns(study: Study, options: Record<string, unknown>): string[] {
  return Object.entries(optionSchemas(study.options))
    .filter(([, schema]) => schema.choicesFrom === 'columns')
    .flatMap(([name]) => options[name])
    .filter((name) => typeof name === 'string');
}

/** For a table of events, `--column` is the study's own option of that name. */
function columnOption(study: Study, given: Input[], { column, file }: Request) {
  const [table] = given;
  if (column === undefined || table.kind !== 'events') return {};
  const picked = pickColumns(table.columns, column, file);
  if ('column' in study.options.shape && picked.length === 1) return { column: picked[0].name };
  if (picked.length > 1 && picked.length === table.columns.length) return {};
  const cure =
    'columns' in study.options.shape ? 'Name its columns with --columns.' : 'Name one column.';
  throw new InputError('WRONG_INPUT', `The file is a table of events. ${cure}`, { file });
}

export async function loadStations(path: string | undefined, series: Series[]): Promise<Reading> {
  if (path === undefined) return { warnings: [], files: [] };
  const file = await openFile(path);
  const warnings = attachStations(series, readStations(file.bytes, path));
  return { warnings, files: [{ label: 'Stations', file }] };
}

/** Fills a study's slots from the files on the command line. */
export async function loadInputs(
  study: Study,
  request: Request,
): Promise<Reading & { inputs: Inputs; columnOption: { column?: string } }> {
  const [first, ...later] = study.inputs;
  const file = await openFile(request.file);
  const choice = { column: request.column, studied: studiedColumns(study, request.options) };
  const dataset = datasetOf(file, request.reading);
  const { warnings: read, given } =
    request.column === undefined && skipsFirstSlot(study, dataset)
      ? { warnings: dataset.warnings, given: [] }
      : readSlot(file, first, request.reading, choice, dataset);
  const inputs: Record<string, Input[]> = { [first.role]: given };
  const warnings = [...read];
  const files = [{ label: first.optional ? 'File' : first.label, file }];

  for (const slot of later) {
    const path = request.furtherFiles[slot.role];
    const inFile = dataset.series.filter(({ variable }) => variable === slot.variable);
    if (path !== undefined) {
      const further = await openFile(path);
      const filled = readSlot(further, slot, layoutOnly(request.reading));
      inputs[slot.role] = filled.given;
      warnings.push(
        ...filled.warnings.map(({ code, message }) => ({ code, message: `${path}: ${message}` })),
      );
      files.push({ label: slot.label, file: further });
    } else if (inFile.length > 0) {
      inputs[slot.role] = inFile;
    } else if (!slot.optional) {
      const message = `"${slot.label}" is missing. Give it with ${flagName(slot.role)} FILE.`;
      throw new InputError('WRONG_INPUT', message, { file: file.path });
    }
  }

  const series = Object.values(inputs)
    .flat()
    .filter((input) => input.kind === 'series');
  const stations = await loadStations(request.stations, series);
  return {
    inputs,
    columnOption: columnOption(study, given, request),
    warnings: [...warnings, ...stations.warnings],
    files: [...files, ...stations.files],
  };
}
