import { formatNumber } from '@qanat/figures';
import {
  annualPeaks,
  calmerYearStart,
  floodsByMonth,
  measureFloods,
  peaksOver,
  summariseSeries,
  thresholdForRate,
  waterYearLabel,
  type AnnualPeaks,
  type Flood,
  type FlowRecord,
} from '@qanat/hydro';
import { InputError, type Warning } from '@qanat/stats';
import type { FloodEvents } from './flood-events.js';
import type { FloodEventOptions } from './options.js';
import { counted, listed, monthName } from '../study/wording.js';

/** A short record is asked for about this many floods, but for no more a year than are floods. */
const FALLBACK = { events: 30, leastPerYear: 2, usualMostPerYear: 6, mostPerYear: 12 };

export interface Selection extends Pick<
  FloodEvents,
  'method' | 'threshold' | 'leftOutYears' | 'meanInterarrivalYears'
> {
  floods: Flood[];
  warnings: Warning[];
}

const countComplete = ({ floods }: Selection) => floods.filter((flood) => flood.complete).length;

function annualWarnings(record: FlowRecord, found: AnnualPeaks, startMonth: number): Warning[] {
  const warnings: Warning[] = [];
  const warnOfYears = (code: string, years: number[], message: (names: string) => string) => {
    const names = listed(years.map((year) => waterYearLabel(year, startMonth)));
    if (years.length > 0) warnings.push({ code, message: message(names) });
  };
  warnOfYears(
    'YEARS_LEFT_OUT',
    found.leftOut.map(({ waterYear }) => waterYear),
    (names) => `Water years with over 10% missing or outside the record are left out: ${names}.`,
  );
  warnOfYears(
    'YEARS_WITHOUT_FLOOD',
    found.floodless.map(({ waterYear }) => waterYear),
    (names) => `No flood peaked in ${names}. The mean time between floods allows for that.`,
  );
  warnOfYears(
    'FLOOD_ACROSS_YEARS',
    found.carriedOver,
    (names) =>
      `The highest flow of ${names} belongs to a flood that peaked in a neighbouring water ` +
      "year, so the year's own largest flood stands in its place.",
  );
  const calmer = calmerYearStart(floodsByMonth(record), startMonth);
  if (calmer !== null) {
    warnings.push({
      code: 'WATER_YEAR_IN_FLOOD_SEASON',
      message:
        `The water year starts in ${monthName(startMonth)}, inside this river's flood season, ` +
        `so one season can supply two annual maxima. Start it in ${monthName(calmer)} ` +
        `(month ${calmer}), when floods are rarest.`,
    });
  }
  return warnings;
}

function annualSelection(record: FlowRecord, options: FloodEventOptions): Selection {
  const found = annualPeaks(record, options.waterYearStart);
  return {
    method: 'annual-maxima',
    threshold: null,
    floods: measureFloods(record, found.peaks, options.baseflow),
    meanInterarrivalYears: (found.peaks.length + found.floodless.length) / found.peaks.length,
    leftOutYears: [
      ...found.leftOut.map((year) => ({ ...year, reason: 'gaps' as const })),
      ...found.floodless.map((year) => ({ ...year, reason: 'no-flood' as const })),
    ].sort((a, b) => a.waterYear - b.waterYear),
    warnings: annualWarnings(record, found, options.waterYearStart),
  };
}

function thresholdSelection(
  record: FlowRecord,
  threshold: number,
  options: FloodEventOptions,
): Selection {
  const { series, observedYears } = record;
  const peaks = peaksOver(record, threshold);
  const { max, mean } = summariseSeries(series);
  if (peaks.length === 0) {
    throw new InputError(
      'THRESHOLD_TOO_HIGH',
      `No flow of "${series.name}" exceeds ${formatNumber(threshold)} m³/s: its highest is ` +
        `${formatNumber(max)} m³/s. Lower the threshold, or ask for a number of floods a year.`,
      { option: 'threshold' },
    );
  }
  const ordinary = peaks.filter((peak) => series.values[peak] < (mean ?? 0)).length;
  const tooLow = {
    code: 'THRESHOLD_TOO_LOW',
    message:
      `The river's mean flow of ${formatNumber(mean)} m³/s is above ${ordinary} of the ` +
      `${counted(peaks.length, 'peak')}, which are hardly floods. Take fewer floods.`,
  };
  return {
    method: 'peaks-over-threshold',
    threshold,
    floods: measureFloods(record, peaks, options.baseflow),
    meanInterarrivalYears: observedYears / peaks.length,
    leftOutYears: [],
    warnings: ordinary > 0 ? [tooLow] : [],
  };
}

function rateSelection(record: FlowRecord, perYear: number, options: FloodEventOptions): Selection {
  const selection = thresholdSelection(record, thresholdForRate(record, perYear), options);
  if (selection.floods.length < Math.round(perYear * record.observedYears)) {
    selection.warnings.push({
      code: 'FEWER_FLOODS_THAN_ASKED',
      message:
        `The record holds only ${formatNumber(1 / selection.meanInterarrivalYears)} independent ` +
        `peaks a year, not ${perYear}. All of them are taken.`,
    });
  }
  return selection;
}

function shortRecordSelection(
  record: FlowRecord,
  options: FloodEventOptions,
  { annualCount, minimumEvents }: { annualCount: number; minimumEvents: number },
): Selection {
  const wanted = Math.round(FALLBACK.events / record.observedYears);
  let perYear = Math.max(FALLBACK.leastPerYear, Math.min(FALLBACK.usualMostPerYear, wanted));
  let selection = rateSelection(record, perYear, options);
  while (countComplete(selection) < minimumEvents && perYear < FALLBACK.mostPerYear) {
    selection = rateSelection(record, ++perYear, options);
  }
  selection.warnings.unshift({
    code: 'SWITCHED_TO_THRESHOLD',
    message:
      `The record gives ${counted(annualCount, 'complete annual flood')} and a fit needs ` +
      `${minimumEvents}, so the ${counted(selection.floods.length, 'independent peak')} above ` +
      `${formatNumber(selection.threshold)} m³/s are used instead. ` +
      'Set the floods a year or a threshold to choose for yourself.',
  });
  return selection;
}

/** The floods that the options ask for. */
export function selectFloods(
  record: FlowRecord,
  options: FloodEventOptions,
  minimumEvents: number,
): Selection {
  const { perYear, threshold } = options;
  if (perYear !== undefined && threshold !== undefined) {
    throw new InputError(
      'CONFLICTING_OPTIONS',
      'A threshold and a number of floods a year were both given, and each sets the other. ' +
        'Give one of them.',
      { option: 'threshold' },
    );
  }
  if (threshold !== undefined) return thresholdSelection(record, threshold, options);
  if (perYear !== undefined) return rateSelection(record, perYear, options);

  const annual = annualSelection(record, options);
  const annualCount = countComplete(annual);
  if (annualCount < minimumEvents) {
    return shortRecordSelection(record, options, { annualCount, minimumEvents });
  }
  if (annual.floods.length === 0) {
    throw new InputError(
      'NO_COMPLETE_YEAR',
      `"${record.series.name}" has no water year from ${monthName(options.waterYearStart)} with ` +
        'a flood and at least 90% of its values, so it gives no annual maximum. ' +
        'Ask for a number of floods a year or a threshold, or use a longer record.',
    );
  }
  return annual;
}
