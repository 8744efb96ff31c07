import {
  formatNumber,
  formatYears,
  type Table,
  type TableColumn,
  type TableRow,
} from '@qanat/figures';
import { distributionLabel, type MarginCriterion, type MarginScores } from '@qanat/stats';
import {
  chosenFit,
  headlineLevel,
  type MarginAnalysis,
  type MarginCandidate,
} from '../margin-analysis.js';
import {
  amount,
  changePointPlace,
  criterionLabels,
  describeParameters,
  methodNames,
} from '../wording.js';
import { SIGNIFICANCE } from '../../common/thresholds.js';

type ScoreColumn = TableColumn & { key: keyof MarginScores };

const scoreColumns: Record<MarginCriterion, ScoreColumn> = {
  aic: {
    key: 'aic',
    label: 'AIC',
    format: { decimals: 1 },
    help: 'Lower is better; a gap under 2 means little.',
  },
  aicc: {
    key: 'aicc',
    label: 'AICc',
    format: { decimals: 1 },
    help: 'AIC corrected for a short sample.',
  },
  bic: {
    key: 'bic',
    label: 'BIC',
    format: { decimals: 1 },
    help: 'Like AIC, with a higher price on parameters.',
  },
  'anderson-darling': {
    key: 'andersonDarling',
    label: 'A²',
    format: { decimals: 3 },
    help: 'Anderson–Darling distance, which stresses the tails.',
  },
  'kolmogorov-smirnov': {
    key: 'kolmogorovSmirnov',
    label: 'KS',
    format: { decimals: 3 },
    help: 'Largest gap between the fitted and the observed cdf.',
  },
  'chi-square': {
    key: 'chiSquare',
    label: 'χ²',
    format: { decimals: 1 },
    help: 'On classes of equal probability.',
  },
  rmse: { key: 'rmse', label: 'RMSE', help: 'Of the fitted against the observed quantiles.' },
  nse: {
    key: 'nse',
    label: 'NSE',
    format: { decimals: 3 },
    help: 'Of the quantiles; 1 is perfect.',
  },
};

const distributionColumn: TableColumn = { key: 'distribution', label: 'Distribution' };

function toneOf(margin: MarginAnalysis, fit: MarginCandidate): TableRow['tone'] {
  if (fit.distribution === margin.chosen.distribution) return 'chosen';
  return fit.suitable ? undefined : 'muted';
}

function remark({ reason, atBound, method }: MarginCandidate): string {
  const notes = [
    reason,
    method === 'spacings' && 'Fitted by spacings.',
    atBound && 'Shape on its limit.',
  ];
  return notes.filter(Boolean).join(' ');
}

const cellsOf = (fit: MarginCandidate, columns: ScoreColumn[]) => ({
  distribution: distributionLabel(fit.distribution),
  ...Object.fromEntries(columns.map(({ key }) => [key, fit[key]])),
});

export function rankingTable(margin: MarginAnalysis, id: string, chooseOption: string): Table {
  const { name, unit, fits, rankBy } = margin;
  const scores = [...new Set([scoreColumns[rankBy], scoreColumns.aic])];
  const period = headlineLevel(chosenFit(margin))?.period;
  const tests: TableColumn[] = [
    {
      key: 'andersonDarlingP',
      label: 'AD p',
      format: 'p-value',
      help: 'Bootstrap Anderson–Darling test; below 0.05 rejects the distribution.',
    },
    {
      key: 'kolmogorovSmirnovP',
      label: 'KS p',
      format: 'p-value',
      help: 'Bootstrap Kolmogorov–Smirnov test; below 0.05 rejects the distribution.',
    },
  ];
  return {
    kind: 'table',
    id,
    title: `Distributions for ${name}`,
    caption: `Best first, by ${criterionLabels[rankBy]}.`,
    visibleRows: Math.max(6, fits.indexOf(chosenFit(margin)) + 1),
    columns: [
      distributionColumn,
      ...scores,
      ...(fits.some(({ bootstrap }) => bootstrap) ? tests : []),
      ...(period === undefined
        ? []
        : [{ key: 'level', label: `${formatYears(period)}-year level`, unit }]),
      { key: 'remark', label: 'Note' },
    ],
    rows: fits.map((fit) => ({
      cells: {
        ...cellsOf(fit, scores),
        andersonDarlingP: fit.bootstrap?.andersonDarlingP ?? null,
        kolmogorovSmirnovP: fit.bootstrap?.kolmogorovSmirnovP ?? null,
        level: headlineLevel(fit)?.value ?? null,
        remark: remark(fit),
      },
      tone: toneOf(margin, fit),
      choose: fit.parameters ? { [chooseOption]: fit.distribution } : undefined,
    })),
  };
}

