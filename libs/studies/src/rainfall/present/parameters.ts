import {
  labelWithUnit,
  type Block,
  type ColourScale,
  type Section,
  type Table,
} from '@qanat/figures';
import { stationMapper } from '@qanat/figures/maps';
import { parameterNames, wetShare } from '@qanat/hydro';
import { capitalised } from '../../study/index.js';
import { parameterByGauge, placeOf } from '../geography.js';
import type { RainfallResult, SiteTrait } from '../result.js';
import { inSeason, parameterLabels, slotName, slotNames } from '../wording.js';

const { ceil, floor, log10, max, min } = Math;

const BLUES: ColourScale['colours'] = [
  '#eef6f7',
  '#cbe4e8',
  '#a0ced6',
  '#70b2c0',
  '#4292a5',
  '#1f7086',
  '#0f4f63',
];

/** Classes with round edges that span the values. */
function scaleFor(label: string, values: number[]): ColourScale {
  const [low, high] = [min(...values), max(...values)];
  const least = (high - low || 1) / (BLUES.length - 1);
  const power = 10 ** floor(log10(least));
  const step = power * ([1, 2, 2.5, 5].find((multiple) => multiple * power >= least) ?? 10);
  const first = floor(low / step) + 1;
  const cuts = Array.from({ length: max(1, ceil(high / step) - first) }, (_, i) =>
    Number(((first + i) * step).toPrecision(12)),
  );
  const colours = Array.from(
    { length: cuts.length + 1 },
    (_, i) => BLUES[Math.round((i * (BLUES.length - 1)) / cuts.length)],
  );
  return { label, cuts, colours };
}

function parameterMaps({ basemap, gauges, model }: RainfallResult): Block[] {
  if (!basemap)
    return [
      {
        kind: 'text',
        text: 'Give the positions of at least three gauges to see the parameters on maps.',
      },
    ];
  const located = gauges.flatMap(({ name, station }, gauge) => {
    const place = placeOf(station);
    return place ? [{ ...place, name: station?.name ?? name, gauge }] : [];
  });
  const draw = stationMapper({ basemap, stations: located, width: 560, height: 400 });
  return parameterNames.map((name) => {
    const { label, short, unit } = parameterLabels[name];
    const all = parameterByGauge(model, name, null);
    const values = located.map(({ gauge }) => all[gauge]);
    return draw({
      id: `map-${name}`,
      title: label,
      caption: 'The mean over the months, interpolated between the gauges.',
      size: 'half',
      values,
      scale: scaleFor(labelWithUnit({ label: short, unit }), values),
    });
  });
}

const traitUnits: Record<SiteTrait, { per: string; factor: number }> = {
  longitude: { per: 'per degree east', factor: 1 },
  latitude: { per: 'per degree north', factor: 1 },
  elevation: { per: 'per 1,000 m', factor: 1000 },
};

function regressionTable({ regressions, model }: RainfallResult): Table[] {
  if (regressions.length === 0) return [];
  const [{ traits, gauges }] = regressions;
  return [
    {
      kind: 'table',
      id: 'parameter-regressions',
      title: 'Parameters against position and elevation',
      caption: `Least squares over ${gauges} gauges. Neighbours are alike, so the p-values are on the small side.`,
      visibleRows: parameterNames.length,
      columns: [
        { key: 'parameter', label: 'Parameter' },
        { key: 'month', label: 'Month' },
        { key: 'intercept', label: 'Intercept' },
        ...traits.flatMap((trait) => [
          { key: trait, label: capitalised(trait), unit: traitUnits[trait].per },
          { key: `${trait}P`, label: `p, ${trait}`, format: 'p-value' as const },
        ]),
        { key: 'rSquared', label: 'R²', format: { decimals: 2 } },
      ],
      rows: regressions.map(({ parameter, slot, intercept, slopes, rSquared }) => ({
        cells: {
          parameter: labelWithUnit({
            ...parameterLabels[parameter],
            label: parameterLabels[parameter].short,
          }),
          month: slot === null ? 'Mean of all' : slotName(model.season, slot),
          intercept,
          rSquared,
          ...Object.fromEntries(
            traits.flatMap((trait, i) => [
              [trait, slopes[i].estimate * traitUnits[trait].factor],
              [`${trait}P`, slopes[i].pValue],
            ]),
          ),
        },
      })),
    },
  ];
}

