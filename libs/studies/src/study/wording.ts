import { formatNumber } from '@qanat/figures';
import { calendarDate, monthNames, parseTime } from '@qanat/hydro';

export const monthName = (month: number): string => monthNames.gregorian[month - 1];

/** `1984`, `March 1984`, `21 March 1984` or `21 March 1984, 07:00`: as exact as `iso` is. */
export function readableTime(iso: string): string {
  const { year, month, day } = calendarDate(parseTime(iso), 'gregorian');
  const [date, ...clock] = iso.split('T');
  const words = [day, monthName(month), year].slice(-date.split('-').length);
  return [words.join(' '), ...clock].join(', ');
}

/** `1 flood`, `3 floods`. */
export function counted(count: number, noun: string): string {
  return `${count} ${noun}${count === 1 ? '' : 's'}`;
}

const MOST_LISTED = 8;

/** `a, b and c`; a long list ends in `and 5 more`. */
export function listed(items: string[]): string {
  const shown =
    items.length > MOST_LISTED
      ? [...items.slice(0, MOST_LISTED - 1), `${items.length - MOST_LISTED + 1} more`]
      : items;
  return shown.length < 2 ? shown.join('') : `${shown.slice(0, -1).join(', ')} and ${shown.at(-1)}`;
}

/** `timeToPeak` becomes "time to peak"; a name in any other style is the user's, and stays. */
export function readableName(name: string): string {
  if (name === 'et0') return 'ET0';
  return /^[a-z]+([A-Z][a-z]+)+$/.test(name) ? name.replace(/[A-Z]/g, ' $&').toLowerCase() : name;
}

export const capitalised = (text: string): string => text.charAt(0).toUpperCase() + text.slice(1);

export const quantity = (value: number, { unit }: { unit: string | null }): string =>
  unit ? `${formatNumber(value)} ${unit}` : formatNumber(value);
