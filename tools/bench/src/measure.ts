import { execFile, execFileSync } from 'node:child_process';
import { existsSync, readFileSync } from 'node:fs';
import path from 'node:path';
import { fileURLToPath } from 'node:url';
import { promisify } from 'node:util';

export const repositoryRoot = fileURLToPath(new URL('../../..', import.meta.url));

/** A path in the folder of real records and reference values, which lies beside the checkout. */
export const sharedPath = (...parts: string[]): string =>
  path.resolve(repositoryRoot, process.env.QANAT_SHARED ?? '../shared', ...parts);

export const hasShared = existsSync(sharedPath('reference'));

/** One line of the benchmark's table. */
export interface Measurement {
  task: string;
  value: number;
  unit: 's' | 'MB' | '×' | '%';
  /** The same task elsewhere, scaled to this machine, and the speed-up aimed at. */
  peer?: { name: string; seconds: number; atLeast?: number };
  /** For a task with no peer: the figure aimed at. */
  atMost?: number;
  atLeast?: number;
}

/** Each file in `suites` has one of these as its default export. */
export interface Suite {
  title: string;
  needsShared: boolean;
  run(): AsyncIterable<Measurement> | Iterable<Measurement>;
}

/** The least CPU time of one call over several rounds, as the peers were timed. */
export async function cpuSeconds(work: () => unknown, { rounds = 3, calls = 1 } = {}) {
  let best = Infinity;
  for (let round = 0; round < rounds; round++) {
    const before = process.cpuUsage();
    for (let call = 0; call < calls; call++) await work();
    const { user, system } = process.cpuUsage(before);
    best = Math.min(best, (user + system) / 1e6 / calls);
  }
  return best;
}

/** Wall time and peak memory of a whole `qanat` command, start-up included. */
export function timeCommand(args: string[]): { seconds: number; megabytes: number } {
  const reportPeak =
    'data:text/javascript,import {isMainThread} from "node:worker_threads";import fs from "node:fs";' +
    'if(isMainThread)process.on("exit",()=>fs.writeSync(1,"\\n"+process.resourceUsage().maxRSS))';
  const command = ['--import', reportPeak, path.join(repositoryRoot, 'bin/qanat.js'), ...args];
  const start = performance.now();
  const output = execFileSync(process.execPath, command, { encoding: 'utf8', maxBuffer: 2 ** 29 });
  return {
    seconds: (performance.now() - start) / 1000,
    megabytes: Number(output.slice(output.lastIndexOf('\n'))) / 1024,
  };
}

const loop = 'let s=0;for(let i=1;i<=2e7;i++)s+=Math.exp(-Math.log(i)*0.5);';
let calibration: number | undefined;

/** CPU seconds that this machine needs for the loop which was timed beside the peers. */
export function calibrationSeconds(): number {
  const timed = `const t=process.cpuUsage();${loop}console.log(process.cpuUsage(t).user/1e6)`;
  const once = () => Number(execFileSync(process.execPath, ['-e', timed], { encoding: 'utf8' }));
  return (calibration ??= Math.min(once(), once(), once()));
}

/** The least wall time of each way to do a thing, taken in turn so that both meet the same noise. */
export async function bestInTurn(rounds: number, ...ways: (() => unknown)[]): Promise<number[]> {
  const best = ways.map(() => Infinity);
  for (let round = 0; round < rounds; round++) {
    for (const [i, way] of ways.entries()) {
      const start = performance.now();
      await way();
      best[i] = Math.min(best[i], (performance.now() - start) / 1000);
    }
  }
  return best;
}

/** Virtual cores may share a real one. This is the most that a second core can give here. */
export async function secondCoreGain(): Promise<Measurement> {
  const run = () => promisify(execFile)(process.execPath, ['-e', loop]);
  const [one, two] = await bestInTurn(5, run, () => Promise.all([run(), run()]));
  const task = 'This machine: two separate loops against one';
  return { task, value: (2 * one) / two, unit: '×' };
}

/** A file of peer timings, and the factor that turns its seconds into this machine's. */
export function peerTimings<Timings>(topic: 'copula' | 'hydrology') {
  const timings: Timings & { calibration: { seconds?: number; cpuSeconds?: number } } = JSON.parse(
    readFileSync(sharedPath('reference', `peer-timings-${topic}.json`), 'utf8'),
  );
  const { seconds, cpuSeconds: theirs = seconds ?? NaN } = timings.calibration;
  return { timings, scale: calibrationSeconds() / theirs };
}
