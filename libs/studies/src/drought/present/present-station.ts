import {
  formatNumber,
  formatYears,
  type KeyFigure,
  type Presentation,
  type Section,
} from '@qanat/figures';
import { classSchemes, monthNumber } from '@qanat/hydro';
import { counted } from '../../study/index.js';
import { presentDroughtModels, summariseDroughtModels } from '../joint-models/index.js';
import { indexReader, lastReported, type StationDrought } from '../result.js';
import { describeMethod } from './method.js';
import { RECOVERY_HORIZON } from './region-tables.js';
import { indexChart, kendallChart, recoveryCharts, windowHeatMap } from './station-charts.js';
import {
  eventsTable,
  indexClassesTable,
  latestIndicesTable,
  recoveryTable,
  severestFirst,
} from './station-tables.js';
import {
  classLabel,
  droughtIndexLabel,
  readableMonth,
  twoDecimals,
  type DroughtReport,
} from './wording.js';

type Summary = { finding: string; figure: KeyFigure }[];

const oneDecimal = (value: number) => formatNumber(value, { decimals: 1 });

/** A file of one station often calls its column by the variable alone. */
const placeName = ({ name }: StationDrought) =>
  /^(precipitation|precip|prcp|rain|rainfall)$/i.test(name) ? 'the station' : name;

function stateNow({ result, options }: DroughtReport, station: StationDrought): Summary {
  const last = lastReported(station);
  const month = readableMonth(last, result.calendar);
  const reading = indexReader(station, result.eventIndex)(monthNumber(last));
  const state = classLabel(classSchemes[options.classes], reading);
  const label = droughtIndexLabel(result.eventIndex);
  const value = twoDecimals(typeof reading === 'number' ? reading : null);
  const stale = last < result.latestMonth ? ', where its record ends' : '';
  const said =
    typeof reading === 'number'
      ? `${label} at ${placeName(station)} was ${value}`
      : `there was no ${label} at ${placeName(station)}`;
  return [
    {
      finding: `In ${month}${stale}, ${said}: ${state.replace(/^[A-Z](?!\d)/, (first) => first.toLowerCase())}.`,
      figure: { label, value, detail: `${state}, ${month}` },
    },
  ];
}

function droughtNow({ result }: DroughtReport, { events }: StationDrought): Summary {
  const ranked = severestFirst(events);
  const rank = ranked.findIndex(({ ongoing }) => ongoing);
  if (rank < 0) return [];
  const { start, duration, severity } = ranked[rank];
  const since = readableMonth(start, result.calendar);
  const place =
    rank === 0
      ? 'no earlier drought was as severe'
      : `${rank} of the ${events.length - 1} earlier droughts ${rank === 1 ? 'was' : 'were'} more severe`;
  return [
    {
      finding: `The drought under way began in ${since} and has a severity of ${oneDecimal(severity)} so far; ${place}.`,
      figure: {
        label: 'Drought so far',
        value: counted(duration, 'month'),
        detail: `since ${since}`,
      },
    },
  ];
}

function rarity({ models }: StationDrought): Summary {
  const ongoing = models && summariseDroughtModels(models).ongoing;
  if (!ongoing) return [];
  const value =
    ongoing.returnPeriod === null
      ? 'Beyond the record'
      : `${formatYears(ongoing.returnPeriod)} years`;
  return [
    {
      finding: ongoing.finding,
      figure: { label: 'Its return period', value, detail: 'by severity and duration so far' },
    },
  ];
}

function modelSections({ models, modelsReason }: StationDrought): Section[] {
  if (models) return presentDroughtModels(models);
  return modelsReason
    ? [
        {
          id: 'joint-models',
          title: 'Joint models',
          blocks: [{ kind: 'text', text: modelsReason }],
        },
      ]
    : [];
}

function recoveryNeed({ recovery }: StationDrought): Summary {
  const step = recovery?.steps.find(({ months }) => months === RECOVERY_HORIZON);
  if (!recovery || recovery.index >= 0 || !step || step.rain === null) return [];
  const [rain, normal] = [step.rain, step.normal].map(
    (total) => `${formatNumber(total, 'integer')} mm`,
  );
  const chance = formatNumber(step.chance, 'percent');
  return [
    {
      finding: `To be back to normal in ${RECOVERY_HORIZON} months it needs ${rain} of rain, against a mean of ${normal}; the chance of that is ${chance}.`,
      figure: {
        label: 'Rain to recover',
        value: rain,
        detail: `in ${RECOVERY_HORIZON} months, chance ${chance}`,
      },
    },
  ];
}

function worstDrought({ result }: DroughtReport, { events }: StationDrought): Summary {
  return severestFirst(events)
    .slice(0, 1)
    .filter(({ ongoing }) => !ongoing)
    .map(({ start, duration, severity }) => {
      const from = readableMonth(start, result.calendar);
      return {
        finding: `The worst drought on record began in ${from} and lasted ${counted(duration, 'month')}, with a severity of ${oneDecimal(severity)}.`,
        figure: {
          label: 'Worst drought',
          value: from,
          detail: `${counted(duration, 'month')}, severity ${oneDecimal(severity)}`,
        },
      };
    });
}

function recoverySection({ result }: DroughtReport, { recovery }: StationDrought): Section[] {
  if (!recovery) return [];
  const lead =
    `The Gaussian JDI stood at ${twoDecimals(recovery.index)} in ${readableMonth(recovery.from, result.calendar)}. ` +
    `Each total ${recovery.index < 0 ? 'brings it to' : 'keeps it at'} 0 or above in half of the ways in which past years spread their rain over those months.`;
  return [
    {
      id: 'recovery',
      title: 'Recovery',
      lead,
      blocks: [...recoveryCharts(recovery.steps), recoveryTable(recovery.steps)],
    },
  ];
}

/** In a region, the run's own warnings give only the first station's words for each doubt. */
function doubtsSection({ result }: DroughtReport, { warnings }: StationDrought): Section[] {
  if (result.stations.length === 1 || warnings.length === 0) return [];
  return [
    {
      id: 'doubts',
      title: 'Doubts',
      blocks: warnings.map(({ message }) => ({ kind: 'text', text: message })),
    },
  ];
}

export function presentStation(report: DroughtReport, station: StationDrought): Presentation {
  const { eventIndex, indexKeys } = report.result;
  const summary = [
    ...stateNow(report, station),
    ...droughtNow(report, station),
    ...rarity(station),
    ...recoveryNeed(station),
    ...worstDrought(report, station),
  ];
  const others = indexKeys.filter(
    (key) => key !== eventIndex && station.indices[key].some((value) => value !== null),
  );
  return {
    title: `Drought at ${placeName(station)}`,
    findings: summary.map(({ finding }) => finding),
    keyFigures: summary.map(({ figure }) => figure),
    sections: [
      {
        id: 'record',
        title: 'The record',
        blocks: [indexChart(report, station, eventIndex), windowHeatMap(report, station)],
      },
      { id: 'droughts', title: 'Droughts', blocks: [eventsTable(station)] },
      ...recoverySection(report, station),
      ...modelSections(station),
      {
        id: 'indices',
        title: 'Indices',
        blocks: [
          latestIndicesTable(report, station),
          ...others.map((key) => indexChart(report, station, key)),
          ...kendallChart(station),
          indexClassesTable(report, station),
        ],
      },
      ...doubtsSection(report, station),
    ],
    method: describeMethod(report, [station]),
  };
}
