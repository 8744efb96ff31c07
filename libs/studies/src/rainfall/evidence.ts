import {
  curveStatistics,
  meanOfKnown,
  type RainStatistic,
  type RainStatistics,
} from '@qanat/hydro';
import { quantileOfSorted, sortedCopy } from '@qanat/stats';
import { checks, scoreNames, type ScoreName } from './checks.js';
import type { Compared, CurveName, RainScore, Ranged } from './result.js';

/** Ranges rest on the first replicates, which are as good a sample as any; means rest on all. */
export const MOST_IN_RANGE = 1000;

const orNull = (value: number) => (Number.isFinite(value) ? value : null);

/** The values of one statistic over the replicates, in bounded memory. */
class Accumulator {
  private sum = 0;
  private count = 0;
  private readonly sample: number[] = [];

  constructor(
    private readonly observed: number,
    private readonly kept: number,
  ) {}

  add(value: number): void {
    if (!Number.isFinite(value)) return;
    this.sum += value;
    if (this.count++ < this.kept) this.sample.push(value);
  }

  compared(): Compared {
    return { observed: orNull(this.observed), simulated: orNull(this.sum / this.count) };
  }

  ranged(): Ranged {
    if (this.sample.length === 0) return { ...this.compared(), range: null };
    const sorted = sortedCopy(this.sample);
    const [low, q1, median, q3, high] = [0.05, 0.25, 0.5, 0.75, 0.95].map((p) =>
      quantileOfSorted(sorted, p),
    );
    return { ...this.compared(), range: { low, q1, median, q3, high } };
  }
}

function judge(name: ScoreName, ranged: Ranged): RainScore {
  const { tolerance } = checks[name];
  const { observed, simulated } = ranged;
  if (observed === null || simulated === null || observed <= 0) {
    const reason =
      observed === null || simulated === null ? 'too little data' : 'the record has none';
    return { name, ...ranged, ratio: null, tolerance, passed: null, reason };
  }
  const ratio = simulated / observed;
  return {
    name,
    ...ranged,
    ratio,
    tolerance,
    passed: Math.abs(ratio - 1) <= tolerance,
    reason: null,
  };
}

/** The record's statistics beside those of the replicates added so far. */
export class Evidence {
  private readonly entries: Record<RainStatistic, Accumulator[]>;
  private readonly means: Accumulator[];

  constructor(private readonly observed: RainStatistics) {
    const curves: readonly string[] = curveStatistics;
    this.entries = Object.fromEntries(
      Object.entries(observed).map(([name, values]) => [
        name,
        values.map((value) => new Accumulator(value, curves.includes(name) ? MOST_IN_RANGE : 0)),
      ]),
    ) as Record<RainStatistic, Accumulator[]>;
    this.means = scoreNames.map(
      (name) => new Accumulator(meanOfKnown(observed[name]), MOST_IN_RANGE),
    );
  }

  add(replicate: RainStatistics): void {
    for (const name of Object.keys(replicate) as RainStatistic[]) {
      replicate[name].forEach((value, index) => this.entries[name][index].add(value));
    }
    scoreNames.forEach((name, index) => {
      const comparable = replicate[name].filter(
        (_, entry) => !Number.isNaN(this.observed[name][entry]),
      );
      this.means[index].add(meanOfKnown(comparable));
    });
  }

  /** Each statistic as a mean over the gauges or the pairs. A lone gauge has none between gauges. */
  scores(): RainScore[] {
    const alone = this.observed.wetDayShare.length === 1;
    return scoreNames
      .map((name, index) => judge(name, this.means[index].ranged()))
      .filter(({ name }) => !(alone && checks[name].betweenGauges));
  }

  /** For each of `names`, the statistic of one gauge or pair. */
  compare<Name extends RainStatistic>(
    names: readonly Name[],
    index: number,
  ): Record<Name, Compared> {
    const entries = names.map((name) => [name, this.entries[name][index].compared()]);
    return Object.fromEntries(entries);
  }

  curves(): Record<CurveName, Ranged[]> {
    const entries = curveStatistics.map((name) => [
      name,
      this.entries[name].map((entry) => entry.ranged()),
    ]);
    return Object.fromEntries(entries);
  }
}
