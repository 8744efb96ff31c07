import { describe, expect, it } from '@jest/globals';
import { describeWith, sharedPath } from '@qanat/testing';
import { readdirSync, readFileSync } from 'node:fs';
import path from 'node:path';
import { csv, floodsOf, workspaceWith } from './testing/qanat.js';

const floods = floodsOf(30);
const rows = floods.map(({ peak, volume }) => [peak, volume]);
const { folder, run, json } = workspaceWith({
  'events.csv': csv('Peak,Volume', rows),
  'few.csv': csv('Peak,Volume', rows.slice(0, 3)),
});

describe('studies of a table of events', () => {
  it('give the same bytes on one thread and on four', () => {
    const joint = [
      'joint',
      'events.csv',
      '--columns',
      'peak,volume',
      '--at',
      '150,70',
      '--bootstrap',
      '40',
    ];
    const [one, four] = ['1', '4'].map(
      (threads) => run(...joint, '--json', '--threads', threads).stdout,
    );
    expect(JSON.parse(one).options).toMatchObject({ at: [150, 70], bootstrap: 40 });
    expect(four).toBe(one);
  });

  it("take --column as the study's own option", () => {
    const { options, result } = json(
      'marginal',
      'events.csv',
      '--column',
      'volume',
      '--bootstrap',
      '0',
      '--threads',
      '1',
    );
    const mean = floods.reduce((sum, { volume }) => sum + volume, 0) / floods.length;
    const normal = result.fits.find(({ distribution }) => distribution === 'normal');
    expect(options.column).toBe('Volume');
    expect(Object.values(normal.parameters)[0]).toBeCloseTo(mean, 6);
  });

  it('name the file that has too few events', () => {
    const { status, stderr } = run('joint', 'few.csv');
    expect([status, stderr]).toEqual([2, expect.stringMatching(/^qanat: few\.csv.*\b3\b.*\n$/)]);
  });
});

describeWith('shared', 'real flow records', () => {
  it.each(readdirSync(sharedPath('data/flow')))('%s goes to contours', (name) => {
    const { result } = json(
      'flood',
      sharedPath('data/flow', name),
      '--bootstrap',
      '0',
      '--threads',
      '1',
      '--out',
      name,
    );
    expect(result.events.length).toBeGreaterThanOrEqual(10);
    expect(result.tau).toBeGreaterThan(0);
    const report = readFileSync(path.join(folder, name, 'report.html'), 'utf8');
    expect(report).toContain('OR return periods');
    expect(report).not.toMatch(/NaN|undefined|Infinity/);
  });
});
