import { findRoot, normalCdf, quantileOfSorted, sortedCopy } from '@qanat/stats';
import type { DeficitInputs } from './deficit-windows.js';
import type { GaussianJdi } from './gaussian-jdi.js';
import { monthNumber, monthsWithin } from './monthly-record.js';

const { max } = Math;

const HORIZONS = 12;
/** No total is sought beyond this many times the largest on record. */
const REACH = 10;
const TOLERANCE_MM = 0.05;

export interface RecoveryStep {
  /** How many months ahead. */
  months: number;
  /** The total (mm) over those months that brings the index to 0; null if no credible total does. */
  rain: number | null;
  /** The chance of at least that total. */
  chance: number;
  /** The mean total (mm) of those calendar months. */
  normal: number;
}

const sum = (values: Float64Array) => values.reduce((total, value) => total + value, 0);

/** The rain of each calibration year in the `length` months that end in `calendarMonth`. */
function pastSpells({ rain, calibration }: DeficitInputs, calendarMonth: number, length: number) {
  const [first, end] = monthsWithin(rain, calibration);
  const offset = monthNumber(rain.start);
  const spells: Float64Array[] = [];
  for (let i = max(first, length - 1); i < end; i++) {
    if ((offset + i) % 12 === calendarMonth)
      spells.push(rain.values.subarray(i + 1 - length, i + 1));
  }
  return spells.filter((spell) => !Number.isNaN(sum(spell)));
}

/** For each count of last months, from one up, the share of the spell's rain that fell in them. */
function closingShares(spell: Float64Array): Float64Array {
  const total = sum(spell);
  return spell.map((_, i) =>
    total > 0 ? sum(spell.subarray(-1 - i)) / total : (i + 1) / spell.length,
  );
}

function recoveryStep(
  inputs: DeficitInputs,
  jdi: GaussianJdi,
  last: number,
  months: number,
): RecoveryStep[] {
  const { rain, indices } = inputs;
  const calendarMonth = (monthNumber(rain.start) + last + months) % 12;
  const spells = pastSpells(inputs, calendarMonth, months);
  if (spells.length === 0) return [];
  const totals = spells.map(sum);
  const wet = spells.filter((_, i) => totals[i] > 0);
  const patterns = (wet.length > 0 ? wet : spells.slice(0, 1)).map(closingShares);
  const fallen = Array.from({ length: HORIZONS }, (_, count) =>
    sum(rain.values.subarray(last + 1 - count, last + 1)),
  );

  const medianIndex = (total: number) => {
    const outcomes = patterns.map((shares) =>
      jdi.indexOf(calendarMonth, (window) =>
        window < months ? total * shares[window - 1] : total + fallen[window - months],
      ),
    );
    return quantileOfSorted(sortedCopy(outcomes), 0.5);
  };

  const normal = totals.reduce((a, b) => a + b) / totals.length;
  const withoutRain = medianIndex(0);
  if (Number.isNaN(withoutRain)) return [];
  if (withoutRain >= 0) return [{ months, rain: 0, chance: 1, normal }];
  const most = REACH * max(...totals, fallen[HORIZONS - 1]);
  if (medianIndex(most) < 0) return [{ months, rain: null, chance: 0, normal }];

  // The index is nearer to a straight line in the root of the total.
  const needed =
    findRoot((root) => medianIndex(root * root), 0, most ** 0.5, TOLERANCE_MM / most ** 0.5) ** 2;
  const fit = indices[months - 1].fits[calendarMonth];
  const chance =
    typeof fit === 'string'
      ? totals.filter((total) => total >= needed).length / totals.length
      : normalCdf(-fit.score(needed));
  return [{ months, rain: needed, chance, normal }];
}

/**
 * The rain over the 1 to 12 months after the month at `last` that brings the Gaussian Joint
 * Deficit Index to 0. The index also depends on when the rain falls, so the total is spread as in
 * each calibration year in turn, and is the one that is enough in half of them.
 */
export function rainToRecover(
  inputs: DeficitInputs,
  jdi: GaussianJdi,
  last: number,
): RecoveryStep[] {
  if (Number.isNaN(jdi.values[last])) return [];
  return Array.from({ length: HORIZONS }, (_, i) => recoveryStep(inputs, jdi, last, i + 1)).flat();
}
