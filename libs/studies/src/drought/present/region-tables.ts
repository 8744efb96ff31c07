import type { Table, TableColumn } from '@qanat/figures';
import {
  classSchemes,
  inDrought,
  monthNumber,
  severityCoverageIndex,
  tallyClasses,
  type ClassScheme,
  type ClassTally,
} from '@qanat/hydro';
import { mean } from '@qanat/stats';
import { summariseDroughtModels } from '../joint-models/index.js';
import {
  indexReader,
  isAnalysed,
  lastReported,
  readingsOf,
  type StationDrought,
} from '../result.js';
import { areaHistory, monthInView, type RegionView } from './region-view.js';
import {
  classLabel,
  droughtIndexLabel,
  droughtRange,
  readableMonth,
  TWO_DECIMALS,
  type DroughtReport,
} from './wording.js';

export const RECOVERY_HORIZON = 6;

/** A station in the latest month. A record that ends before it says nothing of the present. */
export function stationState({ result, options }: DroughtReport, station: StationDrought) {
  const reading = indexReader(station, result.eventIndex)(monthNumber(result.latestMonth));
  const isCurrent = isAnalysed(station) && lastReported(station) >= result.latestMonth;
  const drought = isCurrent ? station.events.find(({ ongoing }) => ongoing) : undefined;
  const step = drought && station.recovery?.steps.find(({ months }) => months === RECOVERY_HORIZON);
  const models = station.models && summariseDroughtModels(station.models);
  return {
    name: station.name,
    value: typeof reading === 'number' ? reading : null,
    state: isAnalysed(station)
      ? classLabel(classSchemes[options.classes], reading)
      : 'Not analysed',
    droughtMonths: drought?.duration ?? null,
    severity: drought?.severity ?? null,
    returnPeriod: (drought && models?.ongoing?.returnPeriod) ?? null,
    recoveryRain: step?.rain ?? null,
    recoveryChance: step?.chance ?? null,
    severityMargin: models?.margins.severity ?? null,
    durationMargin: models?.margins.duration ?? null,
    interarrivalMargin: models?.margins.interarrival ?? null,
    pairCopula: models?.copulas.severityDuration ?? null,
    trivariateCopula: models?.copulas.trivariate ?? null,
    reason: station.reason,
  };
}

const modelColumns: TableColumn[] = [
  {
    key: 'returnPeriod',
    label: 'Return period',
    unit: 'years',
    format: 'years',
    help: 'Of a drought at least as severe and as long as this one so far.',
  },
  {
    key: 'recoveryRain',
    label: 'Rain to recover',
    unit: 'mm',
    format: 'integer',
    help: `The total over the next ${RECOVERY_HORIZON} months that brings the Gaussian JDI back to 0.`,
  },
  { key: 'recoveryChance', label: 'Its chance', format: 'percent' },
  { key: 'severityMargin', label: 'Severity margin' },
  { key: 'durationMargin', label: 'Duration margin' },
  { key: 'interarrivalMargin', label: 'Inter-arrival margin' },
  { key: 'pairCopula', label: 'Copula', help: 'Of severity and duration.' },
  { key: 'trivariateCopula', label: 'Copula of all three' },
];

export function stationsTable(report: DroughtReport): Table {
  const { stations, eventIndex, latestMonth, calendar } = report.result;
  const rows = stations
    .map((station) => ({ station, cells: stationState(report, station) }))
    .sort((a, b) => (a.cells.value ?? Number.MAX_VALUE) - (b.cells.value ?? Number.MAX_VALUE));
  return {
    kind: 'table',
    id: 'stations',
    title: `Stations in ${readableMonth(latestMonth, calendar)}`,
    caption: `The driest first, in ${classSchemes[report.options.classes].label}.${report.options.indicesOnly ? '' : ` Recovery is over the next ${RECOVERY_HORIZON} months.`}`,
    columns: [
      { key: 'name', label: 'Station' },
      { key: 'value', label: droughtIndexLabel(eventIndex), format: TWO_DECIMALS },
      { key: 'state', label: 'State' },
      {
        key: 'droughtMonths',
        label: 'Drought so far',
        unit: 'months',
        help: 'The length of the run below the threshold that is under way.',
      },
      { key: 'severity', label: 'Severity', format: { decimals: 1 } },
      ...(report.options.indicesOnly ? [] : modelColumns),
      ...(stations.every(isAnalysed) ? [] : [{ key: 'reason', label: 'Why not analysed' }]),
    ],
    rows: rows.map(({ station, cells }) =>
      isAnalysed(station) ? { cells, page: station.id } : { cells, tone: 'muted' },
    ),
    visibleRows: 12,
  };
}

