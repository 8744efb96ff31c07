// `npm run bench [-- suite…]` runs every suite, or those named.
import { readdirSync } from 'node:fs';
import os from 'node:os';
import { calibrationSeconds, hasShared, type Measurement, type Suite } from './measure.js';

function amount(value: number, unit: Measurement['unit']): string {
  if (unit === 's' && value < 1) return `${Number((value * 1000).toPrecision(3))} ms`;
  return `${Number(value.toPrecision(3))} ${unit}`;
}

function comparison({ value, unit, peer, atMost, atLeast }: Measurement): string {
  const verdict = (goal: string, met: boolean) => `target ${goal}: ${met ? 'met' : 'MISSED'}`;
  if (peer) {
    const ratio = peer.seconds / value;
    const goal = peer.atLeast ? `; ${verdict(`${peer.atLeast} ×`, ratio >= peer.atLeast)}` : '';
    return `${peer.name} ${amount(peer.seconds, 's')}, ratio ${amount(ratio, '×')}${goal}`;
  }
  if (atMost !== undefined) return verdict(`under ${amount(atMost, unit)}`, value <= atMost);
  if (atLeast !== undefined) return verdict(`at least ${amount(atLeast, unit)}`, value >= atLeast);
  return '';
}

const folder = new URL('suites/', import.meta.url);
const available = readdirSync(folder).map((file) => file.replace(/\.js$/, ''));
const wanted = process.argv.length > 2 ? process.argv.slice(2) : available;
const unknown = wanted.find((name) => !available.includes(name));
if (unknown !== undefined) {
  console.error(`There is no suite "${unknown}". Choose from: ${available.join(', ')}.`);
  process.exit(2);
}

console.log(
  `${os.cpus()[0].model}, ${os.availableParallelism()} cores, Node ${process.versions.node}; ` +
    `calibration loop ${amount(calibrationSeconds(), 's')} (peers are scaled by it)`,
);
for (const name of wanted) {
  const { default: suite }: { default: Suite } = await import(new URL(`${name}.js`, folder).href);
  console.log(`\n${suite.title}`);
  if (suite.needsShared && !hasShared) {
    console.log('  skipped: needs the records and peer timings in ../shared');
    continue;
  }
  for await (const row of suite.run()) {
    const value = amount(row.value, row.unit).padStart(10);
    console.log(`  ${row.task.padEnd(62)}${value}  ${comparison(row)}`);
  }
}
