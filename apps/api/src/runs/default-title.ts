import type { SeriesLabels } from '@qanat/db';
import type { Study } from '@qanat/studies';
import type { toInputRows } from './pin-inputs.js';

/** The words with which all of the names begin: `De Bilt` of `De Bilt tmax` and `De Bilt wind`. */
function sharedWords(names: string[]): string {
  const [first, ...others] = names.map((name) => name.split(' '));
  const parting = first.findIndex((word, i) => others.some((other) => other[i] !== word));
  return first.slice(0, parting < 0 ? undefined : parting).join(' ');
}

type Row = ReturnType<typeof toInputRows>[number];

const labelsOf = ({ seriesLabels }: Row) => seriesLabels as SeriesLabels | undefined;

/**
 * Named after the first slot that is filled: two variables by both their names; a network, or a slot
 * for each variable, by its station.
 */
export function defaultTitle({ title, inputs: slots }: Study, rows: Row[]): string {
  const [first, ...others] = rows.filter(({ role }) => role === rows[0].role);
  if (!first) return title;
  const isPair = others.length === 1 && labelsOf(first)?.variable !== labelsOf(others[0])?.variable;
  if (isPair) return `${title}: ${first.name} and ${others[0].name}`;
  const isByStation = slots[0].optional || others.length > 0;
  const station = isByStation && labelsOf(first)?.station;
  const shared = slots[0].optional && sharedWords(rows.map(({ name }) => name));
  const name = station ? station.name : shared || first.name;
  return `${title}: ${name}${others.length > 0 ? ` and ${others.length} more` : ''}`;
}
