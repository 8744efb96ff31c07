import { checkPair } from '../dependence/check-pair.js';
import { empiricalCopula, lowerLeftCounter } from '../dependence/empirical-copula.js';
import { kendallTau } from '../dependence/kendall.js';
import { countAtMost, highestRanks, sortRows } from '../dependence/ranks.js';
import { createRandom, type Random } from '../random/index.js';
import { checkModel } from './check-model.js';
import { logConditionalQuantile } from './conditional-quantile.js';
import type { CopulaModel } from './copula.js';
import { unrotatedLevel } from './create-copula.js';
import { estimateParameters } from './estimate.js';
import { familyNamed } from './families/index.js';
import type { Kernel } from './family.js';
import { MINIMUM_PAIRS, type CopulaMethod } from './fit-copula.js';
import { toLevel } from './level.js';
import { Levels } from './levels.js';
import { reflectionOf, rotatedCdf, tauSign } from './rotation.js';
import { compareWithEmpirical } from './scores.js';

const { log } = Math;

/** A cautious bound: the errors it leaves in a replicate's Sn are far below those of sampling. */
const CDF_TOLERANCE = 1e-3;

export interface SnBootstrap {
  /** Pseudo-observations. Each replicate has the same ties as they do. */
  u: ArrayLike<number>;
  v: ArrayLike<number>;
  /** Fitted to `u` and `v` by `method`. */
  model: CopulaModel;
  method: CopulaMethod;
  seed: number;
  /** The replicates from `from` up to, but not including, `to`. */
  from: number;
  to: number;
}

/** Cramér–von Mises Sn: the sum of squared gaps between a model and the empirical copula. */
export function observedSn(u: ArrayLike<number>, v: ArrayLike<number>, model: CopulaModel): number {
  const rows = sortRows(u, v);
  return compareWithEmpirical(...rows, empiricalCopula(...rows), model).sn;
}

/**
 * Sn of samples drawn from the model and refitted (Genest, Rémillard and Beaudoin 2009). A drawn
 * value of rank r is replaced by the observed one of rank r, which gives it the sample's ties
 * (Kojadinovic 2017). Each replicate has its own random stream, so batches of any size agree.
 */
export function bootstrapSn({ u, v, model, method, seed, from, to }: SnBootstrap): number[] {
  checkPair(u, v, MINIMUM_PAIRS);
  const { family: name, rotation, parameters } = checkModel(model);
  const family = familyNamed(name);
  const n = u.length;
  const reflected = reflectionOf(rotation);
  const first = orderedMargin(u, reflected.u);
  const second = orderedMargin(v, reflected.v);
  const firstColumn = Levels.of(first.levels);
  const drawPairing = pairingSampler(family.kernel(parameters), n);
  const countLowerLeft = lowerLeftCounter(n);
  const [levels, ranks] = [second.levels.slice(), second.ranks.slice()];

  const replicates: number[] = [];
  for (let index = from; index < to; index++) {
    const partners = drawPairing(createRandom(seed, 'copula-test', index));
    for (let i = 0; i < n; i++) {
      levels[i] = second.levels[partners[i]];
      ranks[i] = second.ranks[partners[i]];
    }
    const refitted = estimateParameters(family, firstColumn, Levels.of(levels), {
      start: parameters,
      tau: method === 'tau' ? tauSign(rotation) * kendallTau(first.ranks, ranks) : undefined,
    }).parameters;

    const { cdf } = family.kernel(refitted);
    const counts = countLowerLeft(first.ranks, ranks);
    let sn = 0;
    for (let i = 0; i < n; i++) {
      const level = first.levels[i];
      const fitted = cdf(level, levels[i], CDF_TOLERANCE);
      sn += (rotatedCdf(fitted, level, levels[i], rotation) - counts[i] / n) ** 2;
    }
    replicates.push(sn);
  }
  return replicates;
}

/** One variable's unrotated levels in rising order, and the ranks of the values they stand for. */
function orderedMargin(values: ArrayLike<number>, reflected: boolean) {
  const sorted = new Float64Array(values).sort();
  if (reflected) sorted.reverse();
  return {
    levels: Array.from(sorted, (p) => unrotatedLevel(p, reflected)),
    ranks: highestRanks(sorted),
  };
}

/** Draws n pairs and gives, for each u in rising order, the place of its v among the sorted v. */
function pairingSampler(kernel: Kernel, n: number) {
  const [arrivals, logV, sorted] = [n + 1, n, n].map((length) => new Float64Array(length));
  const partners = new Uint32Array(n);
  return (random: Random): Uint32Array => {
    // Sums of exponential gaps, over their total, are uniform draws that need no sorting.
    let total = 0;
    for (let i = 0; i <= n; i++) arrivals[i] = total -= log(random.uniform());
    for (let i = 0; i < n; i++) {
      const u = toLevel(arrivals[i] / total);
      logV[i] = logConditionalQuantile(kernel, u, toLevel(random.uniform()));
    }
    sorted.set(logV);
    sorted.sort();
    for (let i = 0; i < n; i++) partners[i] = countAtMost(sorted, logV[i]) - 1;
    return partners;
  };
}
