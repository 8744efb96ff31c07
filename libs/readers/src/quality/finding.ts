import type { Series } from '@qanat/hydro';

export type AssessedSeries = Pick<
  Series,
  'start' | 'step' | 'calendar' | 'values' | 'variable' | 'unit'
>;

/** A time or a stretch of time that a finding points at. */
export interface QualitySpan {
  start: string;
  end: string;
  steps: number;
  value: number | null;
}

export interface QualityFinding {
  code: 'GAPS' | 'IMPOSSIBLE_VALUES' | 'CONSTANT_RUNS' | 'OUTLIERS' | 'BREAK_IN_MEAN';
  title: string;
  message: string;
  /** How many there are in all; `spans` holds the worst twenty. */
  count: number;
  spans: QualitySpan[];
}

export const MOST_SPANS = 20;

/** `12.3 mm` */
export const amount = (value: number, { unit }: AssessedSeries): string =>
  `${Number(value.toPrecision(4))}${unit ? ` ${unit}` : ''}`;