/** The top left corner of the table of stations, which fits a terminal or a printed page. */
export function driestStationsTable({ columns, rows }: Table): Table {
  const corner = { columns: columns.slice(0, 6), rows: rows.slice(0, 8) };
  return {
    kind: 'table',
    id: 'driest-stations',
    title: 'Driest stations',
    ...corner,
    inSummary: true,
  };
}

export const classColumns = (
  { classes }: ClassScheme,
  format: TableColumn['format'],
): TableColumn[] => [
  ...classes.map(({ label }, i) => ({ key: `class${i}`, label, format })),
  { key: 'drySeason', label: 'Dry season', format },
  { key: 'noData', label: 'No data', format },
];

export const classCells = ({ classes, ...blank }: ClassTally) => ({
  ...Object.fromEntries(classes.map((amount, i) => [`class${i}`, amount])),
  ...blank,
});

export function classCountsTable({ result, options }: DroughtReport): Table {
  const scheme = classSchemes[options.classes];
  return {
    kind: 'table',
    id: 'months-in-class',
    title: `Months in each class of ${droughtIndexLabel(result.eventIndex)}`,
    caption: `${scheme.label}, over each station's record.`,
    columns: [
      { key: 'name', label: 'Station' },
      { key: 'droughts', label: 'Droughts' },
      ...classColumns(scheme, 'integer'),
    ],
    rows: result.stations.filter(isAnalysed).map((station) => ({
      page: station.id,
      cells: {
        name: station.name,
        droughts: station.events.length,
        ...classCells(tallyClasses(scheme, readingsOf(station, result.eventIndex))),
      },
    })),
    visibleRows: 12,
  };
}

export function districtsTable({ result, options }: DroughtReport): Table {
  const { stations, eventIndex, latestMonth, calendar, region } = result;
  const scheme = classSchemes[options.classes];
  const readings = stations.map((station) =>
    indexReader(station, eventIndex)(monthNumber(latestMonth)),
  );
  const rows = (region?.districts ?? []).map(({ name, weights }) => ({
    name,
    coverage: severityCoverageIndex(tallyClasses(classSchemes.usdm, readings, weights)),
    ...classCells(tallyClasses(scheme, readings, weights)),
  }));
  return {
    kind: 'table',
    id: 'districts',
    title: `Districts in ${readableMonth(latestMonth, calendar)}`,
    caption: `Share of each district's area by ${droughtIndexLabel(eventIndex)}, in ${scheme.label}.`,
    columns: [
      { key: 'name', label: 'District' },
      {
        key: 'coverage',
        label: 'Severity and coverage',
        format: 'integer',
        help: 'From 0 (no drought) to 500 (all in exceptional drought).',
      },
      ...classColumns(scheme, 'percent'),
    ],
    rows: rows.sort((a, b) => b.coverage - a.coverage).map((cells) => ({ cells })),
    visibleRows: 12,
  };
}

/** Whole years with data for most of the region, by their mean share in drought, the worst first. */
export function driestYears(view: RegionView) {
  const scheme = classSchemes[view.opening.scheme];
  const years = new Map<number, { share: number; month: string }[]>();
  areaHistory(view, view.opening).forEach((tally, place) => {
    const { year, name } = monthInView(view, place);
    if (tally.noData < 0.5)
      years.set(year, [
        ...(years.get(year) ?? []),
        { share: inDrought(scheme, tally), month: name },
      ]);
  });
  return [...years]
    .filter(([, months]) => months.length === 12)
    .map(([year, months]) => {
      const worst = months.reduce((a, b) => (b.share > a.share ? b : a));
      return {
        year: String(year),
        share: mean(months.map(({ share }) => share)),
        worstMonth: worst.month,
        worstShare: worst.share,
      };
    })
    .sort((a, b) => b.share - a.share);
}

export function yearsTable(view: RegionView): Table {
  const { index, scheme } = view.opening;
  return {
    kind: 'table',
    id: 'driest-years',
    title: 'Years of widest drought',
    caption: `By the share of the ${view.basemap ? 'area' : 'stations'} with ${droughtIndexLabel(index)} at ${droughtRange(classSchemes[scheme])}.`,
    columns: [
      { key: 'year', label: 'Year' },
      { key: 'share', label: 'Mean share in drought', format: 'percent' },
      { key: 'worstMonth', label: 'Worst month' },
      { key: 'worstShare', label: 'Share in that month', format: 'percent' },
    ],
    rows: driestYears(view).map((cells) => ({ cells })),
    visibleRows: 8,
  };
}
