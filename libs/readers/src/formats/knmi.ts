import { quantityByCode, type Codes } from '../table/dialect.js';
import { readTable } from '../table/read-table.js';
import { openTableAt } from '../table/table.js';
import type { Format } from './format.js';

const header = /^[#" ]*STN[", ;\t]+YYYYMMDD/m;

const codes: Codes = {
  RH: ['precipitation', '0.1 mm'],
  RD: ['precipitation', '0.1 mm'],
  TX: ['tmax', '0.1 °C'],
  TN: ['tmin', '0.1 °C'],
  TG: ['tmean', '0.1 °C'],
  T: ['tmean', '0.1 °C'],
  TD: ['tdew', '0.1 °C'],
  UX: ['rhmax', '%'],
  UN: ['rhmin', '%'],
  UG: ['rhmean', '%'],
  U: ['rhmean', '%'],
  FG: ['wind', '0.1 m/s'],
  FH: ['wind', '0.1 m/s'],
  SQ: ['sunshine', '0.1 h'],
  Q: ['radiation', 'J/cm²'],
  EV24: [null, '0.1 mm'],
  RHX: [null, '0.1 mm'],
  T10N: [null, '0.1 °C'],
  FX: [null, '0.1 m/s'],
  FXX: [null, '0.1 m/s'],
  DR: [null, '0.1 h'],
  P: [null, '0.1 hPa'],
  PG: [null, '0.1 hPa'],
  N: [null, 'oktas'],
  NG: [null, 'oktas'],
};

/** In these columns -1 is an amount too small to measure. */
const withTraces = ['RH', 'RD', 'RHX', 'SQ'];

export const knmi: Format = {
  name: 'knmi',
  label: 'KNMI',
  signature: header,
  read(source) {
    const table = openTableAt(source, header);
    const hasTraces = table.header.map((heading) => withTraces.includes(heading));
    const stationLines = table.titles.map((title) =>
      /^# *(\d+):? +([\d.]+) +([\d.]+) +(-?[\d.]+) +(.*\S)/.exec(title),
    );
    return readTable(table, {
      roles: { H: 'hour' },
      quantity: (heading) =>
        Object.hasOwn(codes, heading) ? quantityByCode(codes, heading) : null,
      special: ({ cells }, column) => (hasTraces[column] && cells[column] === '-1' ? 0 : undefined),
      station(id) {
        const found = stationLines.find((match) => match?.[1] === id);
        if (!found) return {};
        const [longitude, latitude, elevation] = found.slice(2, 5).map(Number);
        return { name: found[5], latitude, longitude, elevation };
      },
    });
  },
};
