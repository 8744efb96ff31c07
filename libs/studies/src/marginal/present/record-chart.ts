import type { Chart, Layer } from '@qanat/figures';
import { YEAR } from '@qanat/hydro';
import { quantileOfSorted, sortedCopy } from '@qanat/stats';
import { capitalised } from '../../study/wording.js';
import type { MarginAnalysis } from '../margin-analysis.js';
import { SIGNIFICANCE } from '../../common/thresholds.js';

const MOST_POINTS = 1500;
const EPOCH_YEAR = 1970;

/** The sample in time order, with Sen's line and any significant shift. */
export function recordChart(margin: MarginAnalysis, id: string): Chart {
  const { name, unit, values, years, n, interarrivalYears, checks } = margin;
  const elapsed = years ?? values.map((_, index) => index * interarrivalYears);
  const place = (index: number) => (years ? (years[index] - EPOCH_YEAR) * YEAR : index + 1);
  const { slopePerYear } = checks.trend;
  const offset = quantileOfSorted(
    sortedCopy(values.map((value, i) => value - slopePerYear * elapsed[i])),
    0.5,
  );
  const stride = Math.ceil(n / MOST_POINTS);
  const shown = values.map((_, index) => index).filter((index) => index % stride === 0);
  const shift: Layer = {
    type: 'rule',
    axis: 'x',
    at: place(checks.changePoint.index),
    label: 'Shift',
  };
  return {
    kind: 'chart',
    id,
    title: `Record of ${name}`,
    caption:
      'Return periods hold only if the values scatter about one level.' +
      (stride > 1 ? ` One value in ${stride} is drawn.` : ''),
    size: 'wide',
    x: years ? { label: 'Year', scale: 'time' } : { label: 'Event' },
    y: { label: capitalised(name), unit },
    layers: [
      {
        type: 'points',
        name: 'Observed',
        x: shown.map(place),
        y: shown.map((i) => values[i]),
        colour: 'primary',
      },
      {
        type: 'line',
        name: 'Sen’s slope',
        x: [0, n - 1].map(place),
        y: [0, n - 1].map((i) => offset + slopePerYear * elapsed[i]),
        colour: 'accent',
        dashed: true,
      },
      ...(checks.changePoint.pValue < SIGNIFICANCE ? [shift] : []),
    ],
  };
}
