export interface RunRules {
  /** A month is in drought when its index is below this; 0 by default. */
  threshold?: number;
  /** Runs parted by at most this many months are one drought. */
  pooling?: number;
  /** Droughts shorter than this are dropped. */
  minDuration?: number;
  /** Droughts less severe than this are dropped. */
  minSeverity?: number;
}

export interface DroughtRun {
  /** The places of its first and last month. */
  first: number;
  last: number;
  /** In months, with those of pooled breaks. */
  duration: number;
  /** The sum of the index's shortfalls below the threshold. */
  severity: number;
  /** Severity over duration. */
  intensity: number;
  /** The largest shortfall of one month. */
  peak: number;
  /** Months from its start to the next drought's; null if a gap or the record's end comes first. */
  interarrival: number | null;
  /** False if a gap or an end of the record may hide a part of it. */
  complete: boolean;
}

/** Droughts by run theory (Yevjevich 1967) in a monthly index, which is NaN in gaps. */
export function findDroughts(
  index: Float64Array,
  { threshold = 0, pooling = 0, minDuration = 1, minSeverity = 0 }: RunRules = {},
): DroughtRun[] {
  const isKnown = (from: number, to: number) =>
    from >= 0 && to < index.length && !index.subarray(from, to + 1).some(Number.isNaN);

  const runs: Pick<DroughtRun, 'first' | 'last' | 'severity' | 'peak'>[] = [];
  index.forEach((value, month) => {
    if (!(value < threshold)) return;
    const shortfall = threshold - value;
    const open = runs.at(-1);
    if (open && month - open.last <= pooling + 1 && isKnown(open.last, month)) {
      open.last = month;
      open.severity += shortfall;
      open.peak = Math.max(open.peak, shortfall);
    } else {
      runs.push({ first: month, last: month, severity: shortfall, peak: shortfall });
    }
  });

  const kept = runs
    .map((run) => ({ ...run, duration: run.last - run.first + 1 }))
    .filter(({ duration, severity }) => duration >= minDuration && severity >= minSeverity);
  return kept.map((run, i) => {
    const next = kept.at(i + 1);
    return {
      ...run,
      intensity: run.severity / run.duration,
      interarrival: next && isKnown(run.first, next.first) ? next.first - run.first : null,
      complete: isKnown(run.first - pooling - 1, run.last + pooling + 1),
    };
  });
}
