import { formatNumber, type KeyFigure, type Presentation, type Section } from '@qanat/figures';
import { monthNames } from '@qanat/hydro';
import { MOST_COPULA_ROWS } from '@qanat/stats';
import {
  isMostlySeasonal,
  seasonalCharts,
  seasonalSentence,
  seasonalTable,
} from '../../joint/seasonal-cycle.js';
import { capitalised, counted, quantity } from '../../study/index.js';
import { isByMonth } from '../apply-model.js';
import type { PredictResult } from '../result.js';
import {
  describeValues,
  modelDescription,
  modelName,
  predictorNames,
  rowNoun,
  score,
  verdict,
} from '../wording.js';
import { explorerWidget } from './explorer.js';
import { agreementChart, recordChart, reliabilityChart } from './skill-charts.js';
import { blocksTable, estimatesTable, marginsTable, pairsTable, scoresTable } from './tables.js';
import { monthlyViolinCharts, violinChart } from './violins.js';

const percent = (share: number) => formatNumber(share, 'percent');

function pointFinding({ at, axis, target, predictors }: PredictResult): string[] {
  if (!at) return [];
  const month =
    at.month === null ? '' : ` in ${monthNames[axis?.calendar ?? 'gregorian'][at.month - 1]}`;
  return [
    `When ${describeValues(predictors, at.predictors)}${month}, expect ${target.label} of ` +
      `${quantity(at.mean, target)}; nine times in ten it lies between ${formatNumber(at.lower)} ` +
      `and ${quantity(at.upper, target)}.`,
  ];
}

function findings(result: PredictResult): string[] {
  const { crossValidated, target, predictors, dependence, wholeYears, model } = result;
  const { name, scores, gain, outcome } = verdict(result);
  const comparison = {
    ahead: `Its error is ${percent(gain)} smaller than that of the best baseline, the ${name}`,
    level: `The ${name} does as well`,
    behind: `A baseline wins: the ${name} does better`,
  }[outcome];
  const [{ seasonal }] = dependence;
  const isWarnedOf = seasonal && isMostlySeasonal(seasonal) && !isByMonth(model);
  return [
    ...pointFinding(result),
    `On ${wholeYears ? 'years' : 'rows'} that it never saw, the ${modelName(result)} estimates ${target.label} from ` +
      `${predictorNames(result)} with an NSE of ${score(crossValidated.nse)} and an RMSE of ` +
      `${quantity(crossValidated.rmse, target)}. ` +
      `${comparison} (NSE ${score(scores.nse)}, RMSE ${quantity(scores.rmse, target)}).`,
    `The 90% interval held ${percent(crossValidated.coverage90)} of those values.`,
    ...(seasonal && !isWarnedOf
      ? [seasonalSentence(predictors[0].label, target.label, seasonal)]
      : []),
  ];
}

function keyFigures(result: PredictResult): KeyFigure[] {
  const { crossValidated, target, dependence, predictors } = result;
  const rival = verdict(result);
  const [{ tau, seasonal }] = dependence;
  return [
    {
      label: 'Cross-validated NSE',
      value: score(crossValidated.nse),
      detail: `${rival.name} ${score(rival.scores.nse)}`,
    },
    {
      label: 'RMSE',
      value: quantity(crossValidated.rmse, target),
      detail: `over ${formatNumber(result.n, 'integer')} ${rowNoun(result)}s`,
    },
    {
      label: 'Inside the 90% interval',
      value: percent(crossValidated.coverage90),
      detail: `${quantity(crossValidated.width90, target)} wide on average`,
    },
    {
      label: `Kendall’s τ with ${predictors[0].label}`,
      value: score(tau),
      ...(seasonal && { detail: `${score(seasonal.tauWithoutSeason)} without the seasonal cycle` }),
    },
  ];
}

function seasonSections({ dependence, predictors, target, heldOut }: PredictResult): Section[] {
  const pairs = dependence.flatMap(({ seasonal: found }, i) =>
    found ? { name: `${predictors[i].label} and ${target.label}`, found } : [],
  );
  if (pairs.length === 0) return [];
  const charts = predictors.flatMap((predictor, i) =>
    seasonalCharts(
      [predictor, target],
      [heldOut.predictors[i], heldOut.observed],
      heldOut.months,
      `predictor-${i + 1}`,
    ),
  );
  return [
    {
      id: 'seasons',
      title: 'Seasons',
      lead: 'Two variables that both peak in summer go together, whether or not one drives the other.',
      blocks: [seasonalTable(pairs), ...charts],
    },
  ];
}

function estimateSections(result: PredictResult): Section[] {
  const { estimates, applied, target } = result;
  const blocks = [
    ...(applied
      ? [estimatesTable(result, applied, 'at-new-values', 'At the new predictor values')]
      : []),
    ...(estimates.labels.length > 0
      ? [estimatesTable(result, estimates, 'where-missing', `Where ${target.label} is missing`)]
      : []),
  ];
  return blocks.length > 0 ? [{ id: 'estimates', title: 'Estimates', blocks }] : [];
}

function methodParagraph(result: PredictResult): string {
  const { n, blocks, wholeYears, model, target } = result;
  const noun = rowNoun(result);
  return [
    `Margins ${isByMonth(model) ? 'for each calendar month' : 'for the whole record'} and a`,
    `${modelDescription(result)} were fitted to ${formatNumber(n, 'integer')} ${noun}s`,
    `of ${target.label} and ${predictorNames(result)}` +
      (n > MOST_COPULA_ROWS
        ? `, the ${modelName(result)} to ${formatNumber(MOST_COPULA_ROWS, 'integer')} evenly spaced ones.`
        : '.'),
    `Estimates are the mean and quantiles of ${target.label} given the predictors.`,
    `Skill was measured on ${counted(blocks.length, 'block')} of consecutive ${wholeYears ? 'years' : 'rows'}:`,
    'each was estimated by a model whose families and parameters came from the other blocks alone.',
    'The baselines, with normal errors, were scored in the same way.',
  ].join(' ');
}

export function presentPrediction(result: PredictResult): Presentation {
  return {
    title: capitalised(`${result.target.label} estimated from ${predictorNames(result)}`),
    findings: findings(result),
    keyFigures: keyFigures(result),
    sections: [
      {
        id: 'estimate',
        title: 'Estimate and skill',
        blocks: [
          recordChart(result),
          scoresTable(result),
          explorerWidget(result),
          agreementChart(result),
          violinChart(result),
        ],
      },
      ...estimateSections(result),
      {
        id: 'checks',
        title: 'Checks',
        blocks: [...monthlyViolinCharts(result), blocksTable(result), reliabilityChart(result)],
      },
      ...seasonSections(result),
      { id: 'model', title: 'Model', blocks: [pairsTable(result), marginsTable(result)] },
    ],
    method: methodParagraph(result),
  };
}
