import type { Axis, Chart, Layer, Section } from '@qanat/figures';
import { maximaPeriods, spellSteps, STORM_DAYS } from '@qanat/hydro';
import { checks } from '../checks.js';
import type {
  Compared,
  CurveName,
  GaugeStatistic,
  PairStatistic,
  RainfallResult,
} from '../result.js';
import { inSeason, scoreLabel, slotNames } from '../wording.js';
import { bandLayers, boxLayers, OBSERVED, SIMULATED } from './layers.js';

const { max, min } = Math;

/** Beyond this many pairs, a chart shows an even sample of them. */
const MOST_PAIRS = 800;

export function monthAxis({ model }: RainfallResult): Axis {
  const { season } = model;
  const short = season.calendar === 'gregorian' || season.length > 6;
  const categories = slotNames(season).map((name) => (short ? name.slice(0, 3) : name));
  return { label: 'Month', scale: 'category', categories };
}

/** Simulated against observed, one point for each gauge or pair. */
function agreementLayers(values: (Compared & { label: string })[]): Layer[] {
  const points = values.flatMap(({ observed: x, simulated: y, label }) =>
    x === null || y === null ? [] : [{ x, y, label }],
  );
  if (points.length === 0) return [];
  const all = points.flatMap(({ x, y }) => [x, y]);
  const ends = [min(...all), max(...all)];
  return [
    { type: 'line', x: ends, y: ends, colour: 'muted', dashed: true },
    {
      type: 'points',
      colour: SIMULATED.colour,
      x: points.map(({ x }) => x),
      y: points.map(({ y }) => y),
      labels: points.map(({ label }) => label),
    },
  ];
}

function gaugeChart({ gauges, model }: RainfallResult, id: string, name: GaugeStatistic): Chart {
  const { unit } = checks[name];
  return {
    kind: 'chart',
    id,
    title: `${scoreLabel(model.season, name)}, gauge by gauge`,
    caption: 'On the dashed line, the mean of the replicates equals the record.',
    x: { label: 'Observed', unit },
    y: { label: 'Simulated', unit },
    layers: agreementLayers(
      gauges.map((gauge) => ({ ...gauge.statistics[name], label: gauge.name })),
    ),
  };
}

function monthsSection(result: RainfallResult): Section {
  const chart = (id: string, name: CurveName, title: string, y: Axis): Chart => ({
    kind: 'chart',
    id,
    title,
    x: monthAxis(result),
    y: { ...y, domain: [0, null] },
    layers: boxLayers([...result.curves[name].keys()], result.curves[name]),
  });
  return {
    id: 'months',
    title: 'Months',
    lead: 'Means over the gauges. A box holds the middle half of the replicates, and its whiskers 90%.',
    blocks: [
      chart('monthly-totals', 'monthlyTotals', 'Mean monthly total', { label: 'Rain', unit: 'mm' }),
      chart('monthly-wet-days', 'monthlyWetDays', 'Wet days a month', { label: 'Wet days' }),
      chart('monthly-spread', 'monthlySpreads', 'Spread of monthly totals', {
        label: 'Standard deviation',
        unit: 'mm',
      }),
      gaugeChart(result, 'annual-spread', 'annualSpread'),
    ],
  };
}

function spellChart({ curves, model, gauges }: RainfallResult, kind: 'dry' | 'wet'): Chart {
  // Rarer than one spell at one gauge in the whole record is beyond what can be observed.
  const floor = 0.5 / (model.years * gauges.length);
  const all = curves[`${kind}Spells`];
  const count =
    1 + all.findLastIndex(({ observed, simulated }) => max(observed ?? 0, simulated ?? 0) >= floor);
  return {
    kind: 'chart',
    id: `${kind}-spells`,
    title: `Length of ${kind} spells`,
    caption: `How often the mean gauge has a ${kind} spell of at least this length.`,
    x: { label: 'Length', unit: 'days', domain: [0, null] },
    y: { label: inSeason(model.season, 'Spells a year'), scale: 'log', domain: [floor, null] },
    layers: bandLayers(spellSteps[kind].slice(0, count), all.slice(0, count), floor),
  };
}

