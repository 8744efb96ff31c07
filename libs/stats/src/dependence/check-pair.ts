import { InputError } from '../errors.js';

const { isFinite } = Number;

/** What messages call two variables. */
export type PairNames = readonly [string, string];

export const UNNAMED_PAIR: PairNames = ['x', 'y'];

/** Why dependence cannot be measured on two columns, or null when it can. */
export function findPairFault(
  x: ArrayLike<number>,
  y: ArrayLike<number>,
  minimumRows: number,
  names = UNNAMED_PAIR,
): InputError | null {
  if (x.length !== y.length) {
    return new InputError(
      'UNEQUAL_COLUMNS',
      `"${names[0]}" has ${x.length} values and "${names[1]}" has ${y.length}. ` +
        'Give both for each event.',
    );
  }
  if (x.length < minimumRows) {
    return new InputError(
      'TOO_FEW_ROWS',
      `Measuring dependence needs at least ${minimumRows} rows, not ${x.length}. ` +
        'Use a longer record.',
    );
  }
  return findColumnFault(x, names[0]) ?? findColumnFault(y, names[1]);
}

/** Throws the fault that `findPairFault` finds. */
export function checkPair(...pair: Parameters<typeof findPairFault>): void {
  const fault = findPairFault(...pair);
  if (fault) throw fault;
}

function findColumnFault(values: ArrayLike<number>, column: string): InputError | null {
  let varies = false;
  for (let i = 0; i < values.length; i++) {
    if (!isFinite(values[i])) {
      const message = `Value ${i + 1} of "${column}" is not a number. Fill it in or remove its row.`;
      return new InputError('NOT_A_NUMBER', message, { column });
    }
    varies ||= values[i] !== values[0];
  }
  if (varies) return null;
  return new InputError(
    'CONSTANT_COLUMN',
    `Every value of "${column}" is the same, so it cannot depend on another variable. ` +
      'Choose a column that varies.',
    { column },
  );
}
