import { formatNumber, type Chart, type Table } from '@qanat/figures';
import {
  evenlySpacedRows,
  monthlyAnomalies,
  takeValues,
  type SeasonalDependence,
} from '@qanat/stats';
import { capitalised } from '../study/index.js';
import { SIGNIFICANCE } from '../common/thresholds.js';

export const MOST_POINTS_DRAWN = 1500;
const FEWEST_YEARS = 3;

interface Quantity {
  label: string;
  unit: string | null;
}

/** Whether rows span months and years enough for a seasonal cycle to be told from the weather. */
export function hasSeasons(years: number[], months: Uint8Array): boolean {
  const monthCount = new Set(months).size;
  const visits = new Set(years.map((year, row) => 12 * year + months[row])).size;
  return monthCount > 1 && visits >= FEWEST_YEARS * monthCount;
}

const shown = (tau: number) => formatNumber(tau, { decimals: 2 });

/** Whether the cycle accounts for most of τ, or gives it the other sign. */
export const isMostlySeasonal = ({ tau, tauWithoutSeason }: SeasonalDependence): boolean =>
  Math.abs(tau) >= 0.2 && tauWithoutSeason / tau < 0.5;

export function seasonalSentence(first: string, second: string, found: SeasonalDependence): string {
  const { tau, tauWithoutSeason, pValueWithoutSeason } = found;
  const verdict = isMostlySeasonal(found)
    ? ': most of their link is the season that they share'
    : '';
  const doubt = pValueWithoutSeason >= SIGNIFICANCE ? ', which could be chance' : '';
  return (
    `Kendall’s τ of ${first} and ${second} is ${shown(tau)} with the seasonal cycle and ` +
    `${shown(tauWithoutSeason)} without it${doubt}${verdict}.`
  );
}

export function seasonalTable(pairs: { name: string; found: SeasonalDependence }[]): Table {
  return {
    kind: 'table',
    id: 'seasonal-dependence',
    title: 'Dependence with and without the seasonal cycle',
    caption:
      'The cycle is taken out by subtracting each calendar month’s mean from both variables.',
    columns: [
      { key: 'name', label: 'Pair' },
      { key: 'tau', label: 'τ as observed', format: { decimals: 2 } },
      { key: 'tauWithoutSeason', label: 'τ without the cycle', format: { decimals: 2 } },
      {
        key: 'pValueWithoutSeason',
        label: 'p without the cycle',
        format: 'p-value',
        help: 'Against no dependence, allowing for serial correlation.',
      },
    ],
    rows: pairs.map(({ name, found }) => ({ cells: { name: capitalised(name), ...found } })),
  };
}

/** The two variables against each other, as observed and as departures from the month's mean. */
export function seasonalCharts(
  quantities: Quantity[],
  columns: number[][],
  calendarMonths: number[],
  idPrefix: string,
): Chart[] {
  const months = Uint8Array.from(calendarMonths);
  const rows = evenlySpacedRows(months.length, MOST_POINTS_DRAWN);
  const observed = columns.map((values) => Float64Array.from(values));
  const scatter = (values: Float64Array[], suffix: string) => {
    const [x, y] = values.map((column) => Array.from(takeValues(column, rows)));
    const axes = quantities.map(({ label, unit }) => ({
      label: capitalised(label) + suffix,
      unit,
    }));
    return {
      kind: 'chart' as const,
      x: axes[0],
      y: axes[1],
      layers: [{ type: 'points', colour: 'primary', opacity: 0.45, size: 2.5, x, y } as const],
    };
  };
  const departures = observed.map((values) => monthlyAnomalies(values, months));
  return [
    { ...scatter(observed, ''), id: `${idPrefix}-with-season`, title: 'With the seasonal cycle' },
    {
      ...scatter(departures, ' less its month’s mean'),
      id: `${idPrefix}-without-season`,
      title: 'Without it',
    },
  ];
}
