import { range, ticks as linearTicks, tickStep } from 'd3-array';
import { scaleUtc } from 'd3-scale';
import type { Axis } from '../chart.js';
import { formatNumber } from '../format.js';
import type { Domain } from './domains.js';

export interface Tick {
  value: number;
  label: string;
}

const MONTHS = ['Jan', 'Feb', 'Mar', 'Apr', 'May', 'Jun', 'Jul', 'Aug', 'Sep', 'Oct', 'Nov', 'Dec'];
const DAY = 86_400_000;

function dateParts(time: number) {
  const date = new Date(time);
  const [year, month] = [String(date.getUTCFullYear()), MONTHS[date.getUTCMonth()]];
  const day = `${date.getUTCDate()} ${month}`;
  return { year, month, day, clock: date.toISOString().slice(-13, -8), midnight: time % DAY === 0 };
}

/** Each label says only as much as the spacing needs, and names the year whenever it changes. */
function timeLabels(times: number[]): string[] {
  const parts = times.map(dateParts);
  const all = (start: string) => parts.every((part) => part.midnight && part.day.startsWith(start));
  if (all('1 Jan')) return parts.map(({ year }) => year);
  const monthly = all('1 ');
  return parts.map(({ year, month, day, clock, midnight }, i) => {
    const before = parts[i - 1];
    if (day === before?.day && !midnight) return clock;
    const date = `${monthly ? month : day}${year === before?.year ? '' : ` ${year}`}`;
    return midnight ? date : `${date} ${clock}`;
  });
}

/** A place on an axis in full, as a tooltip gives it. */
export function formatAxisValue(axis: Axis, value: number): string {
  if (axis.scale === 'category') return axis.categories?.[Math.round(value)] ?? '';
  if (axis.scale !== 'time') return formatNumber(value);
  const { day, year, clock, midnight } = dateParts(value);
  return midnight ? `${day} ${year}` : `${day} ${year} ${clock}`;
}

function evenTicks(axis: Axis, [min, max]: Domain, count: number): Tick[] {
  const step = tickStep(min, max, count);
  const decimals = Math.max(0, -Math.floor(Math.log10(step) + 1e-9));
  const extreme = decimals > 6 || step >= 1e8;
  const calendarYears = /\byear$/i.test(axis.label) && !axis.unit;
  return linearTicks(min, max, count)
    .filter((value) => !calendarYears || Number.isInteger(value))
    .map((value) => ({
      value,
      label: calendarYears ? String(value) : formatNumber(value, extreme ? 'number' : { decimals }),
    }));
}

function labelled(axis: Axis, values: number[]): Tick[] {
  const labels =
    axis.scale === 'time'
      ? timeLabels(values)
      : values.map((value) => formatAxisValue(axis, value));
  return values.map((value, i) => ({ value, label: labels[i] }));
}

const everyNth = (values: number[]) => (stride: number) =>
  values.filter((_, i) => i % stride === 0);

/** Sets of ticks for an axis, from the densest that is worth showing to the sparsest. */
function* candidates(axis: Axis, domain: Domain, most: number): Generator<Tick[]> {
  const [min, max] = domain;
  const slack = 1e-9 * (axis.scale === 'log' ? min : max - min);
  const inView = (values: number[]) =>
    values.filter((at) => at >= min - slack && at <= max + slack);
  const counts = range(most, 0, -1);
  const listed = axis.ticks ?? (axis.scale === 'category' ? axis.categories?.keys() : undefined);

  if (listed) {
    const values = inView([...listed]).sort((a, b) => a - b);
    const thinned = everyNth(values);
    for (let stride = 1; stride <= values.length; stride++) yield labelled(axis, thinned(stride));
  } else if (axis.scale === 'time') {
    for (const count of counts) yield labelled(axis, scaleUtc(domain, []).ticks(count).map(Number));
  } else if (axis.scale === 'log' && max / min >= 8) {
    const powers = range(Math.floor(Math.log10(min)), Math.log10(max) + 1);
    const multiples = (digits: number[]) =>
      inView(powers.flatMap((power) => digits.map((digit) => Number(`${digit}e${power}`))));
    yield labelled(axis, multiples([1, 2, 5]));
    if (max / min < 100) yield labelled(axis, multiples([1, 3]));
    const thinned = everyNth(multiples([1]));
    for (let stride = 1; stride <= powers.length; stride++) yield labelled(axis, thinned(stride));
  } else {
    for (const count of counts) yield evenTicks(axis, domain, count);
  }
}

/** The densest ticks, about `most` at most, of which each two neighbours are `apart`. */
export function chooseTicks(
  axis: Axis,
  domain: Domain,
  most: number,
  apart: (a: Tick, b: Tick) => boolean,
): Tick[] {
  for (const ticks of candidates(axis, domain, most)) {
    if (ticks.every((tick, i) => i === 0 || apart(ticks[i - 1], tick))) return ticks;
  }
  return [];
}
