import type { Chart, Layer } from '@qanat/figures';
import { clockOf, monthNames, type Series } from '@qanat/hydro';
import { finiteOrNull, mean } from '@qanat/stats';
import type { Et0Summary } from './summarise.js';

/** A daily record that is longer is drawn by its months. */
const MOST_DAYS_DRAWN = 1100;

function seriesChart(series: Series, from: number): Pick<Chart, 'kind' | 'x' | 'y' | 'layers'> {
  const { timeAt } = clockOf(series);
  const y = Array.from(series.values.subarray(from), finiteOrNull);
  const x = y.map((_, index) => timeAt(from + index));
  const line: Layer = { type: 'line', colour: 'primary', width: 1.25, x, y };
  const alone = [...y.keys()].filter((i) => y[i] !== null && y[i - 1] == null && y[i + 1] == null);
  const points: Layer = {
    ...{ type: 'points', colour: 'primary', size: 2 },
    x: alone.map((index) => x[index]),
    y: alone.map((index) => series.values[from + index]),
  };
  return {
    kind: 'chart',
    x: { label: 'Date', scale: 'time' },
    y: {
      label: 'ET0',
      unit: `mm a ${series.step}`,
      domain: [y.some((v) => (v ?? 0) < 0) ? null : 0, null],
    },
    layers: alone.length > 0 ? [line, points] : [line],
  };
}

/** The whole record, and for a long daily one its last days too. */
export function recordCharts({ series, monthly }: Et0Summary): Chart[] {
  const { length } = series.values;
  const whole = { id: 'et0-record', size: 'wide' } as const;
  if (series.step === 'month' || length <= MOST_DAYS_DRAWN) {
    return [{ ...seriesChart(series, 0), ...whole, title: `ET0 of each ${series.step}` }];
  }
  return [
    { ...seriesChart(monthly, 0), ...whole, title: 'ET0 of each month' },
    {
      ...seriesChart(series, length - 730),
      ...{ id: 'et0-last-days', size: 'wide', title: 'ET0 of each day in the last two years' },
    },
  ];
}

export function seasonChart({ series, months }: Et0Summary): Chart {
  return {
    kind: 'chart',
    id: 'et0-season',
    title: 'Through the year',
    caption: `Boxes hold half of the ${series.step}s, whiskers nine in ten.`,
    x: {
      label: 'Month',
      scale: 'category',
      categories: monthNames[series.calendar].map((name) => name.slice(0, 3)),
    },
    y: { label: 'ET0', unit: 'mm a day' },
    layers: [
      {
        type: 'boxes',
        colour: 'primary',
        boxes: months.map(({ month, quantile }) => {
          const [low, q1, median, q3, high] = [0.05, 0.25, 0.5, 0.75, 0.95].map(quantile);
          return { x: month, low, q1, median, q3, high };
        }),
      },
    ],
  };
}

export function yearChart({ years }: Et0Summary): Chart[] {
  if (years.length < 2) return [];
  const totals = years.map(({ total }) => total);
  const first = years[0].year;
  const span = years[years.length - 1].year - first + 1;
  return [
    {
      kind: 'chart',
      id: 'et0-years',
      title: 'Year by year',
      caption: 'The dashed line is the mean. Years with an incomplete month are left out.',
      x: {
        label: 'Year',
        scale: 'category',
        categories: Array.from({ length: span }, (_, index) => String(first + index)),
      },
      y: { label: 'ET0', unit: 'mm a year' },
      layers: [
        { type: 'bars', colour: 'primary', x: years.map(({ year }) => year - first), y: totals },
        { type: 'rule', axis: 'y', at: mean(totals), colour: 'accent' },
      ],
    },
  ];
}
