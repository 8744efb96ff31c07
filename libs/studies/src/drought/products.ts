import { formatTime, monthStart, type Calendar } from '@qanat/hydro';
import { eventTable } from '../common/event-table.js';
import type { FoundEvents, Products } from '../study/index.js';
import { RAIN_ROLE } from './plan.js';
import { droughtTraits } from './present/station-tables.js';
import { droughtIndexLabel } from './present/wording.js';
import type { DroughtEvent, DroughtResult } from './result.js';

/** Stored events are dated in the Gregorian calendar, so a Solar Hijri month goes by its first or last day. */
function gregorianTime(label: string, calendar: Calendar, end: 'first' | 'last'): string {
  if (calendar === 'gregorian') return label;
  const [year, month] = label.split('-').map(Number);
  return formatTime(
    end === 'first' ? monthStart(year, month, calendar) : monthStart(year, month + 1, calendar) - 1,
    'day',
  );
}

function exclusionOf({ complete, ongoing }: DroughtEvent): string | null {
  if (complete) return null;
  return ongoing
    ? 'It had not ended when the record did.'
    : 'A gap or the start of the record may hide a part of it.';
}

/** Each station's droughts as events of the project. */
export function droughtProducts({ stations, calendar, eventIndex }: DroughtResult): Products {
  const found = stations.map(({ name, events, meanInterarrivalYears }, index): FoundEvents => ({
    table: eventTable(`Droughts of ${name} (${droughtIndexLabel(eventIndex)})`, droughtTraits, {
      events: events.map((event) => ({
        ...event,
        start: gregorianTime(event.start, calendar, 'first'),
        end: gregorianTime(event.end, calendar, 'last'),
      })),
      meanInterarrivalYears,
    }),
    exclusions: events.map(exclusionOf),
    source: { role: RAIN_ROLE, index },
  }));
  return { events: found.filter(({ exclusions }) => exclusions.length > 0) };
}