function maximaChart(
  { curves, model }: RainfallResult,
  id: string,
  name: CurveName,
  days: string,
): Chart[] {
  const count = curves[name].filter(({ observed }) => observed !== null).length;
  const first = curves[name].findIndex(({ observed }) => observed !== null);
  if (count < 2) return [];
  return [
    {
      kind: 'chart',
      id,
      title: inSeason(model.season, `Wettest ${days} of a year`),
      caption: 'The mean over the gauges. The model is not fitted to this curve.',
      x: { label: 'Return period', unit: 'years', scale: 'log' },
      y: { label: 'Rain', unit: 'mm' },
      layers: bandLayers(
        maximaPeriods.slice(first, first + count),
        curves[name].slice(first, first + count),
      ),
    },
  ];
}

function pairChart(
  { pairs, gauges, model }: RainfallResult,
  id: string,
  name: PairStatistic,
): Chart {
  const stride = Math.ceil(pairs.length / MOST_PAIRS);
  const shown = pairs
    .filter((_, index) => index % stride === 0)
    .map((pair) => ({
      ...pair[name],
      distance: pair.distance,
      label: pair.gauges.map((gauge) => gauges[gauge].name).join(' and '),
    }));
  const chart = { kind: 'chart', id, title: scoreLabel(model.season, name) } as const;
  const each =
    stride === 1
      ? 'A point for each pair of gauges.'
      : `A point for one pair of gauges in ${stride}.`;
  if (shown.every(({ distance }) => distance === null)) {
    const caption = `${each} With their positions, this is drawn against distance.`;
    return {
      ...chart,
      caption,
      x: { label: 'Observed' },
      y: { label: 'Simulated' },
      layers: agreementLayers(shown),
    };
  }
  const cloud = (side: keyof Compared, style: typeof OBSERVED | typeof SIMULATED): Layer => {
    const points = shown.flatMap(({ distance: x, [side]: y, label }) =>
      x === null || y === null ? [] : [{ x, y, label }],
    );
    return {
      type: 'points',
      ...style,
      shape: side === 'observed' ? 'circle' : 'ring',
      size: (shown.length > 100 ? 1.6 : 3) * (side === 'observed' ? 1 : 1.9),
      opacity: side === 'observed' ? 1 : 0.5,
      x: points.map(({ x }) => x),
      y: points.map(({ y }) => y),
      labels: points.map(({ label }) => label),
    };
  };
  return {
    ...chart,
    caption: each,
    x: { label: 'Distance', unit: 'km', domain: [0, null] },
    y: { label: 'Correlation', domain: [null, 1] },
    layers: [cloud('simulated', SIMULATED), cloud('observed', OBSERVED)],
  };
}

function spaceSection(result: RainfallResult): Section {
  const months = slotNames(result.model.season);
  const decimals = { decimals: 3 };
  return {
    id: 'space',
    title: 'Between gauges',
    blocks: [
      pairChart(result, 'occurrence-correlation', 'occurrenceCorrelation'),
      pairChart(result, 'daily-correlation', 'dailyCorrelation'),
      {
        kind: 'table',
        id: 'matrix-repairs',
        title: 'Repairs to the correlation matrices',
        caption:
          'Correlations estimated pair by pair are impossible together when the least eigenvalue is negative. ' +
          'The nearest possible matrix is used, and this is how far its entries moved.',
        visibleRows: 6,
        columns: [
          { key: 'month', label: 'Month' },
          { key: 'matrix', label: 'Matrix' },
          { key: 'smallestEigenvalue', label: 'Least eigenvalue', format: decimals },
          { key: 'rmsChange', label: 'RMS change', format: decimals },
          { key: 'maxChange', label: 'Largest change', format: decimals },
        ],
        rows: result.repairs.flatMap(({ occurrence, amounts }, slot) => [
          { cells: { month: months[slot], matrix: 'Occurrence', ...occurrence } },
          { cells: { month: months[slot], matrix: 'Amounts', ...amounts } },
        ]),
      },
    ],
  };
}

/** The evidence behind the scorecard: months, spells, extremes and the gauges together. */
export const behaviourSections = (result: RainfallResult): Section[] => [
  monthsSection(result),
  {
    id: 'extremes',
    title: 'Spells and extremes',
    blocks: [
      spellChart(result, 'dry'),
      spellChart(result, 'wet'),
      ...maximaChart(result, 'wettest-day', 'dayMaxima', 'day'),
      ...maximaChart(result, 'wettest-days', 'stormMaxima', `${STORM_DAYS} days`),
      gaugeChart(result, 'heavy-day', 'heavyDay'),
      gaugeChart(result, 'longest-dry-spell', 'longestDrySpell'),
    ],
  },
  ...(result.pairs.length > 0 ? [spaceSection(result)] : []),
];
