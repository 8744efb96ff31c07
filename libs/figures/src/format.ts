import type { Cell, NumberFormat } from './table.js';

const MISSING = '–';
const LONGEST_PERIOD = 1e6;
const SMALLEST_P_VALUE = 0.001;

/** Written by hand because `Intl` takes longer to start than most commands take to print. */
function fixed(value: number, decimals: number): string {
  const digits = Math.abs(value).toFixed(decimals);
  const [whole, fraction] = digits.split('.');
  const sign = value < 0 && Number(digits) > 0 ? '−' : '';
  return sign + whole.replace(/\B(?=(\d{3})+$)/g, ',') + (fraction ? `.${fraction}` : '');
}

function scientific(value: number): string {
  const [mantissa, exponent] = value.toExponential(2).split('e');
  const raised = String(Number(exponent)).replace(/./g, (sign) =>
    sign === '-' ? '⁻' : '⁰¹²³⁴⁵⁶⁷⁸⁹'[Number(sign)],
  );
  return `${String(Number(mantissa)).replace('-', '−')}×10${raised}`;
}

function significant(value: number): string {
  const size = Math.abs(value);
  if (size === 0) return '0';
  if (size < 1e-4 || size >= 1e9) return scientific(value);
  const magnitude = Math.floor(Math.log10(Number(size.toPrecision(3))));
  const most = size >= 999.95 ? 0 : Math.max(1, 2 - magnitude);
  // A value that is exact in fewer digits, such as 2 or 0.5, is not padded with zeros.
  let decimals = 0;
  while (decimals < most && Math.abs(Number(size.toFixed(decimals)) - size) > size * 1e-12) {
    decimals++;
  }
  return fixed(value, decimals);
}

function percent(fraction: number): string {
  const value = 100 * fraction;
  const toCertainty = Math.min(Math.abs(value), Math.abs(100 - value));
  if (toCertainty < 1e-12) return `${fixed(value, 0)}%`;
  if (Math.abs(value) < 1) return `${significant(Number(value.toPrecision(2)))}%`;
  if (value < 100 && toCertainty < 0.05) return '> 99.9%';
  return `${fixed(value, toCertainty < 10 ? 1 : 0).replace(/\.0$/, '')}%`;
}

/** A return period in years, with no more digits than it can bear: 1.5, 87, 1,200. */
export function formatYears(period: number | null | undefined): string {
  if (period == null || Number.isNaN(period)) return MISSING;
  if (period > LONGEST_PERIOD) return `over ${fixed(LONGEST_PERIOD, 0)}`;
  return significant(Number(period.toPrecision(period >= 100 && period < 1000 ? 3 : 2)));
}

export function formatNumber(
  value: number | null | undefined,
  format: NumberFormat = 'number',
): string {
  if (format === 'years') return formatYears(value);
  if (value == null || Number.isNaN(value)) return MISSING;
  if (!Number.isFinite(value)) return value > 0 ? '∞' : '−∞';
  if (format === 'percent') return percent(value);
  if (format === 'p-value') {
    return value < SMALLEST_P_VALUE ? `< ${SMALLEST_P_VALUE}` : fixed(value, 3);
  }
  if (format === 'number' || Math.abs(value) >= 1e15) return significant(value);
  return fixed(value, format === 'integer' ? 0 : format.decimals);
}

/** Text for reading, with a space in place of the `T` of each ISO time in it. */
export const spaceTimes = (text: string) =>
  text.replace(/(?<=\b\d{4}-\d\d-\d\d)T(?=\d\d:\d\d)/g, ' ');

export function formatCell(cell: Cell | undefined, format?: NumberFormat): string {
  if (typeof cell === 'boolean') return cell ? 'Yes' : 'No';
  return typeof cell === 'string' ? spaceTimes(cell) : formatNumber(cell, format);
}

/** The name of an axis or a column: `Peak (m³/s)`. */
export function labelWithUnit({ label, unit }: { label: string; unit?: string | null }): string {
  return unit ? `${label} (${unit})` : label;
}

/** A time that is only an estimate: "about 4 minutes". */
export function formatRoughDuration(seconds: number): string {
  if (seconds < 7.5) return 'a few seconds';
  if (seconds < 57.5) return `about ${5 * Math.round(seconds / 5)} seconds`;
  if (seconds < 90) return 'about a minute';
  if (seconds < 90 * 60) return `about ${Math.round(seconds / 60)} minutes`;
  const hours = Math.round(seconds / 3600);
  return hours < 48 ? `about ${hours} hours` : `about ${Math.round(hours / 24)} days`;
}
