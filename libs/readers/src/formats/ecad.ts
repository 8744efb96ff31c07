import { quantityByCode, type Codes } from '../table/dialect.js';
import { readTable } from '../table/read-table.js';
import { openTableAt } from '../table/table.js';
import { headerLine, type Format } from './format.js';

const header = headerLine('SOUID|STAID', 'DATE', 'Q_[A-Z]{2}');

const codes: Codes = {
  RR: ['precipitation', '0.1 mm'],
  TX: ['tmax', '0.1 °C'],
  TN: ['tmin', '0.1 °C'],
  TG: ['tmean', '0.1 °C'],
  HU: ['rhmean', '%'],
  FG: ['wind', '0.1 m/s'],
  SS: ['sunshine', '0.1 h'],
  QQ: ['radiation', 'W/m²'],
  FX: [null, '0.1 m/s'],
  PP: [null, '0.1 hPa'],
  SD: [null, 'cm'],
  CC: [null, 'oktas'],
};
const [SUSPECT, MISSING] = ['1', '9'];

export const ecad: Format = {
  name: 'ecad',
  label: 'European Climate Assessment & Dataset',
  signature: header,
  read(source) {
    const table = openTableAt(source, header);
    const [, name, id] =
      /of (?:station )?(.{1,100}?) \((?:STAID|SOUID): *(\d+)\)/.exec(table.titles.join('\n')) ?? [];
    return readTable(table, {
      // A blended series changes its source from row to row, but not its station.
      roles: { STAID: 'station', SOUID: 'remark' },
      shape: 'daily',
      missing: [-9999],
      quantity: (heading) => (heading.startsWith('Q_') ? null : quantityByCode(codes, heading)),
      special: ({ cells }, column) => (cells[column + 1] === MISSING ? NaN : undefined),
      doubt: (cells, column) => cells[column + 1] === SUSPECT && 'Marked as suspect by the agency',
      station: (own) => ({ id: own ?? id, name }),
    });
  },
};
