import { InputError } from '@qanat/stats';

interface Column {
  name: string;
  variable?: string | null;
}

const simplified = (name: string) => name.toLowerCase().replace(/[\s_-]/g, '');

/** The columns that a name means: exactly, or else loosely, or else as their variable. */
export function columnsNamed<Item extends Column>(columns: Item[], name: string): Item[] {
  const matches = [
    columns.filter((column) => column.name === name),
    columns.filter((column) => simplified(column.name) === simplified(name)),
    columns.filter((column) => column.variable === simplified(name)),
  ];
  return matches.find((found) => found.length > 0) ?? [];
}

/** The one column that `option` names. */
export function findColumn<Item extends Column>(
  columns: Item[],
  name: string,
  option: string,
): Item {
  const found = columnsNamed(columns, name);
  if (found.length === 1) return found[0];
  const namesOf = (items: Item[]) => items.map((column) => column.name).join(', ');
  throw found.length === 0
    ? new InputError(
        'UNKNOWN_COLUMN',
        `There is no column "${name}". Choose from: ${namesOf(columns)}.`,
        { option },
      )
    : new InputError(
        'AMBIGUOUS_COLUMN',
        `"${name}" could mean any of: ${namesOf(found)}. Give its exact name, or rename one of them.`,
        { option },
      );
}
