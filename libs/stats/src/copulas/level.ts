import { normalQuantile } from '../special/normal.js';

const { exp, log, max } = Math;
const { isNaN } = Number;

const UNKNOWN = NaN;

/** Levels stop this far from 0 and 1, so that the product of two never underflows. */
export const SMALLEST_LEVEL = 1e-150;

/**
 * A probability with the transforms that the families share, each made when first read. It carries
 * its own complement, so it is as precise near 1 as near 0, and rotating costs no accuracy.
 */
export class Level {
  private knownX = UNKNOWN;
  private knownLogX = UNKNOWN;
  private knownLogQ = UNKNOWN;
  private knownScore = UNKNOWN;

  /** `q` is 1 − p. */
  constructor(
    public p: number,
    public q: number,
  ) {}

  /** Becomes the level of a probability or of its complement, so that a loop allocates nothing. */
  moveTo(probability: number, reflected: boolean): this {
    this.p = max(reflected ? 1 - probability : probability, SMALLEST_LEVEL);
    this.q = max(reflected ? probability : 1 - probability, SMALLEST_LEVEL);
    this.knownX = this.knownLogX = this.knownLogQ = this.knownScore = UNKNOWN;
    return this;
  }

  /** −ln p. */
  get x(): number {
    if (isNaN(this.knownX)) this.knownX = -logOf(this.p, this.q);
    return this.knownX;
  }

  get logX(): number {
    if (isNaN(this.knownLogX)) this.knownLogX = log(this.x);
    return this.knownLogX;
  }

  get logQ(): number {
    if (isNaN(this.knownLogQ)) this.knownLogQ = logOf(this.q, this.p);
    return this.knownLogQ;
  }

  get normalScore(): number {
    if (isNaN(this.knownScore)) this.knownScore = normalScoreOf(this.p, this.q);
    return this.knownScore;
  }
}

/** Near 1, q holds the digits that p has lost. */
const logOf = (p: number, q: number) => log(p) + (p < 0.5 ? 0 : (1 - p - q) / p);

export function normalScoreOf(p: number, q: number): number {
  return p < 0.5 ? normalQuantile(p) : -normalQuantile(q);
}

export function toLevel(probability: number, complement = 1 - probability): Level {
  return new Level(max(probability, SMALLEST_LEVEL), max(complement, SMALLEST_LEVEL));
}

export function levelAtLogit(logit: number): Level {
  const odds = exp(logit);
  return toLevel(1 / (1 + 1 / odds), 1 / (1 + odds));
}

/** The level of 1 − p. */
export function mirror({ p, q }: Level): Level {
  return new Level(q, p);
}
