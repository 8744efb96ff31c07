import { DAY } from '@qanat/hydro';
import { parseLooseNumber } from '../cells/numbers.js';
import type { Quantity } from '../readings.js';
import { ACCUMULATED, FAILED_CHECK, quantityByCode, type Dialect } from '../table/dialect.js';
import { readTable } from '../table/read-table.js';
import { openTableAt, type Table } from '../table/table.js';
import type { Format } from './format.js';
import { ghcnElements } from './ghcn-daily.js';

/** Any table may have these headings, so the next row must hold one of NOAA's station codes. */
const header =
  /^(?=.{0,2000}\bSTATION\b)(?=.{0,2000}\bDATE\b)(?=.{0,2000}\b(PRCP|TMAX|TMIN|TAVG|AWND|SNOW|[HQ]PCP)\b).*\r?\n([-\s]{0,2000}\n)?.{0,2000}\b([A-Z]{2}[A-Z\d]{5}\d{4}|COOP:\d+)\b/im;
const missing = [-9999, 999.99, 99_999, 25_399.75];

/** The filled cells of the columns with these headings, in the first years of the file. */
function cellsUnder(table: Table, headings: RegExp): string[] {
  const columns = [...table.header.keys()].filter((column) => headings.test(table.header[column]));
  const found: string[] = [];
  table.scan(({ cells }) => {
    found.push(
      ...columns
        .map((column) => cells[column])
        .filter((cell) => cell && !missing.includes(Number(cell))),
    );
    return found.length > 5000;
  });
  return found;
}

const withoutExponent = (cell: string) => (/e/i.test(cell) ? String(Number(cell)) : cell);
const mostDecimals = (cells: string[]) =>
  Math.max(0, ...cells.map((cell) => /[.,](\d*)/.exec(withoutExponent(cell))?.[1].length ?? 0));

/** Exports never state their units, but each system has its own number of decimals. */
function unitSystem(table: Table, isMonthly: boolean): 'tenths' | 'metric' | 'customary' {
  const [rain, heat] = [cellsUnder(table, /^PRCP$/), cellsUnder(table, /^T(MAX|MIN|AVG)$/)];
  if (/" +-?\d+"/.test(table.source.text.slice(0, 20_000))) return 'tenths';
  if (mostDecimals(rain) > 0) return mostDecimals(rain) === 1 ? 'metric' : 'customary';
  const hottest = Math.max(...heat.map(parseLooseNumber));
  if (mostDecimals(heat) > 0) return isMonthly && hottest > 50 ? 'customary' : 'metric';
  return heat.length === 0 || hottest > 135 ? 'tenths' : 'customary';
}

function summaries(table: Table): Dialect {
  const isMonthly = /^\d{4}(-\d\d)?$/.test(
    table.sample[0].cells[table.header.indexOf('DATE')] ?? '',
  );
  const system = unitSystem(table, isMonthly);
  const customary: Record<string, string> = { mm: 'in', '°C': '°F', 'm/s': 'mph' };
  const attributes = table.header.map((heading) => table.header.indexOf(`${heading}_ATTRIBUTES`));
  return {
    missing: [-9999],
    shape: isMonthly ? undefined : 'daily',
    quantity(heading): Quantity {
      const { unit, ...known } = quantityByCode(ghcnElements, heading);
      if (unit === null || unit === '%' || unit === 'min') return { ...known, unit };
      const metric = unit.replace('0.1 ', '');
      return {
        ...known,
        unit: null,
        likelyUnit: { tenths: unit, metric, customary: customary[metric] }[system],
      };
    },
    doubt: (cells, column) =>
      !isMonthly && /^[^,]*,\w/.test(cells[attributes[column]] ?? '') && FAILED_CHECK,
  };
}

/** Only wet hours have a row, and the first of each month. Flags bracket the unknown spells. */
function wetHours(table: Table): Dialect {
  const amounts = cellsUnder(table, /^[HQ]PCP$/);
  const wet = amounts.map(parseLooseNumber).filter((amount) => amount > 0);
  const isConverted =
    wet.length > 4 &&
    wet.every(
      (amount) => Math.abs(amount - 0.254 * Math.round(amount / 0.254)) < 0.051 && amount > 0.2,
    );
  const isMetric = isConverted || table.source.text.includes('25399.75');
  const likelyUnit = isMetric ? 'mm' : mostDecimals(amounts) === 0 ? '0.01 in' : 'in';
  const opensUnknownSpell = new Set<number>();
  const flagOf = (cells: string[], column: number) =>
    /Measurement/i.test(table.header[column + 1]) ? cells[column + 1] : '';
  return {
    missing,
    quantity: (name) =>
      /^[HQ]PCP$/.test(name) ? { name, variable: 'precipitation', unit: null, likelyUnit } : null,
    special({ cells, line }, column) {
      const flag = flagOf(cells, column);
      const isUnknown = missing.includes(Number(cells[column]));
      if (/^[[{a,]$/.test(flag) || (isUnknown && flag === '')) opensUnknownSpell.add(line);
      return undefined;
    },
    doubt: (cells, column) =>
      flagOf(cells, column) === 'A'
        ? ACCUMULATED
        : /^[Qq]$/.test(cells[column + 2] ?? '') && FAILED_CHECK,
    isDryAfter: (line, length) => !opensUnknownSpell.has(line) && length <= 31 * DAY,
  };
}

export const noaaCdo: Format = {
  name: 'noaa-cdo',
  label: 'NOAA Climate Data Online',
  signature: header,
  read(source) {
    const table = openTableAt(source, header);
    table.header = table.header.map((heading) => heading.toUpperCase());
    return readTable(
      table,
      table.header.some((name) => /^[HQ]PCP$/.test(name)) ? wetHours(table) : summaries(table),
    );
  },
};
