import { leastSquares } from '../matrices/index.js';
import { mean } from '../sample/index.js';
import { ESTIMATE_LEVELS, withinLimits, type Estimates, type ValueLimits } from './estimates.js';
import { rowsByMonth, takeValues, type ObservedRows, type PredictorRows } from './rows.js';
import { monthlyAnomalies, monthlyMeans } from './seasons.js';

const { max, sqrt } = Math;

/** The simple rivals of a model: whether each uses the calendar month, and the predictors. */
const recipes = {
  monthlyMean: { byMonth: true, regressed: false },
  regression: { byMonth: false, regressed: true },
  monthlyRegression: { byMonth: true, regressed: true },
};

export type BaselineName = keyof typeof recipes;

/** A month with fewer rows takes the spread of all months. */
const FEWEST_FOR_SPREAD = 5;

/** Least-squares slopes. A predictor that the earlier ones already determine gets 0. */
function slopesOf(predictors: Float64Array[], target: Float64Array): number[] {
  if (predictors.length === 0) return [];
  const columns = predictors.map((column) => Array.from(column));
  const fit = (kept: number[][]) => leastSquares(kept, Array.from(target));
  let kept = columns;
  let regression = fit(kept);
  if (!regression) {
    kept = [];
    for (const column of columns) {
      const wider = fit([...kept, column]);
      if (wider) [kept, regression] = [[...kept, column], wider];
    }
  }
  return columns.map((column) => regression?.slopes[kept.indexOf(column)]?.estimate ?? 0);
}

/** A baseline fitted to `training` and applied to `rows`, with normal errors. */
export function baselineEstimates(
  name: BaselineName,
  training: ObservedRows,
  rows: PredictorRows,
  limits: ValueLimits,
): Estimates {
  const { byMonth, regressed } = recipes[name];
  const groupsOf = ({ months }: PredictorRows) =>
    byMonth ? months : new Uint8Array(months.length);
  const groups = groupsOf(training);
  const used = regressed ? training.predictors : [];
  const centres = used.map((column) => monthlyMeans(column, groups));
  const departures = (of: PredictorRows) =>
    centres.map((means, i) => monthlyAnomalies(of.predictors[i], groupsOf(of), means));

  const levels = monthlyMeans(training.target, groups);
  const slopes = slopesOf(departures(training), monthlyAnomalies(training.target, groups, levels));
  const expected = (of: PredictorRows) => {
    const columns = departures(of);
    return Float64Array.from(groupsOf(of), (group, row) =>
      slopes.reduce((sum, slope, i) => sum + slope * columns[i][row], levels[group]),
    );
  };

  const squares = expected(training).map((value, row) => (value - training.target[row]) ** 2);
  const spreads = rowsByMonth(groups).map((members) => {
    const pool = members.length >= FEWEST_FOR_SPREAD ? takeValues(squares, members) : squares;
    const fitted = pool === squares ? new Set(groups).size : 1;
    return sqrt((mean(pool) * (pool.length + fitted)) / max(1, pool.length - fitted));
  });
  const [means, itsGroups] = [expected(rows), groupsOf(rows)];
  return ESTIMATE_LEVELS.map(({ score }) =>
    means.map((value, row) => withinLimits(value + score * spreads[itsGroups[row]], limits)),
  );
}
