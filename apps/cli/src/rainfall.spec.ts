import { describe, expect, it } from '@jest/globals';
import { seriesToCsv, syntheticRainNetwork } from '@qanat/sample-data';
import { describeWith, sharedPath } from '@qanat/testing';
import { readdirSync, readFileSync } from 'node:fs';
import path from 'node:path';
import { workspaceWith } from './testing/qanat.js';

describe('qanat rainfall', () => {
  const gauges = syntheticRainNetwork({ climate: 'temperate', gauges: 3, years: 10 });
  const { folder, run, json } = workspaceWith({
    'rain.csv': seriesToCsv(gauges.map((series, i) => ({ ...series, name: `G${i}`, unit: null }))),
  });
  const read = (...parts: string[]) => readFileSync(path.join(folder, ...parts), 'utf8');

  it('writes the same bytes on any number of threads', () => {
    const flags = ['--replicates', '5', '--years', '2', '--season-end', '3', '--seed', '9'];
    for (const threads of ['1', '3']) {
      expect(
        run('rainfall', 'rain.csv', ...flags, '--threads', threads, '--out', threads).status,
      ).toBe(0);
    }
    const replicates = readdirSync(path.join(folder, '1', 'replicates'));
    expect(replicates).toEqual(['001.csv', '002.csv', '003.csv', '004.csv', '005.csv']);
    for (const file of ['result.json', ...replicates.map((name) => `replicates/${name}`)]) {
      expect(read('3', file)).toBe(read('1', file));
    }
    const lines = read('1', 'replicates/001.csv').trim().split('\n');
    expect([lines[0], lines.length, lines[91].slice(0, 10)]).toEqual([
      'date,G0,G1,G2',
      181,
      '2015-01-01',
    ]);
  });

  it('takes the preset and a scenario from its flags', () => {
    const factors = [0.8, 0.8, 0.9, 1, 1, 1, 1, 1, 1, 1, 1.1, 1.2];
    const { options, result } = json(
      'rainfall',
      'rain.csv',
      '--model',
      'published',
      '--replicates',
      '1',
      '--rain-factors',
      factors.join(),
    );
    expect(options).toMatchObject({
      correlation: 'published',
      parameters: 'stationary',
      years: 30,
      rainFactors: factors,
    });
    expect(result.scenario.changed[11].total / result.scenario.fitted[11].total).toBeCloseTo(
      1.2,
      9,
    );
  });

  it('refuses a size past the limit', () => {
    const { status, stderr } = run('rainfall', 'rain.csv', '--replicates', '1000000');
    expect([status, stderr]).toEqual([2, expect.stringContaining('at most 10000')]);
  });

  describeWith('shared', 'on the Trentino network', () => {
    it('writes a report with maps, and replicates laid out like the input', () => {
      const [record, stations] = ['', '-stations'].map((end) =>
        sharedPath(`data/daily-network/trentino${end}.csv`),
      );
      const { status, stdout } = run(
        'rainfall',
        record,
        '--stations',
        stations,
        '--model',
        'published',
        '--replicates',
        '2',
        '--out',
        'alps',
      );
      expect([status, stdout]).toEqual([0, expect.stringContaining('Longest dry spell')]);
      expect(read('alps', 'report.html')).toContain('Parameters against position and elevation');
      const outline = (text: string) =>
        text
          .trim()
          .split('\n')
          .map((line, row) => (row === 0 ? line : line.slice(0, 10)));
      expect(outline(read('alps', 'replicates/002.csv'))).toEqual(
        outline(readFileSync(record, 'utf8')),
      );
    });
  });
});
