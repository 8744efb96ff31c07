import { formatNumber, formatYears, type Chart, type Section, type Widget } from '@qanat/figures';
import {
  copulaLabel,
  distributionLabel,
  mapTriple,
  trivariateLabel,
  type Triple,
} from '@qanat/stats';
import { describeYearRange } from '../../joint/present/period-table.js';
import { droughtContourCharts, type DroughtContourKind } from './contours.js';
import type { DroughtModels, OngoingRating } from './models.js';
import { CONFIDENCE } from './ongoing.js';
import { pairRatings, tripleRatings } from './ratings.js';
import { droughtSlicer } from './slices.js';
import { marginTables, pairTables, ratingTable, trivariateTable } from './tables.js';
import { describeSize, interarrivalRemark } from './wording.js';

export interface DroughtCalculator {
  models: DroughtModels;
  charts: [DroughtContourKind, Chart][];
  /** The severity, duration and inter-arrival time shown first. */
  start: Triple<number>;
}

function describeOngoing({ and, interval }: OngoingRating): string {
  if (and === null)
    return 'The drought under way is too far beyond the record to be given a return period.';
  const range = interval
    ? ` (${formatNumber(CONFIDENCE, 'percent')} interval ${describeYearRange(interval)})`
    : '';
  return `A drought at least as severe and as long as the one under way has a return period of ${formatYears(and)} years${range}.`;
}

/** The chosen models by name, and the return period so far of the drought under way. */
export function summariseDroughtModels({ margins, pairs, trivariate, ongoing }: DroughtModels) {
  const [severity, duration, interarrival] = mapTriple(margins, ({ model }) =>
    distributionLabel(model.distribution),
  );
  const [severityDuration, severityInterarrival, durationInterarrival] = mapTriple(
    pairs,
    ({ fits }) => copulaLabel(fits[0]),
  );
  return {
    margins: { severity, duration, interarrival },
    copulas: {
      severityDuration,
      severityInterarrival,
      durationInterarrival,
      trivariate: trivariateLabel(trivariate.fits[0]),
    },
    ongoing: ongoing && {
      ...ongoing,
      returnPeriod: ongoing.and,
      finding: describeOngoing(ongoing),
    },
  };
}

/** The most severe drought whose inter-arrival time is known. */
function worstOnRecord({ droughts: { severity, duration, interarrival } }: DroughtModels) {
  const rows = interarrival.flatMap((months, row): Triple<number>[] =>
    months === null ? [] : [[severity[row], duration[row], months]],
  );
  return rows.reduce((worst, row) => (row[0] > worst[0] ? row : worst));
}

function calculator(models: DroughtModels): Widget<DroughtCalculator> {
  const { ongoing, droughts } = models;
  const worst = worstOnRecord(models);
  const size = ongoing ?? { severity: worst[0], duration: worst[1] };
  const breaks = droughts.interarrival
    .flatMap((months, row) => (months === null ? [] : [months - droughts.duration[row]]))
    .sort((a, b) => a - b);
  const usualBreak = breaks[Math.floor(breaks.length / 2)];
  const charts = droughtContourCharts(models);
  const subject = `${ongoing ? 'The drought under way' : 'The worst drought'}: ${describeSize(size)}`;
  return {
    kind: 'widget',
    name: 'drought-calculator',
    data: {
      models,
      charts,
      start: ongoing ? [size.severity, size.duration, size.duration + usualBreak] : worst,
    },
    fallback: [
      ...charts.map(([, chart]) => chart),
      ratingTable('drought-return-periods', subject, pairRatings(models, size)),
      {
        ...ratingTable(
          'drought-return-periods-three',
          `The worst drought by all three: ${describeSize({ severity: worst[0], duration: worst[1] })}, the next after ${worst[2]}`,
          tripleRatings(models, worst),
        ),
        caption: interarrivalRemark(worst[1], worst[2]) ?? undefined,
      },
    ],
  };
}

function slices(models: DroughtModels): Widget<DroughtModels> {
  const { median, high, chart } = droughtSlicer(models);
  const fallback = [...new Set([median, high])].map(chart);
  return { kind: 'widget', name: 'drought-slices', data: models, fallback };
}

export function presentDroughtModels(models: DroughtModels): Section[] {
  const { ongoing, droughts, interarrivalYears, impossibleShare } = models;
  const basis = `The models rest on ${droughts.severity.length} complete droughts; one begins every ${formatNumber(12 * interarrivalYears, { decimals: 1 })} months on average.`;
  const caveat =
    'Inter-arrival time runs from the start of a drought to the start of the next, so it contains ' +
    'the duration. Part of their dependence is built in, and a long one is no harm in itself. A ' +
    `copula cannot keep that order: ${formatNumber(impossibleShare, 'percent')} of this model’s droughts outlast their ` +
    'own inter-arrival time. Judge how rare a drought is by its severity and duration.';
  return [
    {
      id: 'return-periods',
      title: 'Return periods',
      lead: ongoing ? `${describeOngoing(ongoing)} It can only grow rarer. ${basis}` : basis,
      blocks: [calculator(models), slices(models), { kind: 'text', text: caveat }],
    },
    {
      id: 'joint-models',
      title: 'Joint models',
      lead: 'Whole months are treated as intervals, so no tie is broken and no choice hangs on a seed.',
      blocks: [trivariateTable(models), ...pairTables(models), ...marginTables(models)],
    },
  ];
}
