import { execFileSync } from 'node:child_process';
import { closeSync, mkdtempSync, openSync, rmSync, writeSync } from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { repositoryRoot, type Suite } from '../measure.js';

const MILLION = 1_000_000;

function writeRows(file: string, header: string, count: number, row: (index: number) => string) {
  const descriptor = openSync(file, 'w');
  writeSync(descriptor, `${header}\n`);
  for (let from = 0; from < count; from += 1000) {
    const rows = Array.from({ length: Math.min(1000, count - from) }, (_, offset) =>
      row(from + offset),
    );
    writeSync(descriptor, `${rows.join('\n')}\n`);
  }
  closeSync(descriptor);
}

const timeAt = (minutes: number) => new Date(minutes * 60_000).toISOString().slice(0, 16);
const flowAt = (index: number) => ((index * 7919) % 9973) / 10;

/** CPU time and added memory of one reading, in a fresh process so that its peak is its own. */
function measureReading(file: string): { seconds: number; megabytes: number } {
  const script = `
    import { readFileSync } from 'node:fs';
    import { readDataset } from '@qanat/readers';
    const [before, idle] = [process.cpuUsage(), process.memoryUsage.rss()];
    readDataset(readFileSync(process.argv[1]), 'rows.csv');
    const { user, system } = process.cpuUsage(before);
    const megabytes = (process.resourceUsage().maxRSS * 1024 - idle) / 2 ** 20;
    console.log(JSON.stringify({ seconds: (user + system) / 1e6, megabytes }));`;
  const args = ['--input-type=module', '-e', script, file];
  return JSON.parse(
    execFileSync(process.execPath, args, { cwd: repositoryRoot, encoding: 'utf8' }),
  );
}

const suite: Suite = {
  title: 'Reading files',
  needsShared: false,
  *run() {
    const folder = mkdtempSync(path.join(os.tmpdir(), 'qanat-bench-'));
    const measure = (header: string, count: number, row: (index: number) => string) => {
      const file = path.join(folder, 'rows.csv');
      writeRows(file, header, count, row);
      return measureReading(file);
    };
    const plainRow = (index: number) => `${timeAt(10 * index)},${flowAt(index)}`;
    try {
      const one = measure('date,discharge', MILLION, plainRow);
      yield { task: 'A million rows', value: one.seconds, unit: 's', atMost: 2 };
      yield { task: '  memory', value: one.megabytes, unit: 'MB' };

      const long = measure('station;date;rain', MILLION, (index) => {
        const day = timeAt(1440 * Math.floor(index / 50)).slice(0, 10);
        return `G${index % 50};${day.split('-').reverse().join('.')};${String(flowAt(index)).replace('.', ',')}`;
      });
      yield {
        task: 'A million rows of 50 stations, with decimal commas',
        value: long.seconds,
        unit: 's',
        atMost: 2,
      };

      const ten = measure('date,discharge', 10 * MILLION, plainRow);
      yield { task: 'Ten million rows', value: ten.seconds, unit: 's' };
      yield { task: '  memory', value: ten.megabytes, unit: 'MB' };
      yield {
        task: '  time over that of a million',
        value: ten.seconds / one.seconds,
        unit: '×',
        atMost: 10,
      };
      yield {
        task: '  memory over that of a million',
        value: ten.megabytes / one.megabytes,
        unit: '×',
        atMost: 10,
      };
    } finally {
      rmSync(folder, { recursive: true });
    }
  },
};

export default suite;
