import { parseLooseNumber } from '../cells/numbers.js';
import { readTable } from '../table/read-table.js';
import { stationInTitles } from '../table/stations.js';
import { openTableAt } from '../table/table.js';
import type { Format } from './format.js';

const header = /^YYYY-MM-DD\W{1,3}hh:mm\W+(Value|Original)/m;

export const grdc: Format = {
  name: 'grdc',
  label: 'Global Runoff Data Centre',
  signature: header,
  read(source) {
    // Monthly files may give 00 for the day.
    const table = openTableAt(
      { ...source, text: source.text.replace(/^(\d{4}-\d\d)-00/gm, '$1-01') },
      header,
    );
    const corrected = table.header.indexOf('Calculated');
    const hasClock = /\d/.test(table.sample[0].cells[1] ?? '');
    return readTable(table, {
      roles: { 'hh:mm': hasClock ? 'hour' : 'remark' },
      missing: [-999],
      quantity: (heading) =>
        /^(Value|Original)$/.test(heading)
          ? { name: 'discharge', variable: 'discharge', unit: 'm³/s' }
          : null,
      // The older layout has the centre's correction beside the value that it was sent.
      special({ cells }) {
        const value = parseLooseNumber(cells[corrected] ?? '');
        return value >= 0 ? value : undefined;
      },
      station: () => stationInTitles(table.titles),
    });
  },
};
