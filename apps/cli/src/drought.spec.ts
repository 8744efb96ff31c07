import { describe, expect, it } from '@jest/globals';
import { seriesToCsv, syntheticOutline, syntheticRegion } from '@qanat/sample-data';
import { describeWith, sharedPath } from '@qanat/testing';
import { readdirSync, readFileSync } from 'node:fs';
import path from 'node:path';
import { csv, workspaceWith } from './testing/qanat.js';

describe('qanat drought', () => {
  const gauges = syntheticRegion({ stations: 4, years: 32 }).map((series, i) => ({
    ...series,
    name: `G${i}`,
    unit: null,
  }));
  const { folder, run, json } = workspaceWith({
    'rain.csv': seriesToCsv(gauges),
    'short.csv': seriesToCsv([{ ...gauges[0], values: gauges[0].values.slice(0, 60) }]),
    'codes.csv': seriesToCsv([{ ...gauges[0], values: gauges[0].values.with(24, -99.9) }]),
    'negative.csv': seriesToCsv([{ ...gauges[0], values: gauges[0].values.with(24, -4) }]),
    'stations.csv': csv(
      'id,name,latitude,longitude,elevation',
      gauges.map(({ name, station }) => [
        name,
        `Town ${name}`,
        station.latitude,
        station.longitude,
        900,
      ]),
    ),
    'basin.geojson': syntheticOutline(),
  });
  const quick = ['--index', 'spi', '--windows', '1,24', '--indices-only'];

  it('takes indices, windows, a calibration period and no limit from its flags', () => {
    const { options, result } = json(
      'drought',
      'rain.csv',
      ...quick,
      '--calibration',
      '1993-2022',
      '--limit',
      'none',
      '--zeros',
      'classic',
    );
    expect(options).toMatchObject({
      windows: [1, 24],
      calibration: '1993-2022',
      limit: null,
      zeros: 'classic',
    });
    expect(result.stations.map(({ name, indices }) => [name, ...Object.keys(indices)])).toEqual(
      gauges.map(({ name }) => [name, 'spi1', 'spi24']),
    );
  });

  it('gives the same result on one thread and on two', () => {
    const on = (threads: string) =>
      json('drought', 'rain.csv', '--bootstrap', '20', '--threads', threads);
    expect(on('2')).toEqual(on('1'));
  });

  it('writes maps of an outline, with tables and GeoJSON', () => {
    const { stdout } = run(
      'drought',
      'rain.csv',
      ...quick,
      '--stations',
      'stations.csv',
      '--outline',
      'basin.geojson',
      '--out',
      'out',
    );
    expect(stdout).toMatch(/Drought in the synthetic basin[^]*Town G0/);
    expect(readdirSync(path.join(folder, 'out'))).toEqual(
      expect.arrayContaining([
        'map-spi1-2024-12.svg',
        'map-dry-months.svg',
        'districts.csv',
        'indices.csv',
        'stations.geojson',
      ]),
    );
    expect(
      JSON.parse(readFileSync(path.join(folder, 'out/stations.geojson'), 'utf8')).features,
    ).toHaveLength(4);
  });

  it('refuses five years with the number needed', () => {
    expect(run('drought', 'short.csv')).toMatchObject({
      status: 2,
      stderr: expect.stringMatching(/at least 15 years/),
    });
  });

  it('reads −99.9 as missing, and refuses other negative rain with its line', () => {
    const [{ indices }] = json('drought', 'codes.csv', ...quick).result.stations;
    expect(indices.spi1.slice(23, 26).map((value) => value === null)).toEqual([false, true, false]);
    expect(run('drought', 'negative.csv')).toMatchObject({
      status: 2,
      stderr: expect.stringMatching(/lines? 26/),
    });
  });

  describeWith('shared', 'on the Iranian network', () => {
    it('finds 2008, 2000 and 2001 the years of widest drought', () => {
      const file = (ending: string) => sharedPath(`data/monthly/iran-synoptic${ending}.csv`);
      const further = ['stations', 'tmax', 'tmin'].flatMap((name) => [
        `--${name}`,
        file(`-${name}`),
      ]);
      const { stdout } = run('drought', file(''), ...further, '--indices-only', '--out', 'iran');
      expect(stdout).toMatch(/Drought in Iran[^]*widest drought were 2008, 2000, 2001,/);
      const { stations } = JSON.parse(
        readFileSync(path.join(folder, 'iran/result.json'), 'utf8'),
      ).result;
      expect(
        stations.filter(({ evapotranspiration }) => evapotranspiration === 'hargreaves'),
      ).toHaveLength(40);
      const rainless = stations.flatMap(({ rain, indices }) =>
        indices.spi1.filter((_, i) => rain[i] === 0),
      );
      expect(rainless.filter((value) => value > 0)).toEqual([]);
    });
  });
});
