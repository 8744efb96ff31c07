import type { SeriesLabels } from '@qanat/db';
import type { Study } from '@qanat/studies';
import type { toInputRows } from './pin-inputs.js';

/** The words with which all of the names begin: `De Bilt` of `De Bilt tmax` and `De Bilt wind`. */
function sharedWords(names: string[]): string {
  const [first, ...others] = names.map((name) => name.split(' '));
  const parting = first.findIndex((word, i) => others.some((other) => other[i] !== word));
  return first.slice(0, parting < 0 ? undefined : parting).join(' ');
}

/** Named after the first slot that is filled; a network, or a slot for each variable, by its station. */
export function defaultTitle(
  { title, inputs: slots }: Study,
  rows: ReturnType<typeof toInputRows>,
): string {
  const [first, ...others] = rows.filter(({ role }) => role === rows[0].role);
  if (!first) return title;
  const isByStation = slots[0].optional || others.length > 0;
  const station = isByStation && (first.seriesLabels as SeriesLabels | undefined)?.station;
  const shared = slots[0].optional && sharedWords(rows.map(({ name }) => name));
  const name = station ? station.name : shared || first.name;
  return `${title}: ${name}${others.length > 0 ? ` and ${others.length} more` : ''}`;
}
