import { afterAll } from '@jest/globals';
import { repositoryRoot } from '@qanat/testing';
import { spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';

export const qanatPath = path.join(repositoryRoot, 'bin/qanat.js');

/** A folder outside the checkout that holds `files`, and the built command run in it. */
export function workspaceWith(files: Record<string, string> = {}) {
  const folder = mkdtempSync(path.join(tmpdir(), 'qanat-command-'));
  afterAll(() => rmSync(folder, { recursive: true }));
  for (const [name, text] of Object.entries(files)) writeFileSync(path.join(folder, name), text);

  const run = (...args: string[]) =>
    spawnSync(process.execPath, [qanatPath, ...args], {
      cwd: folder,
      encoding: 'utf8',
      maxBuffer: 2 ** 28,
    });

  function json(...args: string[]) {
    const { status, stdout, stderr } = run(...args, '--json');
    if (status !== 0 || stderr) throw new Error(`qanat ended with ${status}: ${stderr}`);
    return JSON.parse(stdout);
  }
  return { folder, run, json };
}

/** Numbers in (0, 1) that are spread evenly but in no order. */
const scatter = (index: number, step: number) => (0.5 + index * step) % 1;

/** A flood for each year, whose volume goes loosely with its peak. */
export const floodsOf = (years: number) =>
  Array.from({ length: years }, (_, year) => {
    const peak = Math.round(100 - 30 * Math.log(-Math.log(scatter(year, 0.618034))));
    return { peak, volume: Math.round(peak * (3 + 3 * scatter(year, 0.414214))) / 10 };
  });

/** Daily flows from 1 October 1980, with the peaks of `floodsOf` rising from a steady 5 m³/s. */
export function riverOf(years: number) {
  const floods = floodsOf(years);
  const [start, end, day] = [Date.UTC(1980, 9), Date.UTC(1980 + years, 9), 86_400_000];
  return Array.from({ length: (end - start) / day }, (_, index) => {
    const { peak, volume } = floods[Math.floor(index / 365.25)];
    const sincePeak = Math.floor(index % 365.25) - 150;
    const shape = Math.exp(sincePeak < 0 ? 2 * sincePeak : (-sincePeak * peak) / (5 * volume));
    const date = new Date(start + index * day).toISOString().slice(0, 10);
    return { date, flow: Number((5 + (peak - 5) * shape).toFixed(2)) };
  });
}

export const csv = (header: string, rows: unknown[][]) => [header, ...rows, ''].join('\n');
