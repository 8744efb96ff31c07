import { meanOfKnown, monthlyValues, spreadOfKnown, yearlyValues } from './gauge-statistics.js';
import type { RainRecord } from './network.js';
import {
  dailyCorrelations,
  dayToDayCorrelation,
  occurrenceCorrelations,
} from './pair-statistics.js';
import { blocksOfSlot, times } from './timeline.js';

/** Means over the gauges: of the lag-1 correlation, and of the spread of monthly and annual totals. */
function measureTime(record: RainRecord) {
  const { gauges, timeline } = record;
  const totals = gauges.map((rain) => monthlyValues(rain, record).totals);
  return {
    lagOne: [meanOfKnown(gauges.map((rain) => dayToDayCorrelation(rain, timeline.blocks)))],
    monthly: times(timeline.season.length, (slot) =>
      meanOfKnown(totals.map((months) => spreadOfKnown(months[slot]))),
    ),
    annual: [meanOfKnown(totals.map((months) => spreadOfKnown(yearlyValues(months))))],
  };
}

function measureMonths(record: RainRecord) {
  const { timeline } = record;
  const occurrence = occurrenceCorrelations(record);
  return {
    occurrence: occurrence.flat(),
    bySlot: occurrence.map((_, slot) =>
      meanOfKnown(dailyCorrelations(record, blocksOfSlot(timeline, slot))),
    ),
  };
}

const measurePairs = (record: RainRecord) => ({
  daily: dailyCorrelations(record, record.timeline.blocks),
});

/** What a trial may be measured by: each gives lists by name, with NaN where a record has no value. */
export const trialMeasures = { time: measureTime, months: measureMonths, pairs: measurePairs };
