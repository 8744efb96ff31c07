import type { EventTable } from '@qanat/hydro';

interface Found<Key extends string> {
  events: ({ start: string; end: string } & Record<Key, number | null>)[];
  meanInterarrivalYears: number | null;
}

/** A row for each event that a study found, and a column for each of `traits`. */
export function eventTable<Key extends string>(
  name: string,
  traits: readonly { key: Key; unit: string | null }[],
  { events, meanInterarrivalYears }: Found<NoInfer<Key>>,
): EventTable {
  return {
    kind: 'events',
    name,
    columns: traits.map(({ key, unit }) => ({
      name: key,
      unit,
      values: Float64Array.from(events, (event) => event[key] ?? NaN),
    })),
    starts: events.map(({ start }) => start),
    ends: events.map(({ end }) => end),
    meanInterarrivalYears,
  };
}
