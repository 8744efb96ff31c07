import { describeHeading } from '../quantities/headings.js';
import { ACCUMULATED } from '../table/dialect.js';
import { readTable } from '../table/read-table.js';
import { openTableAt } from '../table/table.js';
import { headerLine, type Format } from './format.js';

const header = headerLine('Date/Time|LOCAL_DATE', 'Year|LOCAL_YEAR', 'Month|LOCAL_MONTH');

/** Parts and extremes of a variable, which must not be taken for the variable itself. */
const isPart = /^(Total[ _]Rain|Extr |Wind Chill)/i;

const webServiceUnits = { precipitation: 'mm', tmax: '°C', tmin: '°C', tmean: '°C' };

export const canadaClimate: Format = {
  name: 'environment-canada-climate',
  label: 'Environment Canada climate data',
  signature: new RegExp(`${header.source}.*(Temp|Precip|TEMP|PRECIP)`, 'm'),
  read(source) {
    const table = openTableAt(source, header);
    const hasTotal = table.header.some((heading) => /^Total[ _]Precip/i.test(heading));
    const flags = table.header.map((_, column) =>
      /flag$/i.test(table.header[column + 1] ?? '') ? column + 1 : -1,
    );
    return readTable(table, {
      roles: { CLIMATE_IDENTIFIER: 'station', ID: 'remark', x: 'longitude', y: 'latitude' },
      quantity(heading) {
        const found = describeHeading(heading);
        const variable =
          isPart.test(heading) && (hasTotal || !/rain/i.test(heading)) ? null : found.variable;
        const usual = Object.entries(webServiceUnits).find(([name]) => name === variable)?.[1];
        return { ...found, variable, unit: found.unit ?? usual ?? null };
      },
      special({ cells }, column) {
        const flag = cells[flags[column]];
        if (flag === 'M') return NaN;
        if (flag === 'T' && cells[column] === '') return 0;
        // Gusts below the recording threshold are written "<31".
        return cells[column]?.startsWith('<') ? NaN : undefined;
      },
      doubt(cells, column) {
        const flag = cells[flags[column]] ?? '';
        return /^[AF]$/.test(flag)
          ? ACCUMULATED
          : /^[CL]$/.test(flag) && 'Precipitation of unknown amount';
      },
    });
  },
};
