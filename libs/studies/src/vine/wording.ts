import { formatNumber } from '@qanat/figures';
import type { VineEdge } from '@qanat/stats';
import { readableName } from '../study/wording.js';
import type { RankedVine, VineStructure } from './result.js';

export const structureNames: Record<VineStructure, string> = {
  'd-vine': 'D-vine',
  'c-vine': 'C-vine',
  'r-vine': 'R-vine',
};

export const whole = (count: number): string => formatNumber(count, 'integer');

export const orderText = (names: readonly string[]): string => names.map(readableName).join(' – ');

/** `the D-vine depth – wet hours – dry hours`. */
export function vineText({ structure, order }: Pick<RankedVine, 'structure' | 'order'>): string {
  if (!order) return 'the greedy R-vine';
  return structure === 'd-vine'
    ? `the D-vine ${orderText(order)}`
    : `the C-vine with the roots ${orderText(order)}`;
}

/** `depth, dry hours | wet hours`. */
export function edgeText({ first, second, given }: VineEdge, labels: readonly string[]): string {
  const list = (variables: number[]) => variables.map((variable) => labels[variable]).join(', ');
  return list([first, second]) + (given.length > 0 ? ` | ${list(given)}` : '');
}