function parameterTable({ gauges, model }: RainfallResult): Table {
  const months = slotNames(model.season);
  const decimals = { decimals: 3 };
  return {
    kind: 'table',
    id: 'parameters',
    title: 'Parameters of each gauge and month',
    caption:
      'From all years together. P01 is the chance of rain after a dry day, and P11 after a wet one.',
    visibleRows: months.length,
    columns: [
      { key: 'gauge', label: 'Gauge' },
      { key: 'month', label: 'Month' },
      { key: 'p01', label: 'P01', format: decimals },
      { key: 'p11', label: 'P11', format: decimals },
      { key: 'share', label: 'Wet days', format: 'percent' },
      { key: 'mean', label: 'Mean amount', unit: 'mm', format: { decimals: 2 } },
      { key: 'shape', label: 'Gamma shape', format: decimals },
      { key: 'scale', label: 'Gamma scale', unit: 'mm', format: { decimals: 2 } },
      {
        key: 'borrowed',
        label: 'Borrowed',
        format: 'integer',
        help: 'Months on each side that lent their days.',
      },
    ],
    rows: gauges.flatMap(({ name }, gauge) =>
      model.gauges[gauge].map(({ p01, p11, mean, shape, borrowed }, slot) => ({
        cells: {
          gauge: name,
          month: months[slot],
          p01,
          p11,
          share: wetShare({ p01, p11 }),
          mean,
          shape,
          scale: mean / shape,
          borrowed,
        },
      })),
    ),
  };
}

function extensionTable({ model: { extension, season } }: RainfallResult): Table[] {
  if (!extension) return [];
  const two = (value: number) => value.toFixed(2).replace('-', '−');
  const format = { decimals: 2 };
  return [
    {
      kind: 'table',
      id: 'extended-parameters',
      title: 'What the extended model adds',
      caption:
        `Shared by all gauges. In every month the tail ξ is ${two(extension.tail)}, amounts carry over from one wet day to the ` +
        `next by ${two(extension.persistence)}, and the factors of a year's months are correlated by ${two(extension.yearCorrelation)}.`,
      columns: [
        { key: 'month', label: 'Month' },
        {
          key: 'memory',
          label: 'Dry-spell memory γ',
          format,
          help: 'After k dry days the chance of rain goes as k to the power −γ.',
        },
        {
          key: 'tie',
          label: 'Tie to occurrence',
          format,
          help: 'How much lighter rain is at the edge of a wet area, from 0 to 1.',
        },
        {
          key: 'share',
          label: 'Monthly factor',
          format,
          help: "Its share of the variance of amounts' normal scores.",
        },
      ],
      rows: slotNames(season).map((month, slot) => ({
        cells: {
          month,
          memory: extension.dryMemory[slot],
          tie: extension.tie[slot],
          share: extension.monthShare[slot],
        },
      })),
    },
  ];
}

export const parametersSection = (result: RainfallResult): Section => ({
  id: 'parameters',
  title: 'Parameters',
  blocks: [
    ...parameterMaps(result),
    ...regressionTable(result),
    parameterTable(result),
    ...extensionTable(result),
  ],
});

export function gaugesSection({ gauges, leftOut, model }: RainfallResult): Section {
  const compared = [
    ['annualMean', inSeason(model.season, 'Annual total'), 'mm'],
    ['heavyDay', '99.9% day', 'mm'],
    ['longestDrySpell', 'Longest dry spell', 'days'],
  ] as const;
  const table: Table = {
    kind: 'table',
    id: 'gauges',
    title: 'The gauges',
    columns: [
      { key: 'gauge', label: 'Gauge' },
      { key: 'note', label: 'Station' },
      { key: 'missing', label: 'Missing', format: 'percent' },
      ...compared.flatMap(([key, label, unit]) => [
        { key, label, unit, format: 'integer' as const },
        { key: `${key}Simulated`, label: `${label}, simulated`, unit, format: 'integer' as const },
      ]),
    ],
    rows: [
      ...gauges.map(({ name, station, missingShare, statistics }) => ({
        cells: {
          gauge: name,
          note: station?.name ?? null,
          missing: missingShare,
          ...Object.fromEntries(
            compared.flatMap(([key]) => [
              [key, statistics[key].observed],
              [`${key}Simulated`, statistics[key].simulated],
            ]),
          ),
        },
      })),
      ...leftOut.map(({ name, reason }) => ({
        cells: { gauge: name, note: `Left out: ${reason}` },
        tone: 'muted' as const,
      })),
    ],
  };
  return { id: 'gauges', title: 'Gauges', blocks: [table] };
}
