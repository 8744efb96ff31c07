import type { Quantity } from '../readings.js';
import { readTable } from '../table/read-table.js';
import { openTableAt } from '../table/table.js';
import type { Format } from './format.js';

/** The archive's export, the real-time files and the web service each have their own header. */
const header =
  /^[ "]*ID[", ;\t]+(PARAM\b|Date\W+Water Level \/)|^(?=.*\bSTATION_NUMBER\b).*\bDISCHARGE_SYMBOL/m;

const discharge: Quantity = { name: 'discharge', variable: 'discharge', unit: 'm³/s' };
const level: Quantity = { name: 'level', variable: null, unit: 'm' };

function quantity(heading: string): Quantity | null {
  if (/^(1|Value|Flow.*|Discharge( \/.*)?)$/i.test(heading)) return discharge;
  return /^(2|(Water )?Level( ?[/(].*)?)$/i.test(heading) ? level : null;
}

export const canadaFlow: Format = {
  name: 'environment-canada-flow',
  label: 'Environment Canada hydrometric data',
  signature: header,
  read: (source) =>
    readTable(openTableAt(source, header), {
      roles: { ID: 'station', x: 'longitude', y: 'latitude' },
      quantity,
    }),
};
