import { seriesToEventTable, stepLabel, type Series } from '@qanat/hydro';
import type { Dataset } from '@qanat/readers';
import { InputError } from '@qanat/stats';
import type { Input, InputSlot } from '@qanat/studies';
import { findNamed, listNames, pickColumns } from './pick-columns.js';

export interface Selection {
  file: string;
  /** What `--column` says. */
  column?: string;
  /** The columns that the study's own options name. */
  studied?: string[];
}

/** The series that hold the slot's variable or, if none is known to, those that might. */
function holdingVariable(all: Series[], { variable }: InputSlot, file: string): Series[] {
  if (!variable) return all;
  const known = all.filter((series) => series.variable === variable);
  const possible = known.length > 0 ? known : all.filter((series) => series.variable === null);
  if (possible.length > 0) return possible;
  const held = [...new Set(all.map((series) => series.variable))].join(', ');
  throw new InputError('WRONG_INPUT', `The file holds ${held}. Give a record of ${variable}.`, {
    file,
  });
}

/** Only the studied series, so that a short one that nobody asked for cannot cut the period. */
function studiedOrAll(all: Series[], studied: string[]): Series[] {
  const named = studied.flatMap((name) => findNamed(all, name) ?? []);
  return named.length > 0 && named.length === studied.length ? [...new Set(named)] : all;
}

function fromSeries(
  all: Series[],
  slot: InputSlot,
  { file, column, studied = [] }: Selection,
): Input[] {
  const [takesSeries, takesEvents] = [
    slot.accepts.includes('series'),
    slot.accepts.includes('events'),
  ];
  const offered =
    column === undefined
      ? studiedOrAll(all, takesEvents ? studied : [])
      : pickColumns(all, column, file);

  const yearly = offered.every(({ step }) => step === 'year');
  if (yearly && takesEvents && (!takesSeries || (!slot.many && offered.length > 1))) {
    return [seriesToEventTable(offered)];
  }
  if (!takesSeries) {
    throw new InputError(
      'WRONG_INPUT',
      `The file is a ${stepLabel(offered[0].step)} record, and this study needs a table of events. ` +
        'Find its events with "qanat events", or give --as events if each row is one.',
      { file },
    );
  }
  const chosen = column === undefined ? holdingVariable(offered, slot, file) : offered;
  if (slot.many || chosen.length === 1) return chosen;
  throw new InputError(
    'SEVERAL_SERIES',
    `There are ${chosen.length} series, and this study takes one. Choose from: ${listNames(chosen)}.`,
    { file, option: 'column' },
  );
}

/** What a file gives to one of a study's slots. */
export function fillSlot(
  { series, events }: Dataset,
  slot: InputSlot,
  selection: Selection,
): Input[] {
  const { file } = selection;
  if (series.length > 0) return fromSeries(series, slot, selection);
  if (events && slot.accepts.includes('events')) return [events];
  throw new InputError(
    'WRONG_INPUT',
    `The file holds ${events ? 'a table of events' : 'no values'}, and this study needs a time series. ` +
      'Give a record with a date column at a regular step.',
    { file },
  );
}
