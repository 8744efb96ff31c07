import { formatNumber } from '@qanat/figures';
import type { Series } from '@qanat/hydro';
import {
  createJoint,
  createRandom,
  mapResampled,
  returnPeriodsAt,
  shuffle,
  takeValues,
  type JointRecipe,
  type Warning,
} from '@qanat/stats';
import { stage, type Outcome, type RunContext } from '../study/index.js';
import { analysePair } from './analyse-pair.js';
import { stepNoun } from '../common/common-step.js';
import { findDesign } from './design.js';
import type { PairOptions } from './options.js';
import type { PairSample } from './pair-sample.js';
import { rateEvent } from './rate-event.js';
import type { JointResult } from './result.js';
import { isMostlySeasonal, seasonalSentence } from './seasonal-cycle.js';
import { seriesPair, type SeriesFacts } from './series-pair.js';

/** Beyond this many steps, bootstrap tests are left out and bands rest on shorter resamples. */
const LONG_RECORD = 2000;
const LONGEST_RESAMPLE = 500;
const SHORTEST_RESAMPLE = 30;
const NOTABLE_PERSISTENCE = 0.2;

export interface SeriesJointResult extends JointResult {
  /** Only where the study was of two series. */
  series?: SeriesFacts;
}

/** Bands as wide as a record of `size` independent steps leaves them. */
async function withBands(
  result: JointResult,
  { columns }: PairSample,
  size: number,
  options: PairOptions,
  context: RunContext,
): Promise<JointResult> {
  const joint = createJoint(result.model);
  const margin = { estimator: options.marginEstimator };
  const recipe: JointRecipe = { margins: [margin, margin], copula: options.estimator };
  const rows = [...columns[0].values.keys()];
  shuffle(rows, createRandom(options.seed, 'joint.long-record'));
  const [x, y] = columns.map(({ values }) => takeValues(values, rows.slice(0, size)));
  const design = await findDesign(joint, recipe, [x, y], options, context);
  const { at, confidence } = options;
  if (!at) return { ...result, ...design };
  const periods = mapResampled({ ...design.bootstrap, estimate: result.model }, (refitted) =>
    returnPeriodsAt(createJoint(refitted), at[0], at[1]),
  );
  return { ...result, ...design, at: rateEvent(joint, at, periods, confidence) };
}

function seriesWarnings({ variables, n }: JointResult, facts: SeriesFacts): Warning[] {
  const { seasonal, persistence, effectiveSize } = facts;
  const noun = stepNoun(facts.step);
  const strongest = Math.max(...persistence);
  const warnings: Warning[] = [];
  if (seasonal && isMostlySeasonal(seasonal)) {
    warnings.push({
      code: 'SEASONAL_DEPENDENCE',
      message:
        `${seasonalSentence(variables[0].label, variables[1].label, seasonal)} ` +
        'To study one season, choose the months to keep.',
    });
  }
  if (strongest > Math.max(NOTABLE_PERSISTENCE, 2 / Math.sqrt(n))) {
    warnings.push({
      code: 'SERIAL_CORRELATION',
      message:
        `One ${noun} resembles the next (r = ${formatNumber(strongest, { decimals: 2 })}), so the ` +
        `${formatNumber(n, 'integer')} ${noun}s are worth about ${formatNumber(effectiveSize, 'integer')} ` +
        `independent ones. Return periods count single ${noun}s, and extreme ${noun}s come in runs: ` +
        'a spell of them is rarer than its return period says, and the risk in a design life is ' +
        `overstated${n > LONG_RECORD ? '' : ', while the bands are too narrow'}.`,
    });
  }
  return warnings;
}

/** The joint study of two series, each step of which is an event. */
export async function analyseSeries(
  all: Series[],
  options: PairOptions & Parameters<typeof seriesPair>[1],
  context: RunContext,
): Promise<Outcome<SeriesJointResult>> {
  const { sample, facts, warnings } = seriesPair(all, options);
  const isLong = sample.labels.length > LONG_RECORD;
  const shortened = isLong && options.bootstrap > 0;
  const fitted = shortened
    ? await analysePair(sample, { ...options, bootstrap: 0 }, stage(context, 0, 0.5))
    : await analysePair(sample, options, context);
  const size = Math.max(SHORTEST_RESAMPLE, Math.min(LONGEST_RESAMPLE, facts.effectiveSize));
  const result = shortened
    ? await withBands(fitted.result, sample, size, options, stage(context, 0.5, 1))
    : fitted.result;
  if (shortened) {
    warnings.push({
      code: 'LONG_RECORD',
      message:
        'Goodness-of-fit tests are left out, since on so many related values they reject every ' +
        `model; judge the fit by its plots. Bands rest on resamples of ${formatNumber(size, 'integer')} ` +
        `independent ${stepNoun(facts.step)}s. A monthly step gives the full study, with tests of trend.`,
    });
  }
  // The margins' own checks take the seasonal cycle for persistence, and persistence for change.
  const misleading = ['SERIAL_CORRELATION', ...(isLong ? ['TREND', 'CHANGE_POINT'] : [])];
  return {
    result: { ...result, series: facts },
    warnings: [
      ...seriesWarnings(result, facts),
      ...warnings,
      ...fitted.warnings.filter(({ code }) => !misleading.includes(code)),
    ],
  };
}
