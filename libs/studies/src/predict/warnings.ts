import { formatNumber } from '@qanat/figures';
import type { Warning } from '@qanat/stats';
import { isMostlySeasonal, seasonalSentence } from '../joint/seasonal-cycle.js';
import { capitalised, counted, listed, quantity } from '../study/index.js';
import { isByMonth } from './apply-model.js';
import type { PredictResult } from './result.js';
import { modelName, predictorNames, rowNoun, score, verdict } from './wording.js';

const LEAST_SKILL = 0.05;
const SHORT_RECORD = 50;

function skillDoubts(result: PredictResult): Record<string, string | false> {
  const { crossValidated, best, otherMargins, model, target, n } = result;
  const rival = verdict(result);
  const { rmse, nse, coverage90 } = crossValidated;
  const monthlyHelps = !isByMonth(model) && otherMargins && otherMargins.rmse < rival.scores.rmse;
  const tolerance = Math.max(0.05, 3 * Math.sqrt(0.09 / n));
  return {
    BASELINE_WINS:
      best !== 'model' &&
      `The ${rival.name} ${rival.outcome === 'level' ? 'narrowly ' : ''}beats the ${modelName(result)} on held-out data: ` +
        `an RMSE of ${quantity(rival.scores.rmse, target)} against ${quantity(rmse, target)}. ` +
        (monthlyHelps
          ? `Margins by month bring it to ${quantity(otherMargins.rmse, target)}: use them.`
          : 'For single values, prefer the baseline.'),
    NO_SKILL:
      (nse ?? 0) < LEAST_SKILL &&
      `With an NSE of ${score(nse)}, the estimates from ${predictorNames(result)} are hardly better ` +
        `than the mean of ${target.label}, if at all.`,
    POOR_COVERAGE:
      coverage90 < 0.9 - tolerance &&
      `The 90% interval held only ${formatNumber(coverage90, 'percent')} of the held-out values, ` +
        'so it is too narrow. Look for a trend or a change of instrument.',
    SHORT_RECORD:
      n < SHORT_RECORD &&
      `${counted(n, rowNoun(result))} are few, so the model and its scores are uncertain.`,
    BLOCKS_NOT_YEARS:
      !result.wholeYears &&
      'The record has no whole years to hold out, so runs of consecutive rows were. Skill in ' +
        'another year may be lower.',
  };
}

function seasonWarnings({ dependence, predictors, target, model }: PredictResult): Warning[] {
  if (isByMonth(model)) return [];
  return dependence.flatMap(({ seasonal }, i) =>
    seasonal && isMostlySeasonal(seasonal)
      ? [
          {
            code: 'SEASONAL_DEPENDENCE',
            message: seasonalSentence(predictors[i].label, target.label, seasonal),
          },
        ]
      : [],
  );
}

function rangeWarnings({ predictors, heldOut, estimates, applied, at }: PredictResult): Warning[] {
  return predictors.flatMap((predictor, i) => {
    const seen = heldOut.predictors[i].toSorted((a, b) => a - b);
    const [low, high] = [seen[0], seen[seen.length - 1]];
    const isBeyond = (value: number) => value < low || value > high;
    const places = [
      ...(at && isBeyond(at.predictors[i]) ? [quantity(at.predictors[i], predictor)] : []),
      ...[estimates, applied].flatMap(
        (rows) => rows?.labels.filter((_, row) => isBeyond(rows.predictors[i][row])) ?? [],
      ),
    ];
    const message =
      `${capitalised(predictor.label)} lies outside the ${formatNumber(low)} to ${quantity(high, predictor)} ` +
      `that the model was fitted to, at ${listed(places)}. Estimates level off there.`;
    return places.length > 0 ? [{ code: 'BEYOND_RECORD', message }] : [];
  });
}

export function predictWarnings(result: PredictResult): Warning[] {
  const doubts = Object.entries(skillDoubts(result)).flatMap(([code, message]) =>
    message === false ? [] : [{ code, message }],
  );
  return [...doubts, ...seasonWarnings(result), ...rangeWarnings(result)];
}
