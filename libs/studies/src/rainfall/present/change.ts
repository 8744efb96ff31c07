import {
  formatNumber,
  labelWithUnit,
  type Chart,
  type Section,
  type Table,
  type TableColumn,
} from '@qanat/figures';
import {
  HELD_OUT_BLOCKS,
  publishedScores,
  type FormScores,
  type ParameterTrend,
  type PublishedScore,
} from '@qanat/hydro';
import { mean } from '@qanat/stats';
import { pEquals } from '../../marginal/wording.js';
import { counted, quantity } from '../../study/index.js';
import { formLabels, type RainfallOptions } from '../options.js';
import type { RainfallResult } from '../result.js';
import { inSeason, parameterLabels, slotNames } from '../wording.js';
import { SIGNIFICANCE } from '../../common/thresholds.js';
import { monthAxis } from './behaviour.js';

/** A form must cut the held-out errors by this share to count as better than the stationary one. */
const WORTHWHILE = 0.01;

const scoreColumns: Record<PublishedScore, Omit<TableColumn, 'key'>> = {
  wetDaysAYear: { label: 'Wet days a year' },
  wetDaysAMonth: { label: 'Wet days a month' },
  monthlyTotal: { label: 'Monthly total', unit: 'mm' },
  annualTotal: { label: 'Annual total', unit: 'mm' },
  wetDayAmount: { label: 'Wet-day amount', unit: 'mm' },
};

/** Which form predicts unseen years best, in a sentence. */
export function formsFinding({ forms }: RainfallResult): string {
  const [stationary] = forms;
  const relativeError = ({ heldOut }: FormScores) =>
    mean(
      publishedScores
        .map((name) => (heldOut[name] ?? NaN) / (stationary.heldOut[name] ?? NaN))
        .filter(Number.isFinite),
    );
  const best = forms.reduce((a, b) => (relativeError(b) < relativeError(a) ? b : a));
  const gain = 1 - relativeError(best);
  return gain >= WORTHWHILE
    ? `On years held out of the fit, ${best.form} parameters have errors ${formatNumber(gain, 'percent')} smaller than stationary ones.`
    : 'On years held out of the fit, neither yearly nor trend parameters do better overall than stationary ones.';
}

function formsTable({ forms, model }: RainfallResult, options: RainfallOptions): Table {
  const sets = { heldOut: 'Held-out years', fitted: 'Fitted years' };
  return {
    kind: 'table',
    id: 'parameter-forms',
    title: 'Stationary against non-stationary parameters',
    caption:
      'Root mean square errors of what each form expects; smaller is better. Yearly parameters always win on the years they ' +
      `were fitted to, so judge by the held-out years: ${HELD_OUT_BLOCKS} blocks, left out in turn.`,
    columns: [
      { key: 'form', label: 'Parameters' },
      { key: 'years', label: 'Scored on' },
      ...publishedScores.map((key) => ({
        key,
        ...scoreColumns[key],
        label: inSeason(model.season, scoreColumns[key].label),
        format: { decimals: key.endsWith('Total') ? 1 : 2 },
      })),
    ],
    rows: (['heldOut', 'fitted'] as const).flatMap((set) =>
      forms.map(({ form, [set]: scores }) => ({
        cells: { form: formLabels[form], years: sets[set], ...scores },
        ...(set === 'heldOut' &&
          (form === options.parameters
            ? { tone: 'chosen' as const }
            : { choose: { parameters: form } })),
      })),
    ),
  };
}

