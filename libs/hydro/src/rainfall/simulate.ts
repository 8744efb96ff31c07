import type { Random } from '@qanat/stats';
import { extendedWeather } from './extended-weather.js';
import type { RainModel } from './model.js';
import type { RainRecord } from './network.js';
import { probability, wetShare, type RainParameters } from './parameters.js';
import { createTimeline, monthOfSlot, times, type MonthBlock, type Timeline } from './timeline.js';
import { parametersInYear } from './varying-parameters.js';
import { wilksWeather } from './wilks-weather.js';

/** A changed climate. Each list has a factor for each month of the calendar, from its first. */
export interface ChangeFactors {
  /** On the month's mean total. */
  rain: number[];
  /** On its number of wet days; amounts make up the rest of the change in the total. */
  wetDays: number[];
}

/** The years to simulate; by default those that the model was fitted to, in an unchanged climate. */
export interface RainScenario {
  firstYear?: number;
  years?: number;
  change?: ChangeFactors | null;
}

/** Keeps the chain's lag-1 correlation, P11 − P01. */
function changed(month: RainParameters, rainFactor: number, wetDayFactor: number): RainParameters {
  const share = wetShare(month);
  if (share === 0) return month;
  const newShare = probability(share * wetDayFactor);
  const p11 = probability(newShare + (1 - newShare) * (month.p11 - month.p01));
  const p01 = probability((newShare * (1 - p11)) / (1 - newShare));
  const mean = (month.mean * rainFactor * share) / wetShare({ p01, p11 });
  return { p01, p11, mean, shape: month.shape };
}

/** A scenario's timeline, and the parameters of every gauge in each of its months. */
function layOutScenario(
  model: RainModel,
  { firstYear = model.firstYear, years = model.years, change }: RainScenario,
): { timeline: Timeline; parametersIn(block: MonthBlock): RainParameters[] } {
  return {
    timeline: createTimeline(model.season, firstYear, years),
    parametersIn({ year, slot }) {
      const month = monthOfSlot(model.season, slot) - 1;
      return model.gauges.map((months) => {
        const own = parametersInYear(months[slot], firstYear + year - model.firstYear, model.years);
        return change ? changed(own, change.rain[month], change.wetDays[month]) : own;
      });
    },
  };
}

/** One synthetic record, in steps of 0.01 mm. A longer one from the same stream begins alike. */
export function simulateRain(
  model: RainModel,
  random: Random,
  scenario: RainScenario = {},
): RainRecord {
  const { timeline, parametersIn } = layOutScenario(model, scenario);
  const { extension, wetAbove } = model;
  const gauges = model.gauges.map(() => new Float64Array(timeline.days));
  const weather = extension
    ? extendedWeather({ ...model, extension }, gauges, random)
    : wilksWeather(model, gauges, random);

  let reached = 0;
  for (const block of timeline.blocks) {
    if (block.from > reached) for (const rain of gauges) rain.fill(NaN, reached, block.from);
    weather.fill(block, parametersIn(block), block.from === 0 || block.from > reached);
    reached = block.to;
  }
  return { timeline, wetAbove, gauges };
}

/** For each slot, the wet days and the total (mm) that the parameters imply at the mean gauge. */
export function expectedRain(model: RainModel, scenario: RainScenario) {
  const { timeline, parametersIn } = layOutScenario(model, scenario);
  const slots = times(model.season.length, () => ({ wetDays: 0, total: 0 }));
  const cases = timeline.years * model.gauges.length;
  for (const block of timeline.blocks) {
    for (const month of parametersIn(block)) {
      const wetDays = ((block.to - block.from) * wetShare(month)) / cases;
      slots[block.slot].wetDays += wetDays;
      slots[block.slot].total += wetDays * month.mean;
    }
  }
  return slots;
}
