import { describe, expect, it } from '@jest/globals';
import { studies } from '@qanat/studies';
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import path from 'node:path';
import { csv, floodsOf, qanatPath, riverOf, workspaceWith } from './testing/qanat.js';

const river = riverOf(20);
const floods = floodsOf(20);
const record = csv(
  'date,discharge',
  river.map(({ date, flow }) => [date, flow]),
);
const gauges = Array.from({ length: 1500 }, (_, index) => `gauge${index}`);
const { folder, run, json } = workspaceWith({
  'river.csv': record,
  'flood-events.csv': record,
  'two.csv': csv(
    'date,Upper,Lower',
    river.map(({ date, flow }) => [date, flow, 2 * flow]),
  ),
  'wide.csv': csv(
    `date,${gauges}`,
    river.slice(0, 3).map(({ date }) => [date, gauges.map(() => 1)]),
  ),
  'gaps.csv': 'date,discharge\n2001-01-01,\n2001-01-02,1.5\n2001-01-03,\n2001-01-04,2\n',
  'events.csv': csv(
    'peak,volume',
    floods.map(({ peak, volume }) => [peak, volume]),
  ),
  'stations.csv':
    'id,name,latitude,longitude,elevation\nupper,Upper weir,32.5,51.5,1600\nother,Other weir,33,52,1500\n',
  'typo.csv': record.replace('1980-10-03,5', '1980-10-03,five'),
  'empty.csv': '',
});
const peaksOf = ({ result }) => result.events.map(({ peak }) => peak);

describe('inspect', () => {
  it('counts from the first value to the last', () => {
    expect(json('inspect', 'gaps.csv').result.series).toMatchObject([
      {
        name: 'discharge',
        variable: 'discharge',
        unit: 'm³/s',
        step: 'day',
        first: '2001-01-02',
        last: '2001-01-04',
        count: 2,
        missing: 1,
        sum: 3.5,
      },
    ]);
  });

  it('lists the columns of a table of events', () => {
    const sum = floods.reduce((total, { peak }) => total + peak, 0);
    expect(json('inspect', 'events.csv').result.series).toMatchObject([
      { name: 'peak', step: null, count: 20, missing: 0, sum },
      { name: 'volume', step: null },
    ]);
  });

  it('attaches stations by id, and names the series that have none', () => {
    const { result, warnings } = json('inspect', 'two.csv', '--stations', 'stations.csv');
    expect(result.series.map(({ station }) => station.latitude)).toEqual([32.5, null]);
    expect(warnings).toContainEqual({
      code: 'STATION_NOT_LISTED',
      message: expect.stringContaining('"Lower"'),
    });
  });
});

describe('a study', () => {
  it('prints only its report with --json, with every default and the seed', () => {
    const report = json('events', 'flood', 'river.csv', '--seed', '7', '--bootstrap', '0');
    expect(Object.keys(report)).toEqual(['kind', 'version', 'options', 'warnings', 'result']);
    expect(report.options).toMatchObject({ waterYearStart: 10, seed: 7 });
    expect(peaksOf(report)).toEqual(floods.map(({ peak }) => peak));
  });

  it('reads the column and the unit that it is given', () => {
    const report = json('events', 'flood', 'two.csv', '--column', 'LOWER', '--unit', 'l/s');
    expect(peaksOf(report)[0]).toBeCloseTo((2 * floods[0].peak) / 1000, 12);
  });

  it('prints a summary, and writes its files with --out', () => {
    const { status, stdout } = run('events', 'flood', 'river.csv', '--out', 'new/my results');
    const read = (name) => readFileSync(path.join(folder, 'new/my results', name), 'utf8');
    expect([status, stdout]).toEqual([0, expect.stringContaining('20 floods')]);
    expect(JSON.parse(read('result.json')).result.events).toHaveLength(20);
    expect(read('flood-events.csv')).toContain('Peak (m³/s)');
    expect(read('report.html')).toContain(
      'qanat events flood river.csv --out &#39;new/my results&#39;',
    );
    expect(readdirSync(path.join(folder, 'new/my results'))).toContainEqual(
      expect.stringMatching(/\.svg$/),
    );
  });

  it.each(studies.map(({ command }) => command.join(' ')))('%s has help', (command) => {
    const { status, stdout } = run(...command.split(' '), '--help');
    expect([status, stdout]).toEqual([0, expect.stringContaining(`Usage: qanat ${command}`)]);
    expect(stdout).not.toContain('undefined');
  });
});

describe('output to a pipe', () => {
  it('arrives whole', () => expect(json('inspect', 'wide.csv').result.series).toHaveLength(1500));

  it('ends quietly when the reader leaves', async () => {
    const child = spawn(process.execPath, [qanatPath, 'inspect', 'wide.csv', '--json'], {
      cwd: folder,
    });
    child.stdout.destroy();
    const [complaints, [status]] = await Promise.all([
      child.stderr.toArray(),
      once(child, 'close'),
    ]);
    expect([status, complaints.join('')]).toEqual([0, '']);
  });
});

describe('bad input and usage', () => {
  it.each([
    ['inspect absent.csv', /absent\.csv: There is no such file/],
    ['inspect .', /A folder stands where a file is needed/],
    ['inspect empty.csv', /empty\.csv.*: /],
    ['inspect typo.csv', /typo\.csv, line 4.*five/],
    ['inspect river.csv --date-order ydm', /--date-order: .*dmy, mdy, ymd/],
    ['events flood two.csv', /two\.csv: .*"Upper", "Lower".*--column/],
    ['events flood two.csv --column middle', /no column "middle".*"Upper", "Lower"/],
    ['events flood events.csv', /events\.csv: .*needs a time series/],
    ['events flood river.csv --water-year-start 13', /--water-year-start: .*at most 12/],
    ['events flood river.csv --threads 0', /--threads: .*at least 1/],
    ['events flood river.csv --out river.csv/results', /--out: .*cannot be written/],
    ['events flood flood-events.csv --out .', /flood-events\.csv would be overwritten/],
    ['events flood river.csv --per-yaer 2', /--per-yaer.*--per-year/s],
    ['events flood', /missing required argument.*qanat events flood --help/s],
    ['drizzle', /unknown command 'drizzle'/],
  ])('ends "%s" with exit 2 and one message', (line, message) => {
    const { status, stdout, stderr } = run(...line.split(' '));
    expect({ status, stdout, stderr }).toEqual({
      status: 2,
      stdout: '',
      stderr: expect.stringMatching(message),
    });
    expect(stderr.match(/^qanat: /gm)).toHaveLength(1);
    expect(stderr).not.toMatch(/^\s+at /m);
  });

  it('leaves no output folder behind', () => {
    expect(run('events', 'flood', 'empty.csv', '--out', 'unused').status).toBe(2);
    expect(existsSync(path.join(folder, 'unused'))).toBe(false);
  });
});
