import { formatNumber } from '@qanat/figures';
import {
  chiPlot,
  contourKinds,
  correlationMatrices,
  createJoint,
  finiteOrNull,
  InputError,
  kPlot,
  pseudoObservations,
  mapResampled,
  returnPeriodsAt,
  upperTailCfg,
  type ContourKind,
  type Joint,
  type JointModel,
  type JointRecipe,
  type Pair,
} from '@qanat/stats';
import { analyseMargin, marginTasks } from '../marginal/index.js';
import { stage, type Outcome, type RunContext, type Study } from '../study/index.js';
import { chooseCopula } from './choose-copula.js';
import { findDesign, periodContours, probabilityContours } from './design.js';
import type { PairOptions } from './options.js';
import type { PairSample } from './pair-sample.js';
import { rateEvent } from './rate-event.js';
import type { JointResult } from './result.js';
import { bandTask, copulaTestTask } from './tasks.js';
import { jointWarnings } from './warnings.js';
import { readableName } from '../study/wording.js';

export const pairTasks: Study['tasks'] = [...marginTasks, copulaTestTask, bandTask];

const forBoth = <T>(make: (index: 0 | 1) => T): Pair<T> => [make(0), make(1)];

function checkOptions({ interarrivalYears }: PairSample, options: PairOptions): void {
  if (options.designPeriod <= interarrivalYears) {
    throw new InputError(
      'PERIOD_TOO_SHORT',
      `Events come every ${formatNumber(interarrivalYears)} years on average, so none has a ` +
        `return period of ${options.designPeriod}. Choose a longer design return period.`,
      { option: 'designPeriod' },
    );
  }
  if (options.rotation !== undefined && options.copula === undefined) {
    throw new InputError('COPULA_NEEDED', 'A rotation needs its family. Choose a copula too.', {
      option: 'copula',
    });
  }
}

function measureDependence({ columns, others }: PairSample): JointResult['dependence'] {
  const all = [...columns, ...others];
  const matrices = correlationMatrices(all.map(({ values }) => values));
  const [x, y] = columns.map(({ values }) => values);
  const tau = matrices.kendall.estimates[0][1];
  if (Math.abs(tau) > 1 - 1e-12) {
    throw new InputError(
      'IDENTICAL_COLUMNS',
      `"${columns[0].name}" and "${columns[1].name}" put the events in exactly the ` +
        `${tau > 0 ? 'same' : 'opposite'} order, so one tells all about the other. ` +
        'Choose another pair, or study one of them alone.',
    );
  }
  return {
    columns: all.map(({ name }) => name),
    matrices,
    tauPValue: matrices.kendall.pValues[0][1],
    upperTail: upperTailCfg(pseudoObservations(x), pseudoObservations(y)),
    chiPlot: chiPlot(x, y),
    kPlot: kPlot(x, y),
  };
}

/** Kendall periods cost an integral each, so a long sample gets them for its rarest events only. */
const MOST_RATED_EVENTS = 200;

function rateObservations(joint: Joint, sample: PairSample): JointResult['observations'] {
  const [x, y] = sample.columns.map(({ values }) => Array.from(values));
  const chance = x.map((_, row) =>
    joint.both.cdf(joint.margins[0].beyond(x[row]), joint.margins[1].beyond(y[row])),
  );
  const cutoff = chance.toSorted((a, b) => a - b)[MOST_RATED_EVENTS - 1] ?? Infinity;
  const rated = x.map((_, row) =>
    chance[row] <= cutoff ? returnPeriodsAt(joint, x[row], y[row]) : null,
  );
  const column = (kind: ContourKind) => rated.map((row) => row && finiteOrNull(row[kind]));
  const periods = Object.fromEntries(contourKinds.map((kind) => [kind, column(kind)]));
  return { x, y, labels: sample.labels, periods: periods as Record<ContourKind, number[]> };
}

/** Margins, copula, contours and design event of two variables. */
export async function analysePair(
  sample: PairSample,
  options: PairOptions,
  context: RunContext,
): Promise<Outcome<JointResult>> {
  checkOptions(sample, options);
  const { columns, interarrivalYears, locations } = sample;
  const { marginEstimator: estimator, bootstrap, confidence, seed, testAll } = options;
  const tails: JointModel['tails'] = [options.tailX, options.tailY];
  const periods = [...new Set([...options.periods, options.designPeriod])].sort((a, b) => a - b);
  const dependence = measureDependence(sample);
  const variables = forBoth((index) => {
    const { name, unit } = columns[index];
    return { name, label: readableName(name), unit, tail: tails[index] };
  });

  const fitVariable = (index: 0 | 1) =>
    analyseMargin(
      {
        ...{ estimator, bootstrap, confidence, seed, testAll, interarrivalYears, periods },
        name: variables[index].label,
        unit: variables[index].unit,
        values: Array.from(columns[index].values),
        years: sample.years,
        tail: tails[index],
        location: locations?.[index],
        rankBy: options.rankMarginsBy,
        choice: [options.marginX, options.marginY][index],
      },
      stage(context, 0.2 * index, 0.2 * (index + 1)),
    );
  const fitted = [await fitVariable(0), await fitVariable(1)];
  const margins = forBoth((index) => fitted[index].margin);
  const marginModels = forBoth((index) => margins[index].chosen);

  const values = forBoth((index) => columns[index].values);
  const chosen = await chooseCopula(values, marginModels, options, stage(context, 0.4, 0.7));
  const model = { margins: marginModels, copula: chosen.model, tails, interarrivalYears };
  const joint = createJoint(model);

  const n = sample.labels.length;
  const recipe: JointRecipe = {
    margins: forBoth((index) => ({ estimator, location: locations?.[index] })),
    copula: options.estimator,
  };
  const design = await findDesign(joint, recipe, values, options, stage(context, 0.7, 0.95));

  context.progress(0.95, 'Drawing the contours');
  const { at } = options;
  const periodsAt = ([x, y]: number[]) =>
    mapResampled({ ...design.bootstrap, estimate: model }, (refitted) =>
      returnPeriodsAt(createJoint(refitted), x, y),
    );
  const result: JointResult = {
    variables,
    n,
    interarrivalYears,
    tau: dependence.matrices.kendall.estimates[0][1],
    ...(at && { at: rateEvent(joint, at, periodsAt(at), confidence) }),
    model,
    copulas: chosen.copulas,
    margins,
    dependence,
    observations: rateObservations(joint, sample),
    contours: periodContours(joint, periods),
    probabilityContours: probabilityContours(joint),
    ...design,
  };
  const marginWarnings = forBoth((index) => fitted[index].warnings);
  return { result, warnings: jointWarnings(result, options, marginWarnings) };
}
