import type { Station } from '@qanat/hydro';
import { InputError } from '@qanat/stats';
import { enforceLimit } from '../limits.js';
import { NumberList } from '../readings.js';
import type { Dialect } from './dialect.js';
import type { Row } from './rows.js';
import { completeStation, stationInTitles, type StationColumns } from './stations.js';
import type { Table } from './table.js';

/** The rows of one station and, in a table with a parameter column, of one parameter. */
export interface Group {
  station?: Station;
  firstRow: Row;
  lines: NumberList;
  times: NumberList;
  offsets: NumberList;
  ends: NumberList;
  values: NumberList[];
}

/** Sorts the rows of a long table into groups. */
export class Groups {
  private readonly byKey = new Map<string, Group>();
  private readonly titled: Partial<Station>;

  constructor(
    private readonly table: Table,
    private readonly dialect: Dialect,
    private readonly stations: StationColumns | null,
    private readonly parameter: number,
    private readonly width: number,
  ) {
    this.titled = stationInTitles(table.titles);
  }

  get all(): Group[] {
    return [...this.byKey.values()];
  }

  of(row: Row): Group {
    const station = this.stations?.keyOf(row.cells);
    if (station === '') {
      throw new InputError(
        'NO_STATION',
        'This row names no station. Fill it in, or remove the row.',
        {
          line: row.line,
          column: this.table.header[this.stations?.columns[0] ?? 0],
        },
      );
    }
    const key = this.parameter < 0 ? (station ?? '') : `${station}\n${row.cells[this.parameter]}`;
    return this.byKey.get(key) ?? this.open(key, row);
  }

  private open(key: string, row: Row): Group {
    enforceLimit('series', (this.byKey.size + 1) * this.width, row.line);
    const own = this.stations?.describe(row.cells);
    const group = {
      station: completeStation({ ...(own ?? this.titled), ...this.dialect.station?.(own?.id) }),
      firstRow: row,
      lines: new NumberList(),
      times: new NumberList(),
      offsets: new NumberList(),
      ends: new NumberList(),
      values: Array.from({ length: this.width }, () => new NumberList()),
    };
    this.byKey.set(key, group);
    return group;
  }
}
