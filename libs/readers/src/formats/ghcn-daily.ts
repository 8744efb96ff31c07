import { InputError } from '@qanat/stats';
import { DayCounter } from '../cells/dates.js';
import { enforceLimit } from '../limits.js';
import { NumberList, type Readings } from '../readings.js';
import type { Source } from '../source/source.js';
import { FAILED_CHECK, quantityByCode, type Codes } from '../table/dialect.js';
import { completeStation } from '../table/stations.js';
import { doubted } from '../table/value-reader.js';
import type { Format } from './format.js';

export const ghcnElements: Codes = {
  PRCP: ['precipitation', '0.1 mm'],
  TMAX: ['tmax', '0.1 °C'],
  TMIN: ['tmin', '0.1 °C'],
  TAVG: ['tmean', '0.1 °C'],
  ADPT: ['tdew', '0.1 °C'],
  RHAV: ['rhmean', '%'],
  RHMX: ['rhmax', '%'],
  RHMN: ['rhmin', '%'],
  AWND: ['wind', '0.1 m/s'],
  TSUN: ['sunshine', 'min'],
  TOBS: [null, '0.1 °C'],
  EVAP: [null, '0.1 mm'],
  WESD: [null, '0.1 mm'],
  MDPR: [null, '0.1 mm'],
  SNOW: [null, 'mm'],
  SNWD: [null, 'mm'],
};

const lineStart = /^([A-Z]{2}[\w-]{9})(\d{4})(0[1-9]|1[0-2])([A-Z][A-Z\d*]{3})[ -][ \d-]{3}\d/;
const MISSING = -9999;

function damaged(line: number): InputError {
  return new InputError(
    'DAMAGED_LINE',
    'This line does not keep the fixed columns of GHCN-Daily, or has a value on a day that does not exist. Download the file again.',
    { line },
  );
}

/** A line holds a month of one element: for each of 31 days, five digits and three flags. */
function read(source: Source): Readings {
  const days = new DayCounter('gregorian', false);
  const groups = new Map<string, { id: string; element: string; lists: NumberList[] }>();
  const rows: string[][] = [];

  source.text.split('\n').forEach((text, index) => {
    const line = index + 1;
    if (text.trim() === '') return;
    const [, id, year, month, element] = lineStart.exec(text) ?? [];
    if (id === undefined || text.trimEnd().length < 266) throw damaged(line);
    if (!Object.hasOwn(ghcnElements, element)) return;
    const group = groups.get(id + element) ?? {
      id,
      element,
      lists: [0, 1, 2].map(() => new NumberList()),
    };
    enforceLimit('series', groups.set(id + element, group).size, line);

    const fields = Array.from({ length: 31 }, (_, day) => text.slice(21 + 8 * day, 29 + 8 * day));
    if (rows.length < 20)
      rows.push([id, year, month, element, ...fields.map((field) => field.trim())]);
    fields.forEach((field, day) => {
      if (!/^ *-?\d+$/.test(field.slice(0, 5))) throw damaged(line);
      const value = Number(field.slice(0, 5));
      if (value === MISSING) return;
      const time = days.timeOf(Number(year), Number(month), day + 1);
      if (Number.isNaN(time)) throw damaged(line);
      const [lines, times, values] = group.lists;
      lines.push(line);
      times.push(time);
      values.push(/\w/.test(field.charAt(6)) ? doubted(source, value, FAILED_CHECK, line) : value);
    });
  });

  return {
    groups: [...groups.values()].map(({ id, element, lists: [lines, times, values] }) => ({
      station: completeStation({ id }),
      lines: lines.view(),
      times: times.view(),
      columns: [{ ...quantityByCode(ghcnElements, element), values: values.view() }],
    })),
    shape: 'daily',
    resolution: 'day',
    calendar: 'gregorian',
    preview: {
      header: [
        'ID',
        'YEAR',
        'MONTH',
        'ELEMENT',
        ...Array.from({ length: 31 }, (_, day) => `${day + 1}`),
      ],
      rows,
    },
  };
}

export const ghcnDaily: Format = {
  name: 'ghcn-daily',
  label: 'GHCN-Daily',
  signature: new RegExp(lineStart, 'm'),
  read,
};
