import { describe, expect, it } from '@jest/globals';
import { seriesToCsv, syntheticRainGauge } from '@qanat/sample-data';
import { describeWith, readReference, sharedPath } from '@qanat/testing';
import { readFileSync } from 'node:fs';
import path from 'node:path';
import { workspaceWith } from './testing/qanat.js';

const { folder, run, json } = workspaceWith({
  'rain.csv': seriesToCsv([{ ...syntheticRainGauge({ years: 3 }), name: 'precipitation' }]),
});

describe('qanat storms', () => {
  const quick = [
    'storms',
    'rain.csv',
    '--min-depth',
    '8',
    '--bootstrap',
    '8',
    '--families',
    'gaussian,gumbel',
  ];

  it('gives the same result on one thread and on four, and writes synthetic storms', () => {
    const one = json(...quick, '--threads', '1', '--simulate', '40', '--out', 'storms');
    expect(json(...quick, '--threads', '4', '--simulate', '40')).toEqual(one);
    expect(one.result).toMatchObject({ ordersSearched: 12, exhaustive: true });
    const lines = readFileSync(path.join(folder, 'storms', 'synthetic-storms.csv'), 'utf8')
      .trim()
      .split('\n');
    expect([lines.length, lines[0]]).toEqual([
      41,
      'depth (mm),maxIntensity (mm/h),wetHours,dryHours',
    ]);
  });

  it('explains a record with too few storms', () => {
    const { status, stderr } = run('storms', 'rain.csv', '--min-depth', '40');
    expect([status, stderr]).toEqual([2, expect.stringContaining('at least 16 rows')]);
  });
});

describeWith('shared', 'real hourly records', () => {
  it('give the first storms of the reference', () => {
    const { result } = json('events', 'storm', sharedPath('data/hourly/climatol-anonymous.csv'));
    expect(result.events.slice(0, 20)).toMatchObject(
      readReference('events.json').storms['climatol-anonymous'].first20,
    );
  });

  it.each(['climatol-anonymous', 'philadelphia-airport', 'potsdam'])('%s gives a vine', (name) => {
    const file = sharedPath(`data/hourly/${name}.csv`);
    const { result } = json(
      'storms',
      file,
      '--min-depth',
      '15',
      '--bootstrap',
      '0',
      '--threads',
      '1',
    );
    expect(result.orders).toHaveLength(12);
    expect(result.checks.cdf.rmse).toBeLessThan(0.03);
  });
});
