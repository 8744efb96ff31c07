import { expect, it } from '@jest/globals';
import type { Step, Variable } from '@qanat/hydro';
import { assessQuality } from './assess-quality.js';

function findings(variable: Variable, values: number[], step: Step = 'day') {
  const start = step === 'day' ? '2001-01-01' : '1981';
  return assessQuality({
    variable,
    unit: null,
    step,
    start,
    calendar: 'gregorian',
    values: Float64Array.from(values),
  });
}
const wavy = (length: number, level = 10) =>
  Array.from({ length }, (_, index) => level + 3 * Math.sin(2 * index));

it('finds nothing in a sound record, a dry season or a large flood', () => {
  expect(findings('tmax', wavy(400))).toEqual([]);
  expect(findings('precipitation', [...wavy(60), ...Array(200).fill(0)])).toEqual([]);
  expect(findings('discharge', [...wavy(60), 90, 300, 200, 120, 80, 40])).toEqual([]);
});

it('reports gaps, the longest first', () => {
  const [gaps] = findings('tmax', [NaN, 1, NaN, 2, NaN, NaN, 3]);
  expect(gaps).toMatchObject({
    code: 'GAPS',
    count: 2,
    spans: [{ start: '2001-01-05', steps: 2 }, { steps: 1 }],
  });
  expect(gaps.message).toContain('3 values (50%)');
});

it('tells an impossible value from an outlier', () => {
  expect(findings('tmax', [...wavy(60), 45, 250])).toMatchObject([
    { code: 'IMPOSSIBLE_VALUES', spans: [{ value: 250 }] },
    { code: 'OUTLIERS', spans: [{ value: 45, start: '2001-03-02' }] },
  ]);
  expect(findings('discharge', [...wavy(60), 130])).toMatchObject([{ code: 'OUTLIERS', count: 1 }]);
});

it('reports a stuck sensor', () => {
  expect(findings('tmax', [...wavy(31), ...Array(10).fill(9)])).toMatchObject([
    { code: 'CONSTANT_RUNS', spans: [{ start: '2001-02-01', end: '2001-02-10' }] },
  ]);
});

it('dates a break in the mean', () => {
  expect(findings('discharge', [...wavy(15, 20), ...wavy(15, 10)], 'year')).toMatchObject([
    { code: 'BREAK_IN_MEAN', spans: [{ start: '1996' }] },
  ]);
});
