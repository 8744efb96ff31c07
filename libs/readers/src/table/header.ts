import { isValueKind, kindOf, mostly } from '../cells/kinds.js';
import { looksLikeUnit, parseUnit } from '../quantities/units.js';
import { roleOfHeading } from './roles.js';

const LONGEST_HEADING = 200;

const unbracketed = (cell: string) => cell.replace(/^[([](.*)[)\]]$/, '$1').trim();
const namesTime = (cells: string[]) =>
  cells.some((cell) => ['date', 'year', 'start'].includes(roleOfHeading(cell) ?? ''));

export const tidyHeading = (cell: string): string =>
  cell
    .slice(0, LONGEST_HEADING)
    .replace(/[\s\p{Cc}]+/gu, ' ')
    .replace(/[\ufeff\u200e\u200f]/g, '')
    .normalize('NFC')
    .trim();

function isUnitsRow(cells: string[], above: string[]): boolean {
  // "Year", "month" and "day" are headings before they are units.
  if (namesTime(cells) && !namesTime(above)) return false;
  const filled = cells.map(unbracketed).filter((cell) => kindOf(cell) !== 'empty');
  const isUnit = (cell: string) => looksLikeUnit(cell) || /^(units?|[ymdh/.:\- ]{4,})$/i.test(cell);
  if (filled.length === 0 || mostly(filled, isUnit)) return true;
  if (!namesTime(above) || (namesTime(cells) && !filled.some(looksLikeUnit))) return false;
  return filled.some(looksLikeUnit) || filled.every((cell) => cell.length <= 6);
}

/** Names from the row above, spread to the right, for headings that are empty or repeated. */
function withGroups(names: string[], groups: string[]): string[] {
  let group = '';
  return names.map((name, index) => {
    group = groups[index] || group;
    if (name === '') return groups[index] ?? '';
    return names.indexOf(name) === names.lastIndexOf(name) ? name : `${group} ${name}`.trim();
  });
}

/** The headings in the rows above the values, and how many rows they take; null if none. */
export function findHeader(above: string[][], body: string[][]) {
  const filled = (body[0] ?? []).flatMap((_, column) =>
    body.some((cells) => isValueKind(kindOf(cells[column]))) ? [column] : [],
  );
  const isHeader = (cells?: string[]): cells is string[] => {
    if (cells === undefined) return false;
    const named = filled.filter((column) => cells[column]);
    const isTitle = filled.length > 1 && !cells.slice(1).some(Boolean);
    return !isTitle && named.length >= filled.length / 2;
  };

  const rows = above.map((cells) => cells.map(tidyHeading));
  const [last, previous] = [rows.at(-1), rows.at(-2)];
  const units = last && isHeader(previous) && isUnitsRow(last, previous) ? rows.pop() : undefined;
  const names = rows.pop();
  if (!isHeader(names)) return null;

  const groups = rows.at(-1) ?? [];
  const hasGroups = groups.slice(1).some(Boolean);
  const headings = (hasGroups ? withGroups(names, groups) : names).map((name, index) => {
    const unit = unbracketed(units?.[index] ?? '');
    const isStated = looksLikeUnit(unit) && !(parseUnit(unit) && name.includes(`(${unit})`));
    return isStated ? `${name} (${unit})` : name;
  });
  return { headings, rowCount: units ? 2 : 1 };
}
