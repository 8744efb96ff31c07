import { formatYears, type Table } from '@qanat/figures';
import { RECOVERY_HORIZON } from '../../drought/present/region-tables.js';
import {
  classLabel,
  droughtIndexLabel,
  readableMonth,
  TWO_DECIMALS,
} from '../../drought/present/wording.js';
import { indexReader, isLocated } from '../../drought/result.js';
import { listed } from '../../study/index.js';
import type { Analysis, Area } from '../analyse-region.js';
import { againstNormal, areaRain, type WaterYear } from '../water-year.js';
import type { WorstStation } from '../worst-stations.js';
import { leadLabel } from './wording.js';

function rangeOf({ rating }: WorstStation): string | null {
  if (!rating?.interval) return null;
  const { lower, upper } = rating.interval;
  return upper === null
    ? `over ${formatYears(lower)}`
    : `${formatYears(lower)} to ${formatYears(upper)}`;
}

export function worstTable(analysis: Analysis, worst: WorstStation[]): Table {
  return {
    kind: 'table',
    id: 'worst-stations',
    title: 'The driest stations',
    caption:
      'The return period is that of a drought at least as long and as severe as this one so far; a dash means that the record cannot give one. ' +
      `The rain to recover is the total over the next ${RECOVERY_HORIZON} months that brings the Gaussian JDI back to 0.`,
    columns: [
      { key: 'name', label: 'Station' },
      { key: 'value', label: leadLabel(analysis), format: TWO_DECIMALS },
      { key: 'state', label: 'Class' },
      { key: 'duration', label: 'Dry for', unit: 'months' },
      { key: 'severity', label: 'Severity', format: { decimals: 1 } },
      { key: 'returnPeriod', label: 'Return period', unit: 'years', format: 'years' },
      { key: 'range', label: '90% interval', unit: 'years' },
      { key: 'rain', label: 'Rain to recover', unit: 'mm', format: 'integer' },
      { key: 'normal', label: 'Normal rain', unit: 'mm', format: 'integer' },
      { key: 'chance', label: 'Chance to recover', format: 'percent' },
    ],
    rows: worst.map((one) => ({
      cells: {
        name: one.station.name,
        value: one.value,
        state: classLabel(analysis.scheme, one.value),
        duration: one.drought.duration,
        severity: one.drought.severity,
        returnPeriod: one.rating?.and ?? null,
        range: rangeOf(one),
        rain: one.recovery?.rain ?? null,
        normal: one.recovery?.normal ?? null,
        chance: one.recovery?.chance ?? null,
      },
    })),
  };
}

export interface DataFault {
  name: string;
  lastReport: string | null;
  fault: string;
  /** It has a usable record, which stops before the month shown. */
  isLate: boolean;
}

/** Every station that the bulletin lacks in whole or in part. */
export function dataFaults({ request, result, reportedUntil, now }: Analysis): DataFault[] {
  const faults = result.stations.flatMap((station, i): DataFault[] => {
    const last = reportedUntil[i];
    const isLate = last !== undefined && last < result.latestMonth;
    const lacking = result.indexKeys.filter((key) => indexReader(station, key)(now) === null);
    const fault = [
      station.reason && `Left out. ${station.reason}`,
      isLate && 'Late: the land nearest to it has no data.',
      !isLocated(station) && 'No position: left out of maps and shares of area.',
      lacking.length > 0 &&
        `Missing values leave it without ${listed(lacking.map(droughtIndexLabel))}.`,
    ].find(Boolean);
    const lastReport = last ? readableMonth(last, request.calendar) : null;
    return fault ? [{ name: station.name, lastReport, fault, isLate }] : [];
  });
  const unrecorded = request.region.unrecorded.map((name) => ({
    name,
    lastReport: null,
    fault: 'Left out. It has no rain record.',
    isLate: false,
  }));
  return [...faults, ...unrecorded].sort((a, b) => Number(b.isLate) - Number(a.isLate));
}

export const faultsTable = (faults: DataFault[]): Table => ({
  kind: 'table',
  id: 'late-stations',
  title: 'Stations that are late or missing',
  columns: [
    { key: 'name', label: 'Station' },
    { key: 'lastReport', label: 'Last report' },
    { key: 'fault', label: 'What is lacking' },
  ],
  rows: faults.map(({ isLate, ...cells }) => ({ cells })),
  visibleRows: 20,
});

export function waterYearTable(waterYear: WaterYear, areas: Area[]): Table {
  return {
    kind: 'table',
    id: 'water-year',
    title: 'Rain in the water year so far',
    columns: [
      { key: 'name', label: 'Area' },
      { key: 'fallen', label: 'Rain', unit: 'mm', format: 'integer' },
      { key: 'normal', label: 'Normal', unit: 'mm', format: 'integer' },
      { key: 'share', label: 'Of normal', unit: '%', format: 'integer' },
      { key: 'coverage', label: 'Area with data', unit: '%', format: 'integer' },
    ],
    rows: areas.map((area, i) => {
      const rain = areaRain(waterYear, area);
      const { share, ...totals } = againstNormal(rain);
      const percents = { share: share && 100 * share, coverage: 100 * (rain?.coverage ?? 0) };
      return {
        cells: { name: area.name, ...totals, ...percents },
        ...(i === 0 && { tone: 'chosen' as const }),
      };
    }),
    visibleRows: 40,
  };
}