export function scoreTable(margin: MarginAnalysis, id: string): Table {
  const scores: ScoreColumn[] = [
    { key: 'logLikelihood', label: 'ℓ', format: { decimals: 1 }, help: 'Log-likelihood.' },
    ...Object.values(scoreColumns),
    {
      key: 'kolmogorovSmirnovP',
      label: 'Textbook KS p',
      format: 'p-value',
      help: 'Too kind, because the parameters came from the same sample.',
    },
    { key: 'chiSquareP', label: 'χ² p', format: 'p-value' },
  ];
  return {
    kind: 'table',
    id,
    title: `Every score for ${margin.name}`,
    caption:
      'The textbook p-values are for comparison with other software; the bootstrap ones decide.',
    visibleRows: 3,
    columns: [distributionColumn, ...scores],
    rows: margin.fits
      .filter(({ parameters }) => parameters)
      .map((fit) => ({ cells: cellsOf(fit, scores), tone: toneOf(margin, fit) })),
  };
}

export function parameterTable(margin: MarginAnalysis, id: string): Table {
  const { name, fits, chosen } = margin;
  return {
    kind: 'table',
    id,
    title: `Parameters for ${name}`,
    caption:
      'A positive GEV or Pareto shape is a heavy upper tail.' +
      (chosen.zeroProbability
        ? ` Each describes the values above zero; ${formatNumber(chosen.zeroProbability, 'percent')} are zero.`
        : ''),
    visibleRows: 3,
    columns: [
      distributionColumn,
      { key: 'parameters', label: 'Parameters' },
      { key: 'method', label: 'Fitted by' },
    ],
    rows: fits.flatMap((fit) =>
      fit.parameters && fit.method
        ? [
            {
              cells: {
                ...cellsOf(fit, []),
                parameters: describeParameters(fit.parameters),
                method: methodNames[fit.method],
              },
              tone: toneOf(margin, fit),
            },
          ]
        : [],
    ),
  };
}

export function returnLevelTable(margin: MarginAnalysis, id: string): Table {
  const { name, unit, confidence } = margin;
  const { distribution, returnLevels, bootstrap } = chosenFit(margin);
  const interval: TableColumn[] = [
    { key: 'lower', label: 'Lower', unit },
    { key: 'upper', label: 'Upper', unit },
  ];
  const resampling = bootstrap
    ? `, with ${formatNumber(confidence, 'percent')} intervals from ${formatNumber(bootstrap.replicates, 'integer')} ` +
      `bootstrap samples${bootstrap.discarded > 0 ? ` (${bootstrap.discarded} discarded)` : ''}`
    : '';
  return {
    kind: 'table',
    id,
    title: `Return levels of ${name}`,
    caption: `From the ${distributionLabel(distribution)} distribution${resampling}.`,
    columns: [
      { key: 'period', label: 'Return period', unit: 'years' },
      { key: 'value', label: 'Level', unit },
      ...(bootstrap ? interval : []),
    ],
    rows: returnLevels.map((level) => ({ cells: { ...level } })),
  };
}

export function checkTable(margin: MarginAnalysis, id: string): Table {
  const { trend, changePoint, serialCorrelation } = margin.checks;
  const row = (check: string, estimate: string, pValue: number) => ({
    cells: {
      check,
      estimate,
      pValue,
      verdict: pValue < SIGNIFICANCE ? 'Significant' : 'Not significant',
    },
  });
  return {
    kind: 'table',
    id,
    title: `Checks of ${margin.name}`,
    caption:
      'Frequency analysis assumes independent values from a distribution that does not change.',
    columns: [
      { key: 'check', label: 'Check' },
      { key: 'estimate', label: 'Estimate' },
      { key: 'pValue', label: 'p', format: 'p-value' },
      { key: 'verdict', label: 'At the 5% level' },
    ],
    rows: [
      row(
        'Trend (Mann–Kendall, Sen)',
        `${amount(trend.slopePerYear, margin.unit)} a year`,
        trend.pValue,
      ),
      row('Shift of level (Pettitt)', `likeliest ${changePointPlace(margin)}`, changePoint.pValue),
      row(
        'Lag-1 correlation',
        `r = ${formatNumber(serialCorrelation.correlation, { decimals: 2 })}`,
        serialCorrelation.pValue,
      ),
    ],
  };
}
