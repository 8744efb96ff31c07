import { matchesName } from '@qanat/readers';
import { InputError } from '@qanat/stats';
import { splitList } from '../flags/option-values.js';

interface Named {
  name: string;
}

const MOST_NAMES_LISTED = 12;

export function listNames(items: Named[]): string {
  const names = items.slice(0, MOST_NAMES_LISTED).map(({ name }) => `"${name}"`);
  const others = items.length - names.length;
  return names.join(', ') + (others > 0 ? ` and ${others} more` : '');
}

/** The item of that name, in any letter case and with or without its unit; an exact match comes first. */
export function findNamed<Item extends Named>(items: Item[], name: string): Item | undefined {
  return (
    items.find((item) => item.name === name) ??
    items.find((item) => item.name.toLowerCase() === name.toLowerCase()) ??
    items.find((item) => matchesName(item.name, name))
  );
}

/** The items that `--column` names: one name, which may itself hold commas, or a list. */
export function pickColumns<Item extends Named>(
  items: Item[],
  column: string,
  file: string,
): Item[] {
  const listed = splitList(column);
  const names = findNamed(items, column) || listed.length === 0 ? [column] : listed;
  const picked = names.map((name) => {
    const item = findNamed(items, name);
    if (item) return item;
    throw new InputError(
      'UNKNOWN_COLUMN',
      `There is no column "${name}". Choose from: ${listNames(items)}.`,
      { file, option: 'column' },
    );
  });
  return [...new Set(picked)];
}
