import { logAll } from '../numeric/elementwise.js';
import { normalScoreOf, toLevel, type Level } from './level.js';

/** A sample's levels as columns. Each transform is made when first needed, then shared. */
export class Levels {
  private knownX?: Float64Array;
  private knownLogX?: Float64Array;
  private knownScores?: Float64Array;
  private knownRows?: Level[];
  private knownMirror?: Levels;

  /** `q` is 1 − p. */
  constructor(
    readonly p: Float64Array,
    readonly q: Float64Array,
  ) {}

  static of(rows: Level[]): Levels {
    const levels = new Levels(new Float64Array(rows.length), new Float64Array(rows.length));
    rows.forEach(({ p, q }, i) => {
      levels.p[i] = p;
      levels.q[i] = q;
    });
    levels.knownRows = rows;
    return levels;
  }

  /** −ln p. */
  get x(): Float64Array {
    if (this.knownX) return this.knownX;
    const { p, q } = this;
    const x = logAll(p.slice());
    // Near 1, q holds the digits that p has lost.
    for (let i = 0; i < x.length; i++) x[i] = (p[i] < 0.5 ? 0 : q[i] - (1 - p[i])) - x[i];
    return (this.knownX = x);
  }

  get logX(): Float64Array {
    return (this.knownLogX ??= logAll(this.x.slice()));
  }

  get normalScores(): Float64Array {
    if (this.knownScores) return this.knownScores;
    const { p, q } = this;
    const scores = new Float64Array(p.length);
    for (let i = 0; i < p.length; i++) scores[i] = normalScoreOf(p[i], q[i]);
    return (this.knownScores = scores);
  }

  get rows(): Level[] {
    return (this.knownRows ??= Array.from(this.p, (p, i) => toLevel(p, this.q[i])));
  }

  /** The levels of 1 − p. */
  get mirrored(): Levels {
    if (!this.knownMirror) {
      this.knownMirror = new Levels(this.q, this.p);
      this.knownMirror.knownMirror = this;
    }
    return this.knownMirror;
  }
}
