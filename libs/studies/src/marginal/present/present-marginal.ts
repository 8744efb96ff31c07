import { formatNumber, formatYears, type KeyFigure, type Presentation } from '@qanat/figures';
import { createDistribution, distributionLabel } from '@qanat/stats';
import {
  chosenFit,
  headlineLevel,
  rivalLevels,
  type MarginalResult,
  type MarginAnalysis,
  type ReturnLevel,
} from '../margin-analysis.js';
import { amount, criterionLabels, methodNames } from '../wording.js';
import { marginBlocks } from './present-margin.js';

function intervalOf(
  { lower, upper }: ReturnLevel,
  { confidence }: MarginAnalysis,
): string | undefined {
  if (lower === null || upper === null) return undefined;
  return `${formatNumber(confidence, 'percent')} interval ${formatNumber(lower)} to ${formatNumber(upper)}`;
}

function recordOf({ values, years, tail, chosen, interarrivalYears }: MarginAnalysis) {
  const side = tail === 'upper' ? 1 : -1;
  const index = values.reduce(
    (best, value, i) => (side * value > side * values[best] ? i : best),
    0,
  );
  const { cdf, survival } = createDistribution(chosen);
  return {
    word: tail === 'upper' ? 'highest' : 'lowest',
    value: values[index],
    when: years ? ` in ${Math.floor(years[index])}` : '',
    period: formatYears(interarrivalYears / (tail === 'upper' ? survival : cdf)(values[index])),
  };
}

function rivalsInWords(result: MarginalResult, period: number): string[] {
  const levels = rivalLevels(result).map(({ value }) => value);
  if (new Set(levels.map((level) => formatNumber(level))).size < 2) return [];
  return [
    `The ${levels.length} distributions that fit about as well put the ${formatYears(period)}-year level ` +
      `between ${formatNumber(Math.min(...levels))} and ${amount(Math.max(...levels), result.unit)}.`,
  ];
}

function findings(result: MarginalResult, level: ReturnLevel): string[] {
  const { name, unit, n, sample, tail, fits, rankBy } = result;
  const fit = chosenFit(result);
  const interval = intervalOf(level, result);
  const record = recordOf(result);
  const standing =
    fit === fits[0]
      ? `fits the ${formatNumber(n, 'integer')} ${sample} best, by ${criterionLabels[rankBy]}`
      : `was chosen for the ${formatNumber(n, 'integer')} ${sample}; by ${criterionLabels[rankBy]}, ` +
        `${distributionLabel(fits[0].distribution)} fits best`;
  return [
    `Once in ${formatYears(level.period)} years on average, ${name} ${tail === 'upper' ? 'exceeds' : 'falls to'} ` +
      `${amount(level.value, unit)}${interval ? ` (${interval})` : ''}.`,
    `The ${distributionLabel(fit.distribution)} distribution ${standing}.`,
    ...rivalsInWords(result, level.period),
    `The ${record.word} value on record, ${amount(record.value, unit)}${record.when}, has a return period of ${record.period} years.`,
  ];
}

function keyFigures(result: MarginalResult, level: ReturnLevel): KeyFigure[] {
  const { unit, n, interarrivalYears, chosen, estimator } = result;
  const record = recordOf(result);
  return [
    {
      label: `${formatYears(level.period)}-year level`,
      value: amount(level.value, unit),
      detail: intervalOf(level, result),
    },
    {
      label: 'Distribution',
      value: distributionLabel(chosen.distribution),
      detail: `by ${methodNames[chosenFit(result).method ?? estimator]}`,
    },
    { label: 'Record', value: amount(record.value, unit), detail: `${record.word}${record.when}` },
    {
      label: 'Values',
      value: formatNumber(n, 'integer'),
      detail: `over ${formatYears(n * interarrivalYears)} years`,
    },
  ];
}

function method(result: MarginalResult): string {
  const { name, n, sample, fits, estimator, rankBy, chosen, interarrivalYears } = result;
  const { bootstrap, method: used } = chosenFit(result);
  return [
    `${fits.filter(({ parameters }) => parameters).length} distributions were fitted to ${name}, ` +
      `${formatNumber(n, 'integer')} ${sample}, by ${methodNames[estimator]} and ranked by ${criterionLabels[rankBy]}.`,
    `Return levels come from the ${distributionLabel(chosen.distribution)} distribution` +
      `${used === 'spacings' ? `, fitted by ${methodNames.spacings},` : ''} ` +
      `with ${formatNumber(1 / interarrivalYears)} ${interarrivalYears === 1 ? 'value' : 'values'} a year.`,
    chosen.zeroProbability && 'Zeros were given a probability of their own.',
    bootstrap &&
      `Studentized intervals and the Anderson–Darling and Kolmogorov–Smirnov tests rest on ` +
        `${formatNumber(bootstrap.replicates, 'integer')} parametric bootstrap samples, each refitted.`,
    'The sample was checked for trend (Mann–Kendall), a shift (Pettitt) and lag-1 correlation.',
  ]
    .filter(Boolean)
    .join(' ');
}

export function presentMarginal(result: MarginalResult): Presentation {
  const blocks = marginBlocks(result, { idPrefix: 'margin', chooseOption: 'distribution' });
  const level = headlineLevel(chosenFit(result)) ?? result.curve[result.curve.length - 1];
  return {
    title: `Frequency of ${result.name}`,
    findings: findings(result, level),
    keyFigures: keyFigures(result, level),
    sections: [
      {
        id: 'levels',
        title: 'Return levels',
        blocks: [blocks.curve, { ...blocks.levels, inSummary: true }],
      },
      {
        id: 'distributions',
        title: 'Distributions',
        lead: 'How well the chosen distribution fits, and how the others compare.',
        blocks: [
          blocks.quantiles,
          blocks.density,
          { ...blocks.ranking, inSummary: true },
          blocks.parameters,
          blocks.scores,
        ],
      },
      {
        id: 'sample',
        title: 'Sample checks',
        lead: 'Whether the past can stand for the future.',
        blocks: [blocks.record, blocks.checks],
      },
    ],
    method: method(result),
  };
}
