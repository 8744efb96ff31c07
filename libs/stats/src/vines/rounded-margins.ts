import {
  createDistribution,
  distributionNames,
  type DistributionName,
  type MarginModel,
} from '../distributions/index.js';
import { continuousPart, fitMargin } from '../margins/fit-margin.js';
import { maximize, type Objective } from '../numeric/maximize.js';
import { sortingOrder } from '../numeric/index.js';
import { describeTies, sortedCopy } from '../sample/index.js';
import { chiSquareSurvival } from '../special/index.js';

const { abs, log, max, round } = Math;

const DIFFERENCE = 1e-6;
const LEAST_EXPECTED = 5;
/** A lowest class with this share of the values is the gauge's limit, not a chance minimum. */
const CROWDED = 0.05;
const FEWEST_CLASSES = 4;

/** Values are `lowest` and whole steps above it, apart from zeros that have their own mass. */
export interface Rounding {
  lowest: number;
  step: number;
}

/** A distribution scored on the classes to which the values were rounded. */
export interface RoundedFit {
  model: MarginModel;
  logLikelihood: number;
  aic: number;
  /** The largest gap between the fitted and observed cdf at the edges of the classes. */
  kolmogorovSmirnov: number;
  /** On classes merged until each expects five values. */
  chiSquare: number;
  chiSquareP: number | null;
}

interface ValueClass {
  from: number;
  to: number;
  count: number;
}

/** The grid on which values lie, if so many are equal that it matters. */
export function findRounding(values: ArrayLike<number>): Rounding | null {
  const sorted = continuousPart(sortedCopy(values));
  const { roundingStep } = describeTies(sorted);
  if (roundingStep === null) return null;
  const [lowest, step] = [sorted[0], Number(roundingStep.toPrecision(9))];
  const offGrid = sorted.filter((x) => abs((x - lowest) / step - round((x - lowest) / step)) > 0.1);
  const overlapsZero = lowest > 0 && lowest <= step / 2;
  return offGrid.length > 0.05 * sorted.length || overlapsZero ? null : { lowest, step };
}

/** The nearest value of the grid. */
export function roundTo({ lowest, step }: Rounding, value: number): number {
  return Number((lowest + step * max(round((value - lowest) / step), 0)).toPrecision(12));
}

function classesOf(values: ArrayLike<number>, rounding: Rounding): ValueClass[] {
  const counts = new Map<number, number>();
  for (const value of continuousPart(sortedCopy(values))) {
    const centre = roundTo(rounding, value);
    counts.set(centre, (counts.get(centre) ?? 0) + 1);
  }
  const half = rounding.step / 2;
  return Array.from(counts, ([centre, count]) => ({
    from: centre - half,
    to: centre + half,
    count,
  }));
}

/** The lower bound that the rounding shows, if it shows one. */
export function roundedBound(values: ArrayLike<number>, rounding: Rounding): number | undefined {
  const [{ from, count }] = classesOf(values, rounding);
  return count > CROWDED * continuousPart(sortedCopy(values)).length ? from : undefined;
}

/** The values with each class spread over its width: evenly, or as `model` would have it. */
export function spreadClasses(values: ArrayLike<number>, rounding: Rounding, model?: MarginModel) {
  const same = (x: number) => x;
  const { cdf, quantile } = model ? createDistribution(model) : { cdf: same, quantile: same };
  const spread = Array.from(values);
  const order = sortingOrder(values);
  let next = values.length - continuousPart(sortedCopy(values)).length;
  for (const { from, to, count } of classesOf(values, rounding)) {
    // Steps of the golden ratio fill the class without ranking its rows by time.
    const places = sortingOrder(Array.from({ length: count }, (_, i) => (i * 0.618034) % 1));
    const [low, high] = [cdf(from), cdf(to)];
    const rows = order.slice(next, (next += count)).sort();
    places.forEach((place, i) => {
      const value = quantile(low + ((high - low) * (i + 0.5)) / count);
      if (value > from && value < to) spread[rows[place]] = value;
    });
  }
  return spread;
}

/** Every family by the likelihood of the classes, best first. Those that rule one out are absent. */
export function rankRoundedMargins(values: ArrayLike<number>, rounding: Rounding): RoundedFit[] {
  const classes = classesOf(values, rounding);
  if (classes.length < FEWEST_CLASSES) return [];
  const spread = spreadClasses(values, rounding);
  const location = roundedBound(values, rounding);
  const fitFamily = (name: DistributionName) => {
    const { model } = fitMargin(spread, name, { estimator: 'likelihood', location });
    return model ? fitClasses(classes, model, location) : [];
  };
  return distributionNames.flatMap(fitFamily).sort((a, b) => a.aic - b.aic);
}

function fitClasses(classes: ValueClass[], start: MarginModel, location?: number): RoundedFit[] {
  const free = Object.entries(start.parameters).filter(([, value]) => value !== location);
  const parametersAt = (point: number[]) => ({
    ...start.parameters,
    ...Object.fromEntries(
      free.map(([name, value], i) => [name, value + point[i] * max(abs(value), 0.1)]),
    ),
  });
  const continuousAt = (point: number[]) =>
    createDistribution({ distribution: start.distribution, parameters: parametersAt(point) });
  const logChances = (point: number[]) => {
    const { survival } = continuousAt(point);
    return classes.map(({ from, to }) => log(survival(from) - survival(to)));
  };
  const weighted = (term: (i: number) => number) =>
    classes.reduce((sum, { count }, i) => sum + count * term(i), 0);

  const objective: Objective = {
    value(point) {
      const logs = logChances(point);
      return weighted((i) => logs[i]);
    },
    derivatives(point) {
      const logs = logChances(point);
      const scores = point.map((at, k) =>
        logChances(point.with(k, at + DIFFERENCE)).map(
          (moved, i) => (moved - logs[i]) / DIFFERENCE,
        ),
      );
      return {
        gradient: scores.map((score) => weighted((i) => score[i])),
        hessian: scores.map((a) => scores.map((b) => -weighted((i) => a[i] * b[i]))),
      };
    },
  };
  const { point, value } = maximize(
    objective,
    free.map(() => 0),
    free.map(() => [-10, 10]),
    1e-5,
  );
  if (!Number.isFinite(value)) return [];
  return [
    {
      model: { ...start, parameters: parametersAt(point) },
      logLikelihood: value,
      aic: 2 * free.length - 2 * value,
      ...compareClasses(classes, continuousAt(point).cdf, free.length),
    },
  ];
}

function compareClasses(classes: ValueClass[], cdf: (x: number) => number, parameters: number) {
  const n = classes.reduce((sum, { count }) => sum + count, 0);
  let [seen, kolmogorovSmirnov, chiSquare, groups] = [0, 0, 0, 0];
  let closed = { seen: 0, expected: 0 };
  classes.forEach(({ from, to, count }, i) => {
    const gapBelow = abs(cdf(from) - seen / n);
    seen += count;
    kolmogorovSmirnov = max(kolmogorovSmirnov, gapBelow, abs(cdf(to) - seen / n));
    const isLast = i === classes.length - 1;
    const expected = isLast ? n : n * cdf(to);
    const share = expected - closed.expected;
    if (!isLast && (share < LEAST_EXPECTED || n - expected < LEAST_EXPECTED)) return;
    chiSquare += (seen - closed.seen - share) ** 2 / share;
    groups++;
    closed = { seen, expected };
  });
  const freedom = groups - 1 - parameters;
  return {
    kolmogorovSmirnov,
    chiSquare,
    chiSquareP: freedom > 0 ? chiSquareSurvival(chiSquare, freedom) : null,
  };
}
