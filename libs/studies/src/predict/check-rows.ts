import { formatNumber } from '@qanat/figures';
import { monthNames } from '@qanat/hydro';
import {
  FEWEST_ROWS_A_MONTH,
  InputError,
  kendallTau,
  rowsByMonth,
  type HeldOutBlock,
  type ObservedRows,
} from '@qanat/stats';
import { counted, listed } from '../study/index.js';
import type { Column, Frame } from './gather-rows.js';
import type { PredictOptions } from './options.js';

const ROWS_A_VARIABLE = 10;
const MOST_ROWS = 200_000;

export function checkRows({ target, predictors }: ObservedRows, columns: Column[]): void {
  const n = target.length;
  const needed = ROWS_A_VARIABLE * columns.length;
  const found = `${counted(n, 'row')} ${n === 1 ? 'has' : 'have'} ${listed(columns.map(({ name }) => `"${name}"`))} together`;
  if (n < needed) {
    throw new InputError(
      'TOO_FEW_VALUES',
      `Only ${found}, and fitting and testing a model needs ${needed}. ` +
        'Use a longer record, a shorter step or fewer predictors.',
    );
  }
  if (n > MOST_ROWS) {
    throw new InputError(
      'TOO_MANY_VALUES',
      `${found}; the limit is ${MOST_ROWS}. Choose a longer step.`,
      {
        option: 'step',
      },
    );
  }
  const all = [...predictors, target];
  all.forEach((values, i) => {
    const { name } = columns[i];
    if (values.every((value) => value === values[0])) {
      throw new InputError(
        'CONSTANT_COLUMN',
        `Every value of "${name}" is ${formatNumber(values[0])}. Choose a column that varies.`,
      );
    }
    const twin = all
      .slice(0, i)
      .findIndex((other) => Math.abs(kendallTau(other, values)) > 1 - 1e-12);
    if (twin >= 0) {
      throw new InputError(
        'IDENTICAL_COLUMNS',
        `"${columns[twin].name}" and "${name}" rank the rows alike, so one fixes the other and no ` +
          'copula can join them. Leave one out.',
      );
    }
  });
}

/** Why margins by month cannot be fitted without each block in turn; null if they can. */
export function whyNoMonthlyMargins(
  { months }: ObservedRows,
  blocks: HeldOutBlock[],
  { axis }: Frame,
): string | null {
  if (!axis || axis.step === 'year') return 'These rows have no calendar months.';
  for (const [month, rows] of rowsByMonth(months).entries()) {
    const fewest = Math.min(
      ...blocks.map(({ from, to }) => rows.filter((row) => row < from || row >= to).length),
    );
    if (rows.length > 0 && fewest < FEWEST_ROWS_A_MONTH) {
      return (
        `With a block of years held out, ${monthNames[axis.calendar][month]} has ` +
        `${counted(fewest, 'value')}, and its own margins need ${FEWEST_ROWS_A_MONTH}.`
      );
    }
  }
  return null;
}

export function checkPoint(
  { at, atMonth, from, margins }: PredictOptions,
  months: Uint8Array,
): void {
  if (at && at.length !== from.length) {
    throw new InputError(
      'INVALID_OPTION',
      `The estimate needs one value for each of ${listed(from)}, and has ${at.length}. Give ${from.length}.`,
      { option: 'at' },
    );
  }
  if (at && margins === 'monthly' && !months.includes((atMonth ?? NaN) - 1)) {
    throw new InputError(
      'INVALID_OPTION',
      'With margins by month, an estimate depends on its month. Give one that the record has.',
      { option: 'atMonth' },
    );
  }
}
