import { penmanMonteithRecord } from '@qanat/hydro';
import { SYNTHETIC_DESERT, syntheticWeather } from '@qanat/sample-data';
import { et0Study, predictStudy, runStudy } from '@qanat/studies';
import { cpuSeconds, type Suite } from '../measure.js';

export default {
  title: 'Evapotranspiration and estimation, on one core',
  needsShared: false,
  async *run() {
    const weather = syntheticWeather({ years: 40 });
    const { tmax, wind, radiation } = weather;
    const entries = Object.entries(weather);
    const columns = Object.fromEntries(entries.map(([name, { values }]) => [name, values]));
    const record = { ...tmax, length: tmax.values.length, columns };
    const equation = () => penmanMonteithRecord(record, { ...SYNTHETIC_DESERT, windHeight: 2 });
    const inputs = Object.fromEntries(entries.map(([name, series]) => [name, [series]]));
    const seconds = async (task: string, work: () => unknown, rounds: number, atMost?: number) =>
      ({ task, value: await cpuSeconds(work, { rounds }), unit: 's', atMost }) as const;

    yield await seconds('Penman–Monteith, 40 years of days', equation, 5, 0.05);
    yield await seconds(
      'The same as a study, with its checks',
      () => runStudy(et0Study, inputs, SYNTHETIC_DESERT),
      5,
    );

    const et0 = {
      ...tmax,
      name: 'et0',
      variable: 'et0',
      unit: 'mm',
      values: equation().et0,
    } as const;
    const predict = (from: string[], step: string) => () =>
      runStudy(predictStudy, { data: [et0, wind, tmax, radiation] }, { target: 'et0', from, step });
    yield await seconds('Cross-validated copula, 480 months', predict(['wind'], 'month'), 1, 5);
    yield await seconds(
      'Cross-validated vine of three predictors, 480 months',
      predict(['wind', 'tmax', 'radiation'], 'month'),
      1,
      5,
    );
    yield await seconds('Cross-validated copula, 14,610 days', predict(['wind'], 'day'), 1);
  },
} satisfies Suite;
