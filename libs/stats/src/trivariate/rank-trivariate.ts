import { familyNamed } from '../copulas/families/index.js';
import type { CopulaModel } from '../copulas/index.js';
import { InputError } from '../errors.js';
import { rankColumn } from '../vines/index.js';
import { createTrivariate } from './create-trivariate.js';
import { fitArchimedean } from './fit-nested.js';
import { fitElliptical, fitStar } from './fit-star.js';
import type { TiedPairRanking } from './rank-pair.js';
import { byAicc, scorerOf, sortedRows, type IntervalScores } from './scores.js';
import {
  mapTriple,
  nestingFamilies,
  type TrivariateCandidate,
  type TrivariateModel,
  type Triple,
} from './trivariate.js';

/** AICc needs two more rows than the six parameters that a vine can have. */
const MINIMUM_ROWS = 8;

/** The three pairs, in the order in which their rankings are given. */
export const trivariatePairs: Triple<[number, number]> = [
  [0, 1],
  [0, 2],
  [1, 2],
];

export type TrivariateFit = TrivariateCandidate &
  IntervalScores & { model: TrivariateModel; parameterCount: number; atBound: boolean };

export interface TrivariateRanking {
  /** Best first, by AICc. */
  fits: TrivariateFit[];
  unsuitable: (TrivariateCandidate & { reason: string })[];
}

type Estimate = Pick<TrivariateFit, 'model' | 'logLikelihood' | 'atBound'>;

const placeOfLeast = (values: number[]) => values.indexOf(Math.min(...values));

const startingWith = (u: number): Triple<number> => [u, u === 0 ? 1 : 0, u === 2 ? 1 : 2];

/** The best copula of variables u and v in that order; swapping them swaps 90° and 270°. */
function bestOf(pairs: Triple<TiedPairRanking>, u: number, v: number): CopulaModel {
  const { family, rotation, parameters } = pairs[u + v - 1].fits[0];
  const swapped = rotation === 90 ? 270 : rotation === 270 ? 90 : rotation;
  return { family, rotation: u < v ? rotation : swapped, parameters };
}

/**
 * Fits the nested, symmetric, elliptical and vine copulas of three variables, and ranks them by
 * AICc. Every likelihood is the probability of the same cells of ranks, so they are comparable
 * however heavy the ties. `pairs` holds the rankings of `trivariatePairs`: the most dependent pair
 * is nested inside, and the two best-fitting pairs make the vine's first tree.
 */
export function rankTrivariate(
  columns: Triple<ArrayLike<number>>,
  pairs: Triple<TiedPairRanking>,
): TrivariateRanking {
  const rows = sortedRows(columns);
  if (rows.length < MINIMUM_ROWS) {
    throw new InputError(
      'TOO_FEW_ROWS',
      `A copula of three variables needs ${MINIMUM_ROWS} rows, and there are ${rows.length}. Use a longer record.`,
    );
  }
  const data = mapTriple(columns, (_, variable) => rankColumn(rows.map((row) => row[variable])));
  const score = scorerOf(data);
  const { fits, unsuitable }: TrivariateRanking = { fits: [], unsuitable: [] };
  const enter = (candidate: TrivariateCandidate, estimate: Estimate, parameterCount: number) => {
    const { cdf } = createTrivariate(estimate.model);
    const scores = score(estimate.logLikelihood, parameterCount, ([u, v, w]) => cdf([u, v, w]));
    fits.push({ ...candidate, ...estimate, ...scores, parameterCount });
  };

  const inner = placeOfLeast(pairs.map(({ tau }) => -tau));
  const { tau } = pairs[inner];
  for (const family of nestingFamilies) {
    const reach = familyNamed(family).tauRange[1];
    if (tau < 0 || tau > reach) {
      const [most, found] = [reach, tau].map((value) => Number(value.toFixed(3)));
      const reason = `It reaches τ from 0 to ${most} only; the closest pair's τ is ${found}.`;
      unsuitable.push({ form: 'nested', family, reason }, { form: 'symmetric', family, reason });
      continue;
    }
    const fitted = fitArchimedean(data, family, [...trivariatePairs[inner], 2 - inner]);
    enter({ form: 'symmetric', family }, fitted.symmetric, 1);
    enter({ form: 'nested', family }, fitted.nested, 2);
  }

  // Conditioning on an exact value loses nothing, so the least tied variable comes first.
  const leastTied = placeOfLeast(data.map(({ upper }) => -new Set(upper).size));
  const { gaussian, student } = fitElliptical(data, startingWith(leastTied));
  enter({ form: 'gaussian' }, gaussian, 3);
  enter({ form: 'student' }, student, 4);

  const order = startingWith(2 - placeOfLeast(pairs.map((pair) => -pair.fits[0].aicc)));
  const [u, v, w] = order;
  const vine = fitStar(data, order, [bestOf(pairs, u, v), bestOf(pairs, u, w)]);
  enter({ form: 'vine' }, vine, vine.model.pairs.flatMap(({ parameters }) => parameters).length);
  return { fits: fits.sort(byAicc), unsuitable };
}
