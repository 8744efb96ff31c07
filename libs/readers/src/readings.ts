import type { Calendar, Station, Variable } from '@qanat/hydro';
import type { Dataset } from './dataset.js';

/** What a column measures. */
export interface Quantity {
  name: string;
  variable: Variable | null;
  /** The unit that the file or its format states. */
  unit: string | null;
  /** The unit to assume, where none is stated but the way the numbers are written suggests one. */
  likelyUnit?: string;
}

export interface RawColumn extends Quantity {
  values: Float64Array;
}

/** The rows of one station, in the file's order and units. */
export interface RowGroup {
  station?: Station;
  lines: Float64Array;
  /** Null if the rows are not dated. */
  times: Float64Array | null;
  /** How far each row's clock is ahead of UTC, if the file says. */
  offsets?: Float64Array;
  ends?: Float64Array;
  columns: RawColumn[];
}

/** The finest part of a date that a file writes. */
export type Resolution = 'year' | 'month' | 'day' | 'minute';

/** What a format knows about its rows that they do not show. */
export interface RowRules {
  /** `daily` rows are a daily record however few days have one. */
  shape?: 'events' | 'annual events' | 'daily';
  /** For a list of wet steps: whether the `length` of time after the row on `line` was dry. */
  isDryAfter?(line: number, length: number): boolean;
  /** Readings between the steps are extras, to be left out. */
  hasExtraReadings?: boolean;
}

/** What every format makes of a file, before its values are checked and laid out in time. */
export interface Readings extends RowRules {
  groups: RowGroup[];
  resolution: Resolution;
  calendar: Calendar;
  preview: Dataset['preview'];
}

/** A Float64Array that grows. */
export class NumberList {
  length = 0;
  private items = new Float64Array(8);

  push(value: number): void {
    if (this.length === this.items.length) {
      const larger = new Float64Array(2 * this.length);
      larger.set(this.items);
      this.items = larger;
    }
    this.items[this.length++] = value;
  }

  view(): Float64Array {
    return this.items.subarray(0, this.length);
  }
}
