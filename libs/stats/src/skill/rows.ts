/** What is known of some rows. */
export interface PredictorRows {
  predictors: Float64Array[];
  /** Each row's calendar month, from 0. All are 0 where rows have no month. */
  months: Uint8Array;
}

/** Rows whose target is known too. */
export interface ObservedRows extends PredictorRows {
  target: Float64Array;
}

export function takeValues(values: ArrayLike<number>, rows: readonly number[]): Float64Array {
  const taken = new Float64Array(rows.length);
  for (let i = 0; i < rows.length; i++) taken[i] = values[rows[i]];
  return taken;
}

export function takeRows(all: ObservedRows, rows: readonly number[]): ObservedRows {
  return {
    target: takeValues(all.target, rows),
    predictors: all.predictors.map((column) => takeValues(column, rows)),
    months: new Uint8Array(takeValues(all.months, rows)),
  };
}

/** The rows of each of the twelve months. */
export function rowsByMonth(months: Uint8Array): number[][] {
  const groups = Array.from({ length: 12 }, (): number[] => []);
  months.forEach((month, row) => groups[month].push(row));
  return groups;
}

/** At most `most` of `count` rows, spread evenly over them. */
export function evenlySpacedRows(count: number, most: number): number[] {
  const length = Math.min(count, most);
  return Array.from({ length }, (_, i) => Math.floor(((i + 0.5) * count) / length));
}
