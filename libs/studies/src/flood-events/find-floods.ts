import { formatNumber } from '@qanat/figures';
import {
  HOUR,
  baseflowIndex,
  clockOf,
  downsample,
  prepareFlowRecord,
  stepLabel,
  summariseSeries,
  variables,
  waterYearOf,
  type FlowRecord,
  type Series,
} from '@qanat/hydro';
import type { Warning } from '@qanat/stats';
import type { Outcome } from '../study/index.js';
import type { FloodEvent, FloodEvents } from './flood-events.js';
import { hydrographOf } from './hydrograph.js';
import type { FloodEventOptions } from './options.js';
import { selectFloods } from './select-floods.js';
import { counted, listed, readableTime } from '../study/wording.js';

const OVERVIEW_PARTS = 800;

function eventWarnings({ series, stepLength }: FlowRecord, events: FloodEvent[]): Warning[] {
  const warnings: Warning[] = [];
  if (series.unit !== variables.discharge.unit) {
    const unit = series.unit === null ? 'states no unit' : `is in ${series.unit}`;
    warnings.push({
      code: 'UNIT_ASSUMED',
      message:
        `"${series.name}" ${unit}, and is read as discharge in m³/s. ` +
        'If it is not, declare its variable and unit: peaks and volumes depend on them.',
    });
  }

  const incomplete = events.filter((event) => !event.complete);
  if (incomplete.length > 0) {
    const days = listed(incomplete.map(({ peakTime }) => readableTime(peakTime.slice(0, 10))));
    warnings.push({
      code: 'INCOMPLETE_FLOODS',
      message:
        `A gap or an end of the record cuts ${counted(incomplete.length, 'flood')} (${days}). ` +
        'Such floods are listed, and left out of fits.',
    });
  }

  const { max } = summariseSeries(series);
  if (max !== null && !events.some(({ peak, complete }) => complete && peak === max)) {
    const time = clockOf(series).label(series.values.indexOf(max));
    warnings.push({
      code: 'LARGEST_FLOOD_LEFT_OUT',
      message:
        `The highest flow on record, ${formatNumber(max)} m³/s on ${readableTime(time)}, is not ` +
        'among the complete floods, so fits will understate rare ones. Fill the gaps around it.',
    });
  }

  const abrupt = events.filter(({ timeToPeak }) => timeToPeak <= stepLength / HOUR);
  if (abrupt.length > events.length / 2) {
    warnings.push({
      code: 'STEP_HIDES_PEAKS',
      message:
        `Most floods reach their peak within one step of this ${stepLabel(series.step)} record, ` +
        'so their true peaks were higher. Use a finer record if there is one.',
    });
  }
  return warnings;
}

/**
 * The floods of a discharge record. If the options leave the choice open and fewer than
 * `minimumEvents` annual maxima are complete, peaks over a threshold take their place.
 */
export function findFloods(
  series: Series,
  options: FloodEventOptions,
  { minimumEvents = 0 }: { minimumEvents?: number } = {},
): Outcome<FloodEvents> {
  const { waterYearStart, baseflow, alpha, separation } = options;
  const record = prepareFlowRecord(series, { alpha, separationDays: separation });
  const { floods, warnings, ...selection } = selectFloods(record, options, minimumEvents);

  const { label, timeAt } = clockOf(series);
  const events = floods.map((flood): FloodEvent => {
    const { limits, peak, volume, baseTime, timeToPeak, complete } = flood;
    return {
      start: label(limits.start),
      end: label(limits.end),
      peakTime: label(limits.peak),
      peak,
      volume,
      baseTime,
      timeToPeak,
      complete,
      waterYear: waterYearOf(timeAt(limits.peak), waterYearStart, 'gregorian'),
      hydrograph: hydrographOf(record, flood),
    };
  });

  const { times, max: discharge } = downsample(series, { buckets: OVERVIEW_PARTS });
  return {
    result: {
      events,
      ...selection,
      baseflowIndex: baseflowIndex(series.values, record.baseflow),
      rules: { waterYearStart, baseflow, alpha, separation },
      record: {
        name: series.name,
        step: series.step,
        first: label(series.values.findIndex(Number.isFinite)),
        last: label(series.values.findLastIndex(Number.isFinite)),
        observedYears: record.observedYears,
      },
      overview: { times, discharge },
    },
    warnings: [...warnings, ...eventWarnings(record, events)],
  };
}