function trendChart(
  { model }: RainfallResult,
  { parameter, yearly, network, gauges }: ParameterTrend,
): Chart[] {
  if (!network) return [];
  const { label, short, unit = null } = parameterLabels[parameter];
  const years = yearly.map((_, year) => model.firstYear + year);
  const slope = network.perDecade / 10;
  const level = mean(
    yearly.flatMap((value, year) => (value === null ? [] : [value - slope * year])),
  );
  const ends = [0, years.length - 1];
  const moving = gauges.flatMap((trend) =>
    trend && trend.pValue < SIGNIFICANCE ? [trend.perDecade] : [],
  );
  const rising = moving.filter((change) => change > 0).length;
  return [
    {
      kind: 'chart',
      id: `trend-${parameter}`,
      title: label,
      caption:
        `It changes by ${quantity(network.perDecade, { unit })} a decade (${pEquals(network.pValue)}). ` +
        `It rises significantly at ${rising ? counted(rising, 'gauge') : 'no gauge'} ` +
        `and falls at ${moving.length - rising || 'none'}.`,
      x: { label: 'Year', scale: 'category', categories: years.map(String) },
      y: { label: short, unit },
      layers: [
        {
          type: 'line',
          name: 'Mean of the gauges',
          colour: 'primary',
          x: [...yearly.keys()],
          y: yearly,
        },
        {
          type: 'line',
          name: "Sen's slope",
          colour: 'accent',
          dashed: true,
          x: ends,
          y: ends.map((year) => level + slope * year),
        },
      ],
    },
  ];
}

function trendTable({ trends, gauges }: RainfallResult): Table {
  return {
    kind: 'table',
    id: 'parameter-trends',
    title: 'Trends at each gauge',
    caption:
      "Sen's slope, as the change in a decade, and the p-value of the Mann–Kendall test. It needs eight nearly complete years.",
    visibleRows: 8,
    columns: [
      { key: 'gauge', label: 'Gauge' },
      ...trends.flatMap(({ parameter }): TableColumn[] => {
        const { short, unit } = parameterLabels[parameter];
        return [
          { key: parameter, label: labelWithUnit({ label: short, unit }), format: { decimals: 3 } },
          { key: `${parameter}P`, label: `p, ${short}`, format: 'p-value' },
        ];
      }),
    ],
    rows: gauges.map(({ name }, gauge) => ({
      cells: {
        gauge: name,
        ...Object.fromEntries(
          trends.flatMap(({ parameter, gauges: { [gauge]: trend } }) => [
            [parameter, trend?.perDecade ?? null],
            [`${parameter}P`, trend?.pValue ?? null],
          ]),
        ),
      },
    })),
  };
}

export const changeSection = (result: RainfallResult, options: RainfallOptions): Section => ({
  id: 'change',
  title: 'Change over time',
  blocks: [
    formsTable(result, options),
    ...result.trends.flatMap((trend) => trendChart(result, trend)),
    trendTable(result),
  ],
});

export function scenarioSection(result: RainfallResult): Section[] {
  const { scenario, model } = result;
  if (!scenario) return [];
  const { fitted, changed } = scenario;
  const x = [...fitted.keys()];
  const chart = (id: string, key: 'total' | 'wetDays', title: string, y: Chart['y']): Chart => ({
    kind: 'chart',
    id,
    title,
    x: monthAxis(result),
    y,
    layers: [
      {
        type: 'bars',
        name: 'As fitted',
        colour: 'muted',
        x,
        y: fitted.map((month) => month[key]),
        width: 0.36,
        offset: -0.19,
      },
      {
        type: 'bars',
        name: 'Scenario',
        colour: 'primary',
        x,
        y: changed.map((month) => month[key]),
        width: 0.36,
        offset: 0.19,
      },
    ],
  });
  const format = { decimals: 1 };
  const table: Table = {
    kind: 'table',
    id: 'scenario',
    title: 'The scenario month by month',
    columns: [
      { key: 'month', label: 'Month' },
      { key: 'total', label: 'Total as fitted', unit: 'mm', format },
      { key: 'changedTotal', label: 'Total in the scenario', unit: 'mm', format },
      { key: 'wetDays', label: 'Wet days as fitted', format },
      { key: 'changedWetDays', label: 'Wet days in the scenario', format },
    ],
    rows: slotNames(model.season).map((month, slot) => ({
      cells: {
        month,
        ...fitted[slot],
        changedTotal: changed[slot].total,
        changedWetDays: changed[slot].wetDays,
      },
    })),
  };
  return [
    {
      id: 'scenario',
      title: 'Scenario',
      lead: 'What the parameters of the synthetic records imply at the mean gauge, beside those fitted to the record.',
      blocks: [
        chart('scenario-totals', 'total', 'Mean monthly total', { label: 'Rain', unit: 'mm' }),
        chart('scenario-wet-days', 'wetDays', 'Wet days a month', { label: 'Wet days' }),
        table,
      ],
    },
  ];
}
