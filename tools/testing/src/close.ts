import { expect } from '@jest/globals';

/** Asserts |actual − expected| ≤ absolute + relative · |expected|. `label` names the case. */
export function expectClose(
  actual: number | null | undefined,
  expected: number,
  { relative = 0, absolute = 0, label = 'value' },
) {
  const allowed = absolute + relative * Math.abs(expected);
  const close =
    actual === expected || (typeof actual === 'number' && Math.abs(actual - expected) <= allowed);
  if (!close) expect(`${label}: ${actual}`).toBe(`${label}: ${expected} ± ${allowed}`);
}
