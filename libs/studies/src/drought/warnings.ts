import { formatNumber } from '@qanat/figures';
import { ADVISED_DROUGHT_YEARS, monthNames } from '@qanat/hydro';
import type { Warning } from '@qanat/stats';
import { counted, listed } from '../study/index.js';
import type { StationJob } from './plan.js';
import { droughtIndexLabel, readableMonth, twoDecimals } from './present/wording.js';
import {
  isAnalysed,
  isLocated,
  lastReported,
  type DroughtResult,
  type StationDrought,
} from './result.js';

const warnIf = (holds: unknown, code: string, message: () => string): Warning[] =>
  holds ? [{ code, message: message() }] : [];

/** Where the indices reach the ends of their range, which they do at nearly every station. */
function rangeWarnings(stations: StationDrought[]): Warning[] {
  const limited = stations.flatMap((station) => Object.values(station.limited).flat()).length;
  const floors = stations.flatMap(({ jdiFloor }) => jdiFloor ?? []);
  const span = (values: number[], format: (value: number) => string) =>
    [...new Set([Math.min(...values), Math.max(...values)].map(format))].join(' to ');
  return [
    ...warnIf(
      limited,
      'INDEX_LIMITED',
      () =>
        `${counted(limited, 'index value')} lay beyond what the record can support, and ${limited === 1 ? 'was' : 'were'} held at the limit.`,
    ),
    ...warnIf(
      floors.length,
      'JDI_FLOOR',
      () =>
        `The empirical JDI has a floor at ${span(
          floors.map(({ value }) => value),
          twoDecimals,
        )}, and cannot rank the ` +
        `${span(
          floors.map(({ months }) => months),
          String,
        )} driest months${stations.length > 1 ? ' of each station' : ''}; the Gaussian JDI can.`,
    ),
  ];
}

export function stationWarnings(
  station: StationDrought,
  { calendar, options }: StationJob,
  noSpei: string | null,
): Warning[] {
  const { calibrationYears, incompleteMonths } = station;
  const unfitted = Object.entries(station.unfitted).flatMap(([key, months = []]) => {
    const names = months
      .filter(({ reason }) => reason !== 'dry-season')
      .map(({ month }) => monthNames[calendar][month - 1]);
    return names.length > 0
      ? [`${droughtIndexLabel(key)} in ${names.length === 12 ? 'any month' : listed(names)}`]
      : [];
  });
  return [
    ...warnIf(
      calibrationYears < ADVISED_DROUGHT_YEARS,
      'SHORT_RECORD',
      () =>
        `The indices are calibrated on ${formatNumber(Math.floor(10 * calibrationYears) / 10)} years of data. With fewer than ${ADVISED_DROUGHT_YEARS}, the extreme classes are uncertain.`,
    ),
    ...warnIf(noSpei, 'NO_SPEI', () => `${noSpei}`),
    ...warnIf(
      unfitted.length,
      'MONTH_NOT_FITTED',
      () =>
        `There is no ${unfitted.join('; no ')}, because the totals are too few or almost equal.`,
    ),
    ...warnIf(
      incompleteMonths.length,
      'INCOMPLETE_MONTHS',
      () =>
        `The rain of ${counted(incompleteMonths.length, 'month')} was scaled up for at most ${counted(options.maxMissingDays, 'missing day')}: ${listed(incompleteMonths)}.`,
    ),
    ...rangeWarnings([station]),
  ];
}

/** One warning for each kind of doubt, in the words of the first station that has it. */
function gathered(stations: StationDrought[]): Warning[] {
  const byCode = new Map<string, { message: string; names: Set<string> }>();
  for (const { name, warnings } of stations) {
    for (const { code, message } of warnings) {
      const entry = byCode.get(code) ?? { message, names: new Set() };
      byCode.set(code, entry);
      entry.names.add(name);
    }
  }
  return [...byCode].map(([code, { message, names }]) => {
    const [first, ...others] = names;
    const also = others.length > 3 ? `${others.length} other stations` : listed(others);
    return {
      code,
      message: `${first}: ${message}${others.length > 0 ? ` Likewise at ${also}.` : ''}`,
    };
  });
}

export function regionWarnings({ stations, latestMonth, calendar }: DroughtResult): Warning[] {
  if (stations.length === 1) return stations[0].warnings;
  const analysed = stations.filter(isAnalysed);
  const namesOf = (some: StationDrought[]) => listed(some.map(({ name }) => name));
  const ofRange = rangeWarnings(analysed);
  const unplaced = analysed.filter((station) => !isLocated(station));
  const late = analysed.filter((station) => lastReported(station) < latestMonth);
  return [
    ...stations.flatMap(({ name, reason }) =>
      warnIf(reason, 'STATION_NOT_ANALYSED', () => `${name} was not analysed. ${reason}`),
    ),
    ...warnIf(
      late.length,
      'STATIONS_LATE',
      () =>
        `The record ends before ${readableMonth(latestMonth, calendar)} at ${namesOf(late)}, so the state there is unknown.`,
    ),
    ...warnIf(unplaced.length, 'NO_POSITION', () =>
      unplaced.length === analysed.length
        ? 'No station has a position, so there is no map. Give latitudes and longitudes in a stations file, or type them in.'
        : `Maps and shares of area leave out ${namesOf(unplaced)}, for lack of a position.`,
    ),
    ...gathered(analysed).filter(({ code }) => !ofRange.some((warning) => warning.code === code)),
    ...ofRange,
  ];
}
