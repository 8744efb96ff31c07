import { InputError } from '@qanat/stats';
import type { Quantity, Readings } from '../readings.js';
import type { Source } from '../source/source.js';
import { quantityByCode, type Codes } from '../table/dialect.js';
import { readTable } from '../table/read-table.js';
import { openTableAt } from '../table/table.js';
import type { Format } from './format.js';

const header = /^agency_cd\b.*\b(datetime|peak_dt)\b/m;

const parameters: Codes = {
  '00060': ['discharge', 'ft³/s'],
  '00061': ['discharge', 'ft³/s'],
  '30208': ['discharge', 'm³/s'],
  '72137': [null, 'ft³/s'],
  '00045': ['precipitation', 'in'],
  '00065': [null, 'ft'],
  '00010': [null, '°C'],
  peak_va: ['discharge', 'ft³/s'],
  gage_ht: [null, 'ft'],
};

/** Words that stand in place of a value: ice, equipment fault, seasonal gauge, backwater, … */
const missing = 'Ice Eqp Ssn Bkw Dis Rat Mnt Fld Pr Pmp Tst -999999'.split(' ');

/** Values are headed `<sensor>_<parameter>`, with `_<statistic>` in daily files. */
function quantity(name: string): Quantity | null {
  const code = /^\d+_(\d{5})(_\d{5})?$/.exec(name)?.[1] ?? name;
  return code === name && !Object.hasOwn(parameters, name)
    ? null
    : { ...quantityByCode(parameters, code), name };
}

/** Historic peaks give an unknown month or day as 00. */
function withWholeDates(source: Source): Source {
  const text = source.text.replace(/\b(\d{4})-(\d\d)-00\b/g, (_, year, month) => {
    source.notes.warn(
      'PARTIAL_DATES',
      'Some peaks have no known day or month; they are dated to the first.',
    );
    return `${year}-${month === '00' ? '01' : month}-01`;
  });
  return { ...source, text };
}

function readBlock(source: Source, names: Map<string, string>): Readings {
  const isPeaks = header.exec(source.text)?.[1] === 'peak_dt';
  const hasWidths = /^\d+s\W+\d+s\W/m.test(source.text);
  const table = openTableAt(isPeaks ? withWholeDates(source) : source, header, hasWidths ? 1 : 0);
  const peakCodes = table.header.indexOf('peak_cd');
  return readTable(table, {
    roles: { peak_dt: 'date' },
    shape: isPeaks ? 'annual events' : table.header.includes('tz_cd') ? undefined : 'daily',
    hasExtraReadings: true,
    quantity,
    missing,
    special: ({ cells }, column) =>
      /^(zfl|dry)$/i.test(cells[column] ?? '') && quantity(table.header[column])?.variable
        ? 0
        : undefined,
    doubt: (cells, column) =>
      column === peakCodes - 1 &&
      /[37O]/.test(cells[peakCodes] ?? '') &&
      'Peaks from a dam failure or from outside the systematic record',
    station: (id) => ({ name: names.get(id ?? '') }),
  });
}

/** Each site of a file has a block of its own, with its own header. */
function read(source: Source): Readings {
  const sites = source.text.matchAll(/^# +[A-Z]{3,5} (\d{8,15}) (.*\S)/gm);
  const names = new Map(Array.from(sites, ([, id, name]) => [id, name]));
  let firstLine = source.firstLine;
  const blocks = source.text.split(/^(?=agency_cd\b)/m).flatMap((text) => {
    const block = { ...source, text, firstLine };
    firstLine += text.match(/\n/g)?.length ?? 0;
    return header.test(text) && /\d{4}-\d\d-\d\d|\d\/\d+\/\d/.test(text.replace(/^#.*/gm, ''))
      ? readBlock(block, names)
      : [];
  });
  if (blocks.length === 0) {
    throw new InputError(
      'NO_VALUES',
      'The file has a header but no values. Download it again for a period that the gauge covers.',
    );
  }
  return { ...blocks[0], groups: blocks.flatMap(({ groups }) => groups) };
}

export const usgsRdb: Format = { name: 'usgs-rdb', label: 'USGS RDB', signature: header, read };
