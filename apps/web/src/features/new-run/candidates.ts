import type { Schemas } from '@/shared/api/client';
import { fitsSlot, isMeantFor, type InputOutline } from '../../shared/studies/study-inputs';
import { countOf, formatPeriod, formatStep, recordName, variableLabel } from '../../shared/wording';

/** A series or an event set, as something that a study could read. */
export interface Candidate extends InputOutline {
  id: string;
  name: string;
  label: string;
  /** What it holds, by which lists are filtered. */
  sort: string;
  extent: string;
  version?: number;
  columns?: string[];
  series?: Pick<Schemas['Series'], 'station' | 'step' | 'origin' | 'importId'>;
}

export function toCandidates(
  series: Schemas['Series'][],
  sets: Schemas['EventSet'][],
): Candidate[] {
  return [
    ...series.map(
      ({ id, name, station, variable, step, summary, version, origin, importId }): Candidate => ({
        kind: 'series',
        id,
        name,
        label: recordName({ name, station }),
        variable,
        version,
        series: { station, step, origin, importId },
        sort: `${formatStep(step)} ${variable ? variableLabel(variable).toLowerCase() : 'values'}${origin === 'observed' ? '' : ` (${origin})`}`,
        extent: formatPeriod(summary),
      }),
    ),
    ...sets.map(({ id, name, seriesId, columns, count, excludedCount }): Candidate => ({
      kind: 'events',
      id,
      name,
      label: name,
      variable: series.find((each) => each.id === seriesId)?.variable ?? null,
      columns: columns.map((column) => column.name),
      sort: 'Events',
      extent: countOf(count - excludedCount, 'event'),
    })),
  ];
}

/** What a slot can take: first what is meant for it, then by the order of the kinds it accepts. */
export function candidatesFor(slot: Schemas['InputSlot'], candidates: Candidate[]): Candidate[] {
  const rank = (each: Candidate) => (isMeantFor(slot, each) ? -1 : slot.accepts.indexOf(each.kind));
  return candidates.filter((each) => fitsSlot(slot, each)).sort((a, b) => rank(a) - rank(b));
}

/** The columns that the inputs make: those of a table, or one for each of several series. */
export function columnsOf(inputs: Candidate[]): string[] {
  const names = inputs.flatMap(({ name, columns }) => columns ?? (inputs.length > 1 ? name : []));
  return [...new Set(names)];
}
