import type { Station, Variable } from '@qanat/hydro';
import type { Quantity, RowRules } from '../readings.js';
import type { Role } from './roles.js';
import type { Row } from './rows.js';

/** The rules by which an agency's table differs from any other. */
export interface Dialect extends RowRules {
  /** By heading, where the usual reading of a heading would be wrong. */
  roles?: Record<string, Role>;
  /** What a heading, or a cell of the parameter column, stands for; null leaves it out. */
  quantity?(heading: string): Quantity | null;
  /** What a table with a column for each month measures. */
  spreadQuantity?: Quantity;
  /** Numbers and words that stand for no value. */
  missing?: (string | number)[];
  /** What a cell means by the format's own rules; undefined reads it as usual. */
  special?(row: Row, column: number): number | undefined;
  /** Why the agency doubts a value, if it does: the start of a sentence. */
  doubt?(cells: string[], column: number): string | false;
  /** What the format says of its stations, given the id in the table if there is one. */
  station?(id?: string): Partial<Station>;
}

/** By an agency's code for a column: its variable, and the unit in which the agency writes it. */
export type Codes = Record<string, [Variable | null, string]>;

export function quantityByCode(codes: Codes, name: string): Quantity {
  const [variable, unit] = Object.hasOwn(codes, name) ? codes[name] : [null, null];
  return { name, variable, unit };
}

export const FAILED_CHECK = "Failed the agency's quality checks";
export const ACCUMULATED = 'Totals over several steps, entered on the last';
