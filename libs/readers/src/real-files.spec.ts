import { expect, it } from '@jest/globals';
import { summariseSeries } from '@qanat/hydro';
import { describeWith, readSharedColumns, sharedPath } from '@qanat/testing';
import { readdirSync, readFileSync } from 'node:fs';
import {
  matchesName,
  readDataset,
  readStations,
  summariseEvents,
  type ReadOptions,
} from './index.js';

const readShared = (file: string, options?: ReadOptions) =>
  readDataset(readFileSync(sharedPath('data', file)), file, options);
const filesIn = (...folders: string[]) =>
  folders.flatMap((folder) =>
    readdirSync(sharedPath('data', folder)).map((file) => `${folder}/${file}`),
  );

interface Expected {
  file: string;
  variable: string;
  step: string;
  first: string;
  last: string;
  count: number;
  sum: number;
  column?: string;
  filter?: Record<string, string>;
  countWithoutFlagged?: number;
}

describeWith('shared', 'files as their agencies wrote them', () => {
  const entries: Expected[] = JSON.parse(
    readFileSync(sharedPath('data/formats/expected.json'), 'utf8'),
  );

  function summaryOf({ file, variable, column, filter = {} }: Expected, options: ReadOptions) {
    const { series, events } = readShared(`formats/${file}`, {
      station: Object.values(filter)[0],
      ...options,
    });
    const all = [
      ...series.map((one) => ({ ...one, ...summariseSeries(one) })),
      ...(events ? summariseEvents(events) : []),
    ];
    const found = all.filter((one) =>
      variable === 'groundwater-depth' ? one.name === column : one.variable === variable,
    );
    expect(found).toHaveLength(1);
    expect(column === undefined || matchesName(found[0].name, column)).toBe(true);
    return found[0];
  }

  it.each(entries)('reads $variable from $file', (entry) => {
    // The expected count is that of the listed rows, without the dry hours between them.
    const summary = summaryOf(entry, entry.column === 'HPCP' ? { unlisted: 'missing' } : {});
    const { first, last, count, step } = entry;
    expect(summary).toMatchObject({
      first,
      last,
      count,
      step: ['event', 'irregular'].includes(step) ? null : step,
    });
    expect(summary.sum).toBeCloseTo(entry.sum, 3);
  });

  it.each(entries.filter((entry) => entry.countWithoutFlagged))(
    'drops flagged $variable on request',
    (entry) => {
      expect(summaryOf(entry, { flagged: 'drop' }).count).toBe(entry.countWithoutFlagged);
    },
  );

  it('finds the same days in a Solar Hijri column as in the Gregorian one beside it', () => {
    const starts = (dateColumn: string) =>
      readShared('formats/solar-hijri/database.csv', { dateColumn }).events?.starts;
    expect(starts('date')).toEqual(starts('date_gregorian'));
    expect(starts('date')?.length).toBeGreaterThan(500);
  });
});

describeWith('shared', 'clean files', () => {
  const files = filesIn('flow', 'monthly', 'daily-network', 'hourly', 'weather');

  it.each(files.filter((file) => !file.includes('stations')))('reads every value of %s', (file) => {
    const { labels, columns } = readSharedColumns(`data/${file}`);
    const { series } = readShared(file);
    expect(series).toHaveLength(Object.keys(columns).length - 1);
    for (const { name, start, values } of series) {
      expect(start).toBe(labels[0]);
      expect(values.length).toBe(labels.length);
      expect(
        values.findIndex(
          (value, index) =>
            value !== columns[name][index] && !Object.is(value, columns[name][index]),
        ),
      ).toBe(-1);
    }
  });

  it.each(files.filter((file) => file.includes('stations')))('reads the stations of %s', (file) => {
    const { labels, columns } = readSharedColumns(`data/${file}`);
    const stations = readStations(readFileSync(sharedPath('data', file)), file);
    expect(stations.map(({ id }) => id)).toEqual(labels);
    expect(stations.map(({ elevation }) => elevation)).toEqual([...columns.elevation]);
    expect(readShared(file)).toMatchObject({ stations, series: [], events: null });
  });
});
