import { quantityByCode, type Codes } from '../table/dialect.js';
import { readTable } from '../table/read-table.js';
import { openTableAt } from '../table/table.js';
import type { Format } from './format.js';

const header = /^[ \t]*yyyy[ \t]+mm[ \t]+tmax[ \t]+tmin[ \t]+af[ \t]+rain\b/m;

const codes: Codes = {
  tmax: ['tmax', '°C'],
  tmin: ['tmin', '°C'],
  af: [null, 'days'],
  rain: ['precipitation', 'mm'],
  sun: ['sunshine', 'h'],
};

/** A row without the marks after its values and the remarks at its end; other lines are emptied. */
function bareRow(line: string): string {
  const cells = line.trim().split(/\s+/);
  if (!/^(\d{4}|yyyy)$/.test(cells[0])) return '';
  const values = cells.slice(0, 7).map((cell) => cell.replace(/[*#$|]+$/, ''));
  return values.filter((cell, column) => column < 6 || /^(sun|[\d.-]+)$/.test(cell)).join('\t');
}

export const metOffice: Format = {
  name: 'met-office',
  label: 'UK Met Office station data',
  signature: header,
  read(source) {
    const start = source.text.search(header);
    const intro = source.text.slice(0, start);
    const body = source.text.slice(start).split('\n');
    const text = intro + body.map(bareRow).join('\n');
    body.forEach((line, index) => {
      if (!/\d\*|Provisional/.test(line)) return;
      source.notes.understand(
        'Estimated and provisional values',
        `kept, from line ${intro.split('\n').length + index}`,
      );
    });
    // A station that has moved lists its latest site last.
    const latest = (pattern: RegExp) => {
      const found = [...intro.matchAll(pattern)].at(-1);
      return found ? Number(found[1]) : null;
    };
    return readTable(openTableAt({ ...source, text }, header), {
      quantity: (heading) => quantityByCode(codes, heading),
      station: () => ({
        name: intro.split('\n')[0].trim().slice(0, 100),
        latitude: latest(/Lat (-?\d+\.?\d*)/g),
        longitude: latest(/Lon (-?\d+\.?\d*)/g),
        elevation: latest(/(\d+) ?m(?:etres)? amsl/g),
      }),
    });
  },
};
