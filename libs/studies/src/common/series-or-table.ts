import type { EventTable, Series } from '@qanat/hydro';
import { InputError } from '@qanat/stats';
import type { Input } from '../study/index.js';

/** What fills a slot that takes series or one table. `forSeries` are the options that a table refuses. */
export function seriesOrTable(
  data: Input[],
  forSeries: Record<string, unknown> = {},
): Series[] | EventTable {
  const series = data.filter((input) => input.kind === 'series');
  if (series.length === data.length) return series;
  const [table] = data;
  if (data.length > 1 || table.kind !== 'events') {
    throw new InputError(
      'WRONG_INPUT',
      'A table of events cannot be joined with other data. Give one table, or only series.',
    );
  }
  const option = Object.keys(forSeries).find((name) => forSeries[name] !== undefined);
  if (option === undefined) return table;
  throw new InputError(
    'INVALID_OPTION',
    `"${table.name}" is a table of events, and this option is for series. Leave it empty.`,
    { option },
  );
}
