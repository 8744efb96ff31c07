import { formatNumber, type Chart, type Layer } from '@qanat/figures';
import { createDistribution, distributionLabel, quantileOfSorted, sortedCopy } from '@qanat/stats';
import { capitalised } from '../../study/wording.js';
import { levelProbability, type MarginAnalysis } from '../margin-analysis.js';

const MOST_POINTS = 400;
const RUNNERS_UP = 3;
const DENSITY_POINTS = 120;

/** The sorted values at their positions i/(n + 1). A long sample is thinned, its ends kept whole. */
function plotted({ values, years, n }: MarginAnalysis) {
  const order = values.map((_, index) => index).sort((a, b) => values[a] - values[b]);
  const stride = Math.ceil(n / MOST_POINTS);
  const points = order
    .map((index, rank) => ({ index, rank, value: values[index], p: (rank + 1) / (n + 1) }))
    .filter(({ rank }) => rank % stride === 0 || Math.min(rank, n - 1 - rank) < MOST_POINTS / 4);
  return {
    points,
    labels: years ? points.map(({ index }) => String(Math.floor(years[index]))) : undefined,
  };
}

function runnerUpLines(margin: MarginAnalysis, periods: number[]) {
  const { fits, chosen } = margin;
  // Two families that describe the same distribution score the same, and would hide each other.
  const repeats = (rank: number) =>
    rank > 0 && Math.abs((fits[rank].aic ?? 0) - (fits[rank - 1].aic ?? 0)) < 1e-6;
  return fits
    .flatMap(({ distribution, parameters, suitable }, rank) =>
      parameters && suitable && distribution !== chosen.distribution && !repeats(rank)
        ? [{ ...chosen, distribution, parameters }]
        : [],
    )
    .slice(0, RUNNERS_UP)
    .map((model, place) => {
      const { quantile } = createDistribution(model);
      return {
        type: 'line',
        name: distributionLabel(model.distribution),
        x: periods,
        y: periods.map((period) => quantile(levelProbability(margin, period))),
        colour: place + 1,
        opacity: 0.7,
        width: 1,
        dashed: true,
      } satisfies Layer;
    });
}

export function frequencyCurve(margin: MarginAnalysis, id: string): Chart {
  const { name, unit, curve, chosen, tail, interarrivalYears, confidence } = margin;
  const periods = curve.map(({ period }) => period);
  const { points, labels } = plotted(margin);
  const hasBand = curve.some(({ lower }) => lower !== null);
  const band: Layer = {
    type: 'band',
    name: `${formatNumber(confidence, 'percent')} interval`,
    x: periods,
    lower: curve.map(({ lower }) => lower),
    upper: curve.map(({ upper }) => upper),
    colour: 'primary',
  };

  const runnersUp = runnerUpLines(margin, periods);

  // A heavy tail, in the band or in a runner-up, must not squeeze the observations into a corner.
  const main = [...points.map(({ value }) => value), ...curve.flatMap(({ value }) => value ?? [])];
  const [least, most] = [Math.min(...main), Math.max(...main)];
  const [floor, ceiling] = [least - 0.6 * (most - least), most + 0.6 * (most - least)];
  const others = [
    ...curve.flatMap(({ lower, upper }) => [lower ?? least, upper ?? most]),
    ...runnersUp.flatMap(({ y }) => y),
  ];
  const lowest = others.some((value) => value < floor) ? floor : null;
  const highest = others.some((value) => value > ceiling) ? ceiling : null;
  const floorsAtZero = tail === 'upper' && points[0].value >= 0 && points[0].value < 0.3 * most;
  return {
    kind: 'chart',
    id,
    title: `Frequency curve of ${name}`,
    caption:
      `The level that values ${tail === 'upper' ? 'exceed' : 'fall to'} once in each return period, on ` +
      'average. Observations sit at Weibull plotting positions; dashed lines are the runners-up.',
    size: 'hero',
    x: { label: 'Return period', unit: 'years', scale: 'log' },
    y: {
      label: capitalised(name),
      unit,
      domain: [floorsAtZero ? 0 : lowest, highest],
    },
    layers: [
      ...(hasBand ? [band] : []),
      {
        type: 'line',
        name: distributionLabel(chosen.distribution),
        x: periods,
        y: curve.map(({ value }) => value),
        colour: 'primary',
        width: 2.5,
      },
      ...runnersUp,
      {
        type: 'points',
        name: 'Observed',
        x: points.map(({ p }) => interarrivalYears / (tail === 'upper' ? 1 - p : p)),
        y: points.map(({ value }) => value),
        colour: 'ink',
        labels,
      },
    ],
  };
}

