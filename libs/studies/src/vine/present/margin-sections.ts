import { formatNumber, type Block, type Section, type Table } from '@qanat/figures';
import { distributionLabel, type DistributionName } from '@qanat/stats';
import { marginBlocks } from '../../marginal/present/present-margin.js';
import { describeParameters } from '../../marginal/wording.js';
import { capitalised, quantity } from '../../study/wording.js';
import type { VineOptions } from '../options.js';
import type { VineMargin, VineResult } from '../result.js';

/** With more variables than this, only the table of their distributions is shown. */
const MOST_DETAILED = 6;

type Choose = (distribution: unknown) => Record<string, unknown>;

function roundedRanking({ analysis, roundedFits }: VineMargin, id: string, choose: Choose): Table {
  return {
    kind: 'table',
    id,
    title: `Distributions of ${analysis.name}`,
    caption: 'Scored on the classes to which the values were rounded. Zeros are left out.',
    columns: [
      { key: 'distribution', label: 'Distribution' },
      { key: 'aic', label: 'AIC', format: { decimals: 1 }, help: 'Lower is better.' },
      {
        key: 'kolmogorovSmirnov',
        label: 'KS',
        format: { decimals: 3 },
        help: 'Largest gap between the fitted and the observed cdf.',
      },
      { key: 'chiSquare', label: 'χ²', format: { decimals: 1 } },
      { key: 'chiSquareP', label: 'p of χ²', format: 'p-value' },
    ],
    rows: roundedFits.map(({ model: { distribution }, ...scores }) => ({
      cells: { distribution: distributionLabel(distribution), ...scores },
      tone: distribution === analysis.chosen.distribution ? 'chosen' : undefined,
      choose: choose(distribution),
    })),
    visibleRows: 6,
  };
}

function describeMargin({ analysis, rounding }: VineMargin): string {
  const { distribution, zeroProbability } = analysis.chosen;
  return [
    `${distributionLabel(distribution)}.`,
    zeroProbability &&
      `Zero has a probability of its own, ${formatNumber(zeroProbability, 'percent')}.`,
    rounding &&
      `Values come in steps of ${quantity(rounding.step, analysis)}, and are fitted as classes.`,
  ]
    .filter(Boolean)
    .join(' ');
}

function blocksOf(margin: VineMargin, idPrefix: string, choose: Choose): Block[] {
  const blocks = marginBlocks(margin.analysis, { idPrefix, chooseOption: 'distribution' });
  const { curve, quantiles, ranking, levels, scores } = blocks;
  if (margin.roundedFits.length > 0) {
    return [curve, quantiles, roundedRanking(margin, ranking.id, choose), levels];
  }
  const rows = ranking.rows.map((row) => ({
    ...row,
    choose: row.choose && choose(row.choose.distribution),
  }));
  return [curve, quantiles, { ...ranking, rows }, levels, scores];
}

export function marginSections({ margins }: VineResult, options: VineOptions): Section[] {
  const current: (DistributionName | 'best')[] = options.distributions ?? margins.map(() => 'best');
  const summary: Table = {
    kind: 'table',
    id: 'vine-margins',
    title: 'The distribution of each variable',
    columns: [
      { key: 'variable', label: 'Variable' },
      { key: 'distribution', label: 'Distribution' },
      { key: 'parameters', label: 'Parameters' },
    ],
    rows: margins.map((margin) => ({
      cells: {
        variable: capitalised(margin.analysis.name),
        distribution: describeMargin(margin),
        parameters: describeParameters(margin.analysis.chosen.parameters),
      },
    })),
  };
  const details = margins.flatMap((margin, i) =>
    blocksOf(margin, `margin-${i + 1}`, (distribution) => ({
      distributions: current.map((name, j) => (j === i ? distribution : name)),
    })),
  );
  const blocks = margins.length > MOST_DETAILED ? [summary] : [summary, ...details];
  return margins.length > 0 ? [{ id: 'margins', title: 'Distributions', blocks }] : [];
}
