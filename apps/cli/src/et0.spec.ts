import { describe, expect, it } from '@jest/globals';
import { seriesToCsv, syntheticWeather } from '@qanat/sample-data';
import { describeWith, expectClose, readReference, sharedPath } from '@qanat/testing';
import { readdirSync } from 'node:fs';
import path from 'node:path';
import { workspaceWith } from './testing/qanat.js';

const weather = syntheticWeather({ years: 4 });
const { run, json, folder } = workspaceWith({
  'weather.csv': seriesToCsv(Object.values(weather)),
  'mean.csv': seriesToCsv([{ ...weather.tmax, name: 'tmean' }]),
});
const site = ['--latitude', '31', '--elevation', '490'];

describe('qanat et0 and qanat predict', () => {
  it('goes from weather to ET0 to estimates, whatever the number of threads', () => {
    const { result } = json('et0', 'weather.csv', ...site, '--out', 'et0');
    expect([result.times[0], result.et0.length]).toEqual(['2021-01-01', 1461]);

    const predict = [
      'predict',
      'et0/et0.csv',
      '--target',
      'et0',
      '--from',
      'wind,tmax',
      '--step',
      'month',
    ];
    const report = json(...predict, '--threads', '1');
    expect(report.result.crossValidated.nse).toBeGreaterThan(0.85);
    expect(
      json(...predict, '--threads', '2', '--apply', 'weather.csv', '--out', 'p').result.heldOut,
    ).toEqual(report.result.heldOut);
    expect(readdirSync(path.join(folder, 'p'))).toEqual(
      expect.arrayContaining([
        'applied.csv',
        'held-out.csv',
        'scores.csv',
        'violins.svg',
        'conditional-density.svg',
      ]),
    );
  });

  it('gives Thornthwaite’s months from the mean temperature alone', () => {
    expect(
      json('et0', 'mean.csv', '--latitude', '31', '--method', 'thornthwaite').result.times,
    ).toHaveLength(48);
  });

  it('asks for the latitude by its flag', () => {
    expect(run('et0', 'weather.csv')).toMatchObject({
      status: 2,
      stderr: expect.stringContaining('--latitude'),
    });
  });
});

describeWith('shared', 'from real weather to a study of wind and ET0', () => {
  const { stations } = readReference('et0.json');

  it.each(Object.keys(stations))('runs on %s as it is', (name) => {
    const { latitude, elevation, windHeight, days, windEt0KendallTau } = stations[name];
    const flags = [
      `--latitude=${latitude}`,
      `--elevation=${elevation}`,
      `--wind-height=${windHeight}`,
    ];
    const { result } = json('et0', sharedPath(`data/weather/${name}.csv`), ...flags, '--out', name);
    expect(result.et0).toHaveLength(days);

    const monthly = [`${name}/et0.csv`, '--step', 'month'];
    const joint = json('joint', ...monthly, '--columns', 'wind,et0', '--bootstrap', '0').result;
    expect(joint.interarrivalYears).toBe(1 / 12);
    // The reference takes no dew point, and leaves out every month that lacks a day.
    expectClose(joint.tau, windEt0KendallTau.raw, { absolute: 0.03 });
    const { crossValidated, baselines } = json(
      'predict',
      ...monthly,
      '--target',
      'et0',
      '--from',
      'wind',
    ).result;
    expect(crossValidated.nse).toBeLessThan(baselines.monthlyMean.nse);
    expectClose(crossValidated.coverage90, 0.9, { absolute: 0.06 });
  });
});
