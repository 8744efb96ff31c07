import type { Presentation, Table } from '@qanat/figures';
import { summariseSeries, type Series } from '@qanat/hydro';
import {
  readOptionsSchema,
  summariseEvents,
  type Dataset,
  type DatasetEvents,
} from '@qanat/readers';
import type { Command } from 'commander';
import path from 'node:path';
import { addCommonFlags } from '../flags/common-flags.js';
import { loadStations } from '../inputs/load-inputs.js';
import { pickColumns } from '../inputs/pick-columns.js';
import { datasetOf, openFile } from '../inputs/read-file.js';
import { deliver } from '../output/deliver.js';
import { checkOutputFolder } from '../output/output-folder.js';

const FORMAT_VERSION = 1;

function seriesEntry(series: Series) {
  const { name, variable, unit, step, calendar, station = null } = series;
  return { name, variable, unit, step, calendar, ...summariseSeries(series), station };
}

function eventEntries(events: DatasetEvents) {
  return summariseEvents(events).map((summary) => ({ ...summary, calendar: null, station: null }));
}

type Entry = ReturnType<typeof seriesEntry> | ReturnType<typeof eventEntries>[number];

function present(file: string, dataset: Dataset, entries: Entry[]): Presentation {
  const labels = {
    name: 'Name',
    variable: 'Variable',
    unit: 'Unit',
    step: 'Step',
    first: 'First',
    last: 'Last',
    count: 'Values',
    missing: 'Missing',
    min: 'Least',
    mean: 'Mean',
    max: 'Greatest',
  };
  const table: Table = {
    kind: 'table',
    id: 'series',
    title: dataset.series.length > 0 ? 'Series' : 'Columns of the table of events',
    columns: Object.entries(labels).map(([key, label]) => ({ key, label })),
    rows: entries.map(({ station, ...cells }) => ({ cells })),
    visibleRows: entries.length,
    inSummary: true,
  };
  const { format, understood } = dataset;
  const namesFormat = understood.some(({ label }) => label === 'Format');
  return {
    title: path.basename(file),
    findings: [],
    keyFigures: namesFormat
      ? understood
      : [{ label: 'Format', value: format.label }, ...understood],
    sections: [{ id: 'contents', title: 'Contents', blocks: [table] }],
    method: 'Missing values are counted between the first value of a series and its last.',
  };
}

export function addInspectCommand(program: Command, args: string[]): void {
  const command = program
    .command('inspect')
    .description('What does a file hold, as Qanat reads it?')
    .argument('<file>', 'A record or a table of events.');
  const commonSettings = addCommonFlags(command);

  command.action(async (filePath: string) => {
    const settings = commonSettings();
    const { column, reading, out, seed } = settings;
    if (out !== undefined) await checkOutputFolder(out);
    const file = await openFile(filePath);
    const dataset = datasetOf(file, reading);
    const stations = await loadStations(settings.stations, dataset.series);

    const { format, understood, events } = dataset;
    const all: Entry[] = [
      ...dataset.series.map(seriesEntry),
      ...(events ? eventEntries(events) : []),
    ];
    const series = column === undefined ? all : pickColumns(all, column, filePath);
    const report = {
      kind: 'inspect',
      version: FORMAT_VERSION,
      options: { ...reading, column, seed },
      warnings: [...dataset.warnings, ...stations.warnings],
      result: { format: format.name, series, stations: dataset.stations, understood },
    };
    const files = [{ label: 'File', file }, ...stations.files];
    const origin = { args, files, schema: readOptionsSchema };
    await deliver(report, {
      ...settings,
      present: () => present(filePath, dataset, series),
      origin,
    });
  });
}
