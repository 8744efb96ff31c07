import { formatCell, formatNumber } from '@qanat/figures';
import { stepLabel, variableNames, variables, type Step, type Variable } from '@qanat/hydro';

const moment = new Intl.DateTimeFormat('en-GB', { dateStyle: 'medium', timeStyle: 'short' });

/** When something was done, in the reader's time zone. */
export const formatMoment = (iso: string) => moment.format(new Date(iso));

/** A time in a record's own clock. */
export const formatRecordTime = (iso: string | null) => formatCell(iso);

/** The days that a record spans. */
export const formatPeriod = ({ first, last }: { first: string | null; last: string | null }) =>
  first && last ? `${first.slice(0, 10)} to ${last.slice(0, 10)}` : 'No values';

export const formatCount = (count: number) => formatNumber(count, 'integer');

export const countOf = (count: number, one: string, many = `${one}s`) =>
  `${formatCount(count)} ${count === 1 ? one : many}`;

export const withUnit = (value: number | null, unit: string | null) =>
  value === null || !unit ? formatNumber(value) : `${formatNumber(value)} ${unit}`;

/** `waterYearStart` and `water_year_start` as words. */
export function humanize(name: string): string {
  const words = name.replace(/([a-z])([A-Z])(?=[a-z])/g, (_, a, b) => `${a} ${b.toLowerCase()}`);
  return words.charAt(0).toUpperCase() + words.slice(1).replaceAll('_', ' ');
}

export const variableLabel = (variable: Variable | null) =>
  variable ? variables[variable].label : 'Not stated';

export const formatStep = (step: string) => humanize(stepLabel(step as Step));

export const matchesSearch = (search: string, ...texts: (string | null | undefined)[]) =>
  search
    .toLowerCase()
    .split(/\s+/)
    .every((word) => texts.some((text) => text?.toLowerCase().includes(word)));

export const variableChoices = [
  { value: '', label: variableLabel(null) },
  ...variableNames.map((value) => ({ value, label: variableLabel(value) })),
];

/** The share of a record's steps that have no value. */
export const missingShare = ({ count, missing }: { count: number; missing: number }) =>
  missing === 0 ? 0 : missing / (count + missing);

/** A record's name, with its station's where that says more: a column is often only a code. */
export const recordName = ({
  name,
  station,
}: {
  name: string;
  station: { name: string } | null;
}) => (station && !name.includes(station.name) ? `${name} · ${station.name}` : name);
