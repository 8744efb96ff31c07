import type { EventTable } from '@qanat/hydro';
import { eventTable } from '../common/event-table.js';
import type { Products } from '../study/index.js';
import { stormTraits, type StormEvents } from './find-storms.js';
import { recordSlot } from './options.js';

/** A row for every storm, the incomplete ones too. */
export function stormTable(storms: StormEvents): EventTable {
  return eventTable(`Storms of ${storms.record.name}`, stormTraits, storms);
}

/** The storms as events of the project. */
export function stormProducts(storms: StormEvents): Products {
  const exclusions = storms.events.map(({ complete }) =>
    complete ? null : 'It touches a gap or an end of the record.',
  );
  const source = { role: recordSlot.role, index: 0 };
  const table = stormTable(storms);
  if (storms.rules.minDepth > 0) table.name += `, ${storms.rules.minDepth} mm or more`;
  return { events: [{ table, exclusions, source }] };
}
