import { formatNumber, labelWithUnit, type Chart, type Section, type Table } from '@qanat/figures';
import { checks, type ScoreName } from '../checks.js';
import type { RainfallResult, RainScore } from '../result.js';
import { inSeason, scoreLabel } from '../wording.js';
import { OBSERVED, SIMULATED } from './layers.js';

/** Names short enough for an axis. */
const shortLabels: Partial<Record<ScoreName, string>> = {
  wetDayShare: 'Wet days',
  annualMean: 'Annual mean',
  occurrenceCorrelation: 'Wet together',
  dailyCorrelation: 'Rain together',
  monthlySpread: 'Monthly spread',
  annualSpread: 'Annual spread',
  heavyDay: '99.9% day',
  longestDrySpell: 'Longest dry',
};

/** `4% too low`. */
export const describeMiss = (ratio: number): string =>
  `${formatNumber(100 * Math.abs(ratio - 1), 'integer')}% too ${ratio < 1 ? 'low' : 'high'}`;

function verdict({ passed, ratio, reason }: RainScore): string {
  if (ratio === null) return `Not judged: ${reason}`;
  return passed ? 'Pass' : `Fail: ${describeMiss(ratio)}`;
}

function scoreTable({ scores, model }: RainfallResult, main: boolean): Table {
  const rows = scores
    .filter(({ name }) => Boolean(checks[name].main) === main)
    .map((score) => {
      const { unit } = checks[score.name];
      const shown = (value?: number | null) =>
        value == null ? null : unit === '%' ? 100 * value : value;
      return {
        cells: {
          statistic: labelWithUnit({ label: scoreLabel(model.season, score.name), unit }),
          verdict: verdict(score),
          observed: shown(score.observed),
          simulated: shown(score.simulated),
          low: shown(score.range?.low),
          high: shown(score.range?.high),
          ratio: score.ratio,
          tolerance: score.tolerance,
        },
      };
    });
  return {
    kind: 'table',
    id: main ? 'scorecard' : 'further-checks',
    title: main ? 'Main checks' : 'Further checks',
    caption: main
      ? 'Means over the gauges or their pairs; 90% of the replicates lie between low and high. A spread is the standard deviation between years; one day in a thousand is wetter than the 99.9% day.'
      : '"Everywhere" means at every gauge that reported on the day.',
    inSummary: true,
    columns: [
      { key: 'statistic', label: 'Statistic' },
      { key: 'verdict', label: 'Verdict' },
      { key: 'observed', label: 'Observed' },
      { key: 'simulated', label: 'Simulated', help: 'The mean of the replicates.' },
      { key: 'low', label: 'Low', help: 'One replicate in twenty lies below this.' },
      { key: 'high', label: 'High', help: 'One replicate in twenty lies above this.' },
      { key: 'ratio', label: 'Ratio', format: { decimals: 2 }, help: 'Simulated over observed.' },
      {
        key: 'tolerance',
        label: 'Allowed',
        format: 'percent',
        help: 'How far the ratio may lie from 1.',
      },
    ],
    rows,
  };
}

function ratioChart({ scores, model }: RainfallResult): Chart {
  const shown = scores.flatMap(({ name, observed, ratio, range, tolerance }) => {
    const label = shortLabels[name];
    if (!label || !observed || ratio === null || !range) return [];
    return [
      { label, tolerance, low: range.low / observed, median: ratio, high: range.high / observed },
    ];
  });
  return {
    kind: 'chart',
    id: 'scorecard-ratios',
    title: 'Simulated over observed',
    caption:
      'A check passes when the mean of the replicates (the dot) lies in its grey box. The bar holds 90% of them.',
    size: 'wide',
    x: {
      label: 'Check',
      scale: 'category',
      categories: shown.map(({ label }) => inSeason(model.season, label)),
    },
    y: { label: 'Ratio' },
    layers: [
      ...shown.map(({ tolerance }, x) => ({
        type: 'polygon' as const,
        name: 'Allowed',
        colour: 'muted' as const,
        x: [x - 0.3, x + 0.3, x + 0.3, x - 0.3],
        y: [1 - tolerance, 1 - tolerance, 1 + tolerance, 1 + tolerance],
      })),
      { type: 'rule', ...OBSERVED, axis: 'y', at: 1 },
      {
        type: 'boxes',
        ...SIMULATED,
        boxes: shown.map(({ low, median, high }, x) => ({ x, low, median, high })),
      },
    ],
  };
}

export const scorecardSection = (result: RainfallResult): Section => ({
  id: 'scorecard',
  title: 'Scorecard',
  lead: "Each replicate is measured on the record's own dates and with its gaps, before any change of climate.",
  blocks: [ratioChart(result), scoreTable(result, true), scoreTable(result, false)],
});