export function quantilePlot(margin: MarginAnalysis, id: string): Chart {
  const { name, unit, chosen } = margin;
  const { quantile } = createDistribution(chosen);
  const { points, labels } = plotted(margin);
  const fitted = points.map(({ p }) => quantile(p));
  const observed = points.map(({ value }) => value);
  const ends = [Math.min(...fitted, ...observed), Math.max(...fitted, ...observed)];
  return {
    kind: 'chart',
    id,
    title: `Q-Q plot of ${name}`,
    caption: 'Where the fit is good, the points follow the diagonal.',
    x: { label: `${distributionLabel(chosen.distribution)} quantile`, unit },
    y: { label: 'Observed', unit },
    layers: [
      { type: 'line', x: ends, y: ends, colour: 'muted', dashed: true },
      { type: 'points', x: fitted, y: observed, colour: 'primary', labels },
    ],
  };
}

/** Bins of a round width a little under Freedman and Diaconis', in whole steps of any rounding. */
function binsFor(sorted: Float64Array, roundingStep: number | null) {
  const [least, lowQuartile, highQuartile, most] = [0, 0.25, 0.75, 1].map((p) =>
    quantileOfSorted(sorted, p),
  );
  const ideal = (1.4 * (highQuartile - lowQuartile)) / Math.cbrt(sorted.length);
  const wanted = Math.min(Math.max(ideal, (most - least) / 40), (most - least) / 6);
  if (roundingStep !== null) {
    return {
      width: roundingStep * Math.ceil(wanted / roundingStep),
      start: least - roundingStep / 2,
    };
  }
  const decade = 10 ** Math.floor(Math.log10(wanted));
  const width = decade * ([1, 2, 2.5, 5].find((factor) => factor * decade >= 0.8 * wanted) ?? 10);
  return { width, start: width * Math.floor(least / width) };
}

export function densityPlot(margin: MarginAnalysis, id: string): Chart {
  const { name, unit, values, n, chosen, checks } = margin;
  const { zeroProbability } = chosen;
  const sorted = sortedCopy(zeroProbability ? values.filter((value) => value > 0) : values);
  const { width, start } = binsFor(sorted, checks.ties.roundingStep);
  const binOf = (value: number) => Math.max(0, Math.floor((value - start) / width));
  const counts = new Array<number>(binOf(sorted[sorted.length - 1]) + 1).fill(0);
  for (const value of sorted) counts[binOf(value)]++;

  const { logPdf } = createDistribution(chosen);
  const x = Array.from(
    { length: DENSITY_POINTS },
    (_, point) => start + (counts.length * width * (point + 0.5)) / DENSITY_POINTS,
  );
  const expected = x.map((value) => n * width * Math.exp(logPdf(value)));
  const ceiling = 2 * Math.max(...counts);
  const zeros = zeroProbability
    ? ` The ${formatNumber(zeroProbability, 'percent')} of values that are zero are not drawn.`
    : '';
  return {
    kind: 'chart',
    id,
    title: `Histogram of ${name}`,
    caption: `The fitted density is scaled to the counts.${zeros}`,
    x: { label: capitalised(name), unit },
    y: { label: 'Number of values', domain: [0, Math.max(...expected) > ceiling ? ceiling : null] },
    layers: [
      {
        type: 'bars',
        name: 'Observed',
        x: counts.map((_, bin) => start + (bin + 0.5) * width),
        y: counts,
        width: 0.96 * width,
        colour: 'muted',
        opacity: 0.5,
      },
      {
        type: 'line',
        name: distributionLabel(chosen.distribution),
        x,
        y: expected,
        colour: 'primary',
        width: 2,
      },
    ],
  };
}
