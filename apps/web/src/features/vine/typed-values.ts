import { labelWithUnit } from '@qanat/figures';
import type { VineCalculator } from '@qanat/studies';

/** Milliseconds after the last key before anything is computed, which takes a moment. */
export const PAUSE = 300;

/** What a number field holds; null while that is not a number. */
export const numberOf = (typed: string | number): number | null =>
  typed !== '' && Number.isFinite(Number(typed)) ? Number(typed) : null;

export function fieldLabel({ labels, model }: VineCalculator, variable: number): string {
  const label = labels[variable].charAt(0).toUpperCase() + labels[variable].slice(1);
  return labelWithUnit({ label, unit: model.variables[variable].unit });
}
