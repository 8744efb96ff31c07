import { formatNumber, type Chart, type Layer } from '@qanat/figures';
import {
  classSchemes,
  monthNumber,
  standardizedPrecipitation,
  type KendallCurve,
  type RecoveryStep,
} from '@qanat/hydro';
import { clamp } from '@qanat/stats';
import { spiSettings } from '../options.js';
import type { StationDrought } from '../result.js';
import { colourScaleOf, monthAxis } from './scales.js';
import { droughtIndexLabel, twoDecimals, type DroughtReport } from './wording.js';

const HEAT_MAP_WINDOWS = 24;

function timeAxisOf({ result }: DroughtReport, { months }: StationDrought) {
  const { axis, at } = monthAxis(result.calendar);
  const first = monthNumber(months[0]);
  const edges = Array.from({ length: months.length + 1 }, (_, i) => at(first + i));
  const domain: [number, number] = [edges[0], edges[months.length]];
  return { axis: { ...axis, domain }, at, edges };
}

/** An index in time. The one that defines droughts has them shaded. */
export function indexChart(report: DroughtReport, station: StationDrought, key: string): Chart {
  const { axis, at, edges } = timeAxisOf(report, station);
  const definesDroughts = key === report.result.eventIndex;
  const level = definesDroughts ? report.options.threshold : 0;
  const [x, y] = [edges.slice(0, -1), station.indices[key]];
  const label = droughtIndexLabel(key);
  const halfway = (month: number) => (at(month) + at(month + 1)) / 2;
  const spans = station.events.map(({ start, end }): [number, number] => [
    halfway(monthNumber(start) - 1),
    halfway(monthNumber(end)),
  ]);
  const shading: Layer[] = definesDroughts
    ? [{ type: 'spans', name: 'Drought', spans, colour: 'accent', opacity: 0.12 }]
    : [];
  const lower = y.map((value) => (value === null ? null : Math.min(value, level)));
  const floor: Layer[] =
    key === 'jdi' && station.jdiFloor
      ? [{ type: 'rule', axis: 'y', at: station.jdiFloor.value, name: 'Floor', colour: 'ink' }]
      : [];
  return {
    kind: 'chart',
    id: `index-${key}`,
    title: definesDroughts ? `${label} and its droughts` : label,
    ...(definesDroughts && {
      caption: `A drought is a run below ${formatNumber(level)}; its severity is the filled area.`,
    }),
    ...(station.unfitted[key]?.some(({ reason }) => reason === 'dry-season') && {
      caption: 'The line breaks in the dry season, which has no index.',
    }),
    size: 'wide',
    x: axis,
    y: { label },
    layers: [
      ...shading,
      {
        type: 'band',
        x,
        lower,
        upper: y.map((value) => (value === null ? null : level)),
        colour: 'accent',
        opacity: 0.7,
      },
      { type: 'line', x, y, colour: 'primary', width: 1 },
      ...floor,
    ],
  };
}

/** Computed from the stored rain, which is quicker than keeping two dozen series for each station. */
export function windowHeatMap(report: DroughtReport, station: StationDrought): Chart {
  const { options } = report;
  const { axis, edges } = timeAxisOf(report, station);
  const scheme = classSchemes[options.classes];
  const rain = {
    start: station.months[0],
    values: Float64Array.from(station.rain, (total) => total ?? NaN),
  };
  const limit = options.limit ?? Infinity;
  const values = Array.from({ length: HEAT_MAP_WINDOWS }, (_, i) =>
    Array.from(standardizedPrecipitation(rain, i + 1, spiSettings(options)).scores, (score) =>
      Number.isNaN(score) ? null : Math.round(1000 * clamp(score, -limit, limit)) / 1000,
    ),
  );
  const yEdges = Array.from({ length: HEAT_MAP_WINDOWS + 1 }, (_, i) => i + 0.5);
  return {
    kind: 'chart',
    id: 'spi-by-window',
    title: 'SPI at every window',
    caption: `A long drought reaches the top. ${scheme.label}; blank is the dry season or a gap.`,
    size: 'wide',
    x: axis,
    y: {
      label: 'Window',
      unit: 'months',
      domain: [0.5, HEAT_MAP_WINDOWS + 0.5],
      ticks: [1, 6, 12, 18, 24],
    },
    layers: [{ type: 'cells', xEdges: edges, yEdges, values, scale: colourScaleOf(scheme, 'SPI') }],
  };
}

export function kendallChart({ kendall, jdiFloor }: StationDrought): Chart[] {
  const curve = (
    name: string,
    colour: 'primary' | 'accent',
    found: KendallCurve | null,
  ): Layer[] =>
    found ? [{ type: 'line', name, colour, x: found.levels, y: found.probabilities }] : [];
  const curves = [
    ...curve('Gaussian copula', 'primary', kendall.gaussian),
    ...curve('Empirical copula', 'accent', kendall.empirical),
  ];
  if (curves.length === 0) return [];
  const floor = jdiFloor
    ? ` The empirical form cannot rank its ${jdiFloor.months} driest months, and stops at ${twoDecimals(jdiFloor.value)}.`
    : '';
  return [
    {
      kind: 'chart',
      id: 'kendall-function',
      title: 'Kendall function of the windows',
      caption: `The share of months whose joint probability is at most t; the JDI is its normal score.${floor}`,
      x: { label: 'Joint probability t', domain: [0, 1] },
      y: { label: 'K(t)', domain: [0, 1] },
      layers: [
        {
          type: 'line',
          name: 'Windows that always agree',
          colour: 'muted',
          dashed: true,
          x: [0, 1],
          y: [0, 1],
        },
        ...curves,
      ],
    },
  ];
}

export function recoveryCharts(steps: RecoveryStep[]): Chart[] {
  const x = steps.map(({ months }) => months);
  const ahead = { label: 'Months ahead', ticks: x };
  return [
    {
      kind: 'chart',
      id: 'recovery-rain',
      title: 'Rain needed to recover',
      caption: 'The total from now on that brings the Gaussian JDI to 0.',
      x: ahead,
      y: { label: 'Total rain', unit: 'mm', domain: [0, null] },
      layers: [
        {
          type: 'bars',
          name: 'Needed',
          colour: 'primary',
          x,
          y: steps.map(({ rain }) => rain),
          width: 0.7,
        },
        {
          type: 'line',
          name: 'Mean of those months',
          colour: 'accent',
          x,
          y: steps.map(({ normal }) => normal),
        },
      ],
    },
    {
      kind: 'chart',
      id: 'recovery-chance',
      title: 'Chance of that much rain',
      caption: 'From the calibration years alone; it is no forecast.',
      x: ahead,
      y: { label: 'Chance', unit: '%', domain: [0, 100] },
      layers: [
        {
          type: 'bars',
          colour: 'primary',
          x,
          y: steps.map(({ chance }) => 100 * chance),
          width: 0.7,
        },
      ],
    },
  ];
}
