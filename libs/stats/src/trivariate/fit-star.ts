import { copulaNames, type CopulaModel } from '../copulas/index.js';
import { maximize, type Derivatives, type Range } from '../numeric/maximize.js';
import { Conditionals } from '../vines/conditionals.js';
import { selectPair, vineLogDensities, type VineColumn } from '../vines/index.js';
import { preparePair } from '../vines/select-pair.js';
import { asVine } from './star.js';
import { mapTriple, type StarModel, type Triple } from './trivariate.js';

const { atanh, exp, log, tanh } = Math;

const CORRELATION_RANGE: Range = [-atanh(0.999), atanh(0.999)];
/** The conditional pair has one more degree of freedom, and the bivariate family ends at 50. */
const LOG_FREEDOM_RANGE: Range = [log(2.001), log(48.9)];
const FIRST_FREEDOM = 10;
const DIFFERENCE = 3e-4;
const LIKELIHOOD_TOLERANCE = 0.01;

const INDEPENDENCE: CopulaModel = { family: 'independence', rotation: 0, parameters: [] };

const starLikelihood = (model: StarModel, data: Triple<VineColumn>) =>
  vineLogDensities(asVine(model), data).reduce((sum, value) => sum + value, 0);

/** Fits a vine tree by tree; `fit` gets each pair's place in `pairs` and its data. */
function fitInTurn(
  data: Triple<VineColumn>,
  order: Triple<number>,
  fit: (place: number, u: VineColumn, v: VineColumn) => ReturnType<typeof selectPair>,
) {
  const [u, v, w] = mapTriple(order, (variable) => data[variable]);
  const [withV, withW] = [fit(0, u, v), fit(1, u, w)];
  const around = (last: CopulaModel): StarModel => ({
    structure: 'vine',
    order,
    pairs: [withV.copula, withW.copula, last],
  });
  const [firstTree, [edge]] = asVine(around(INDEPENDENCE)).trees;
  const between = fit(2, ...new Conditionals({ trees: [firstTree] }, data).argumentsOf(edge));
  const model = around(between.copula);
  const atBound = withV.atBound || withW.atBound || between.atBound;
  return { model, logLikelihood: starLikelihood(model, data), atBound };
}

/** The vine with the families of `firstTree`, and the best of all families above them. */
export function fitStar(
  data: Triple<VineColumn>,
  order: Triple<number>,
  firstTree: [CopulaModel, CopulaModel],
) {
  return fitInTurn(data, order, (place, u, v) => {
    const known = firstTree.at(place);
    const refitted = known && preparePair(u, v).fit(known, known.parameters);
    return refitted ?? selectPair(u, v, { families: copulaNames });
  });
}

function differentiate(f: (at: number[]) => number, point: number[], value: number): Derivatives {
  const h = DIFFERENCE;
  const moved = (step: number, ...axes: number[]) =>
    f(point.map((x, axis) => (axes.includes(axis) ? x + step : x)));
  const [above, below] = [h, -h].map((step) => point.map((_, axis) => moved(step, axis)));
  const rise = (i: number, j: number) =>
    i === j ? above[i] - 2 * value + below[i] : moved(h, i, j) - above[i] - above[j] + value;
  return {
    gradient: point.map((_, i) => (above[i] - below[i]) / (2 * h)),
    hessian: point.map((_, i) => point.slice(0, i + 1).map((_, j) => rise(i, j) / (h * h))),
  };
}

/**
 * The Gaussian and Student copulas by joint likelihood. Each is a vine of its own family, on two
 * correlations and a partial one, so that every matrix tried is positive definite.
 */
export function fitElliptical(data: Triple<VineColumn>, order: Triple<number>) {
  const modelAt = (at: number[]): StarModel => ({
    structure: 'vine',
    order,
    pairs: mapTriple([0, 0, 1], (given, place): CopulaModel => {
      const rho = tanh(at[place]);
      return at.length === 3
        ? { family: 'gaussian', rotation: 0, parameters: [rho] }
        : { family: 'student', rotation: 0, parameters: [rho, exp(at[3]) + given] };
    }),
  });
  const value = (at: number[]) => starLikelihood(modelAt(at), data);
  const derivatives = (at: number[], height: number) => differentiate(value, at, height);
  const climb = (start: number[]) => {
    const box = start.map((_, axis) => (axis < 3 ? CORRELATION_RANGE : LOG_FREEDOM_RANGE));
    const best = maximize({ value, derivatives }, start, box, LIKELIHOOD_TOLERANCE);
    const atBound = best.point.some((x, axis) => box[axis].includes(x));
    return { model: modelAt(best.point), logLikelihood: best.value, atBound };
  };
  const positionOf = ({ model }: { model: StarModel }) =>
    model.pairs.map(({ parameters: [rho = 0] }) => atanh(rho));

  const inTurn = fitInTurn(data, order, (_, u, v) => selectPair(u, v, { families: ['gaussian'] }));
  const gaussian = climb(positionOf(inTurn));
  return { gaussian, student: climb([...positionOf(gaussian), log(FIRST_FREEDOM)]) };
}
