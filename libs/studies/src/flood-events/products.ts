import { formatNumber } from '@qanat/figures';
import type { EventTable } from '@qanat/hydro';
import { eventTable } from '../common/event-table.js';
import type { Products } from '../study/index.js';
import { INCOMPLETE_REASON, floodTraits, type FloodEvents } from './flood-events.js';

/** A row for every flood, the incomplete ones too. */
export function floodEventTable(floods: FloodEvents): EventTable {
  return eventTable(`Floods of ${floods.record.name}`, floodTraits, floods);
}

/** The floods as events of the project, found in the series that fills the slot `role`. */
export function floodProducts(floods: FloodEvents, role: string): Products {
  const exclusions = floods.events.map(({ complete }) => (complete ? null : INCOMPLETE_REASON));
  const { record, threshold } = floods;
  const name =
    threshold === null
      ? `Annual floods of ${record.name}`
      : `Floods of ${record.name} above ${formatNumber(threshold)} m³/s`;
  const table = { ...floodEventTable(floods), name };
  return { events: [{ table, exclusions, source: { role, index: 0 } }] };
}
