import { describe, expect, it } from '@jest/globals';
import {
  seriesToCsv,
  syntheticRainGauge,
  syntheticRainNetwork,
  syntheticRegion,
  syntheticRiver,
  syntheticWeather,
} from '@qanat/sample-data';
import { repositoryRoot } from '@qanat/testing';
import { spawnSync } from 'node:child_process';
import { readdirSync, readFileSync } from 'node:fs';
import path from 'node:path';
import { floodsOf, workspaceWith } from './testing/qanat.js';

const docs = path.join(repositoryRoot, 'docs');

/** These need a portal, which the manual's test in `apps/e2e` gives them. */
const NEEDS_PORTAL = /^qanat (serve|worker|backup|restore|reset-password)\b/;

const allPages = readdirSync(docs).filter((page) => page.endsWith('.md'));
const textOf = (page: string) => readFileSync(path.join(docs, page), 'utf8');

function commandsOf(page: string): string[] {
  const lines = textOf(page).match(/^qanat [^#\r\n]+/gm) ?? [];
  return lines.map((line) => line.trim()).filter((line) => !NEEDS_PORTAL.test(line));
}

const table = (rows) =>
  [Object.keys(rows[0]), ...rows.map(Object.values)].map((cells) => cells.join(',')).join('\n');

function network(gauges) {
  const named = gauges.map((series, index) => ({ ...series, name: `G${index}` }));
  const stations = named.map(({ name, station }) => ({ ...station, id: name }));
  return { named, files: { 'rain.csv': seriesToCsv(named), 'stations.csv': table(stations) } };
}

function droughtFiles() {
  const { named, files } = network(syntheticRegion({ stations: 2 }));
  const around = (mean) =>
    seriesToCsv(
      named.map((series) => ({
        ...{ ...series, unit: '°C' },
        values: series.values.map((_, month) => mean - 9 * Math.cos((month * Math.PI) / 6)),
      })),
    );
  return { ...files, 'tmax.csv': around(24), 'tmin.csv': around(10) };
}

function weatherFiles() {
  const weather = Object.values(syntheticWeather({ years: 12 })).map((series) => ({
    ...series,
    name: series.variable,
  }));
  const [wind, tmax] = ['wind', 'tmax'].map((name) => weather.find((one) => one.name === name));
  const et0 = wind.values.map((speed, day) => 0.8 * speed + 0.12 * tmax.values[day]);
  return {
    'weather.csv': seriesToCsv(weather),
    'et0.csv': seriesToCsv([wind, tmax, { ...wind, name: 'et0', unit: 'mm', values: et0 }]),
    'other-station.csv': seriesToCsv([wind]),
  };
}

function floodFiles() {
  const river = seriesToCsv([{ ...syntheticRiver({ years: 30 }), name: 'discharge' }]);
  const floods = floodsOf(40);
  return {
    ...{ 'river.csv': river, 'flow.csv': river },
    ...{ 'floods.csv': table(floods), 'events.csv': table(floods) },
    'storms.csv': table(floods.map(({ volume }) => ({ depth: volume }))),
  };
}

/** The files that a page's examples name. */
const filesOf = {
  'drought.md': droughtFiles,
  'evapotranspiration.md': weatherFiles,
  'prediction.md': weatherFiles,
  'rainfall.md': () =>
    network(syntheticRainNetwork({ climate: 'temperate', gauges: 2, years: 10 })).files,
  'storms-and-vines.md': () => ({ 'rain.csv': seriesToCsv([syntheticRainGauge({ years: 4 })]) }),
};

const pages = allPages.filter((page) => commandsOf(page).length > 0);

/** Added to each command. There are still enough replicates for every band and test. */
const thrift = ([name]: string[]) => [
  ...['--threads', '1'],
  ...(name === 'rainfall' ? ['--replicates', '3'] : ['--bootstrap', '24']),
];

describe.each(pages)('the commands shown in %s', (page) => {
  const { run } = workspaceWith((filesOf[page] ?? floodFiles)());

  it.each(commandsOf(page))('%s', (command) => {
    const words = command.split(/\s+/).slice(1);
    const { status, stderr, stdout } = run(...words, ...thrift(words));
    expect({ status, stderr }).toEqual({ status: 0, stderr: '' });
    expect(stdout).not.toMatch(/^$|\bNaN\b|\bundefined\b/);
  });
});

const programs = allPages.flatMap((page) =>
  [...textOf(page).matchAll(/^```ts\n(import .*?)^```/gms)].map(([, code]) => [page, code]),
);

it.each(programs)('runs the program shown in %s', (_, code) => {
  const floods = floodsOf(40);
  const data = `const peaks = [${floods.map(({ peak }) => peak)}], volumes = [${floods.map(({ volume }) => volume)}];`;
  // Inside the checkout, the package can import itself by name.
  const { status, stderr } = spawnSync(process.execPath, ['--input-type=module'], {
    cwd: repositoryRoot,
    input: `${data}\n${code}`,
    encoding: 'utf8',
  });
  expect({ status, stderr }).toEqual({ status: 0, stderr: '' });
});
