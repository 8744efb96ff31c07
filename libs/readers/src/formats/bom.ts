import { describeHeading } from '../quantities/headings.js';
import { ACCUMULATED } from '../table/dialect.js';
import { readTable } from '../table/read-table.js';
import { openTableAt } from '../table/table.js';
import { headerLine, type Format } from './format.js';

const header = headerLine('Product [Cc]ode', '[Ss]tation [Nn]umber', 'Year');
const isPeriod = (heading: string) => /^(Period over which|Days of accumulation)/i.test(heading);

export const bom: Format = {
  name: 'bom',
  label: 'Australian Bureau of Meteorology',
  signature: header,
  read(source) {
    const table = openTableAt(source, header);
    const period = table.header.findIndex(isPeriod);
    const isRain = table.sample[0].cells.some((cell) => /^IDCJAC000[19]$/.test(cell));
    return readTable(table, {
      roles: { 'Bureau of Meteorology station number': 'station' },
      spreadQuantity: isRain
        ? { name: 'Rainfall', variable: 'precipitation', unit: 'mm' }
        : undefined,
      quantity(heading) {
        if (isPeriod(heading) || /^Product code$/i.test(heading)) return null;
        const isSolar = /solar exposure/i.test(heading);
        return isSolar
          ? { name: 'Solar exposure', variable: 'radiation', unit: 'MJ/m²' }
          : describeHeading(heading);
      },
      doubt: (cells) => Number(cells[period]) > 1 && ACCUMULATED,
    });
  },
};
