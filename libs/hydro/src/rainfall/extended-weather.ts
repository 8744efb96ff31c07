import { normalCdf, normalQuantile, type Random } from '@qanat/stats';
import { amountAt, extendedLaw } from './amount-law.js';
import { ageWeights, LONGEST_MEMORY, SpellAges } from './dry-memory.js';
import type { ExtendedModel } from './model.js';
import { NormalField } from './normal-field.js';
import { wetShare, type RainParameters } from './parameters.js';
import { sumOf, times, type MonthBlock } from './timeline.js';
import { depthRounder, type Weather } from './weather.js';

const { max, min, sqrt } = Math;

/** The factors of a year's months, by slot and gauge: standard normal and equally correlated. */
function drawMonthFactors(
  fields: NormalField[],
  count: number,
  correlation: number,
  random: Random,
) {
  const months = fields.length;
  const draws = fields.map((field) => {
    field.draw(random);
    return times(count, (gauge) => field.at(gauge));
  });
  const centres = times(count, (gauge) => sumOf(draws, (month) => month[gauge]) / months);
  const apart = sqrt(1 - correlation);
  const together = sqrt(max(0, 1 + (months - 1) * correlation));
  return draws.map((month) =>
    month.map((draw, gauge) => apart * (draw - centres[gauge]) + together * centres[gauge]),
  );
}

/** For each gauge and day of a month, the chance of rain after one dry day. */
function dryChances({ gauges, extension }: ExtendedModel) {
  const weights = extension.dryMemory.map(ageWeights);
  const ages = gauges.map(() => new SpellAges());
  const stationary = gauges.flat().every(({ yearly, trend }) => !yearly && !trend);
  const latest: Float64Array[][] = [];
  return {
    weights,
    of({ year, slot, from, to }: MonthBlock, parameters: RainParameters[], afresh: boolean) {
      // Under stationary parameters each year after the second repeats it.
      if (stationary && year >= 2) return latest[slot];
      return (latest[slot] = parameters.map((month, gauge) => {
        if (afresh) ages[gauge].restart(month);
        return ages[gauge].advance(month, weights[slot], to - from);
      }));
    },
  };
}

/** The model that `Extension` describes. */
export function extendedWeather(
  model: ExtendedModel,
  rain: Float64Array[],
  random: Random,
): Weather {
  const { extension, season, wetAbove } = model;
  const count = rain.length;
  const occurrences = times(
    season.length,
    (slot) => new NormalField(count, model.occurrence[slot]),
  );
  const amountFields = times(season.length, (slot) => new NormalField(count, model.amounts[slot]));
  const chances = dryChances(model);
  const toDepth = depthRounder(wetAbove);
  const { persistence } = extension;
  const renewal = sqrt(1 - persistence * persistence);
  const dryDays = new Int32Array(count);
  const intensity = new Float64Array(count);
  let monthFactors: number[][] = [];

  function restart(slot: number, parameters: RainParameters[]): void {
    occurrences[slot].draw(random);
    amountFields[slot].draw(random);
    parameters.forEach((month, gauge) => {
      dryDays[gauge] = normalCdf(occurrences[slot].at(gauge)) <= wetShare(month) ? 0 : 1;
      intensity[gauge] = amountFields[slot].at(gauge);
    });
  }

  return {
    fill(block, parameters, afresh) {
      const { slot, from, to } = block;
      if (afresh) restart(slot, parameters);
      if (slot === 0) {
        monthFactors = drawMonthFactors(amountFields, count, extension.yearCorrelation, random);
      }
      const [occurrence, amounts, factors] = [
        occurrences[slot],
        amountFields[slot],
        monthFactors[slot],
      ];
      const laws = parameters.map((month, gauge) => extendedLaw(model, gauge, slot, month));
      const afterWet = Float64Array.from(parameters, ({ p11 }) => p11);
      const afterDry = chances.of(block, parameters, afresh);
      const weights = chances.weights[slot];
      const tieWeight = sqrt(extension.tie[slot]);
      const ownWeight = sqrt(1 - extension.tie[slot]);
      const monthWeight = sqrt(extension.monthShare[slot]);
      const dayWeight = sqrt(1 - extension.monthShare[slot]);

      for (let day = from; day < to; day++) {
        const dayOfMonth = min(day - from, afterDry[0].length - 1);
        occurrence.draw(random);
        amounts.draw(random);
        for (let gauge = 0; gauge < count; gauge++) {
          const age = dryDays[gauge];
          const chance =
            age === 0 ? afterWet[gauge] : afterDry[gauge][dayOfMonth] * weights[age - 1];
          const z = occurrence.at(gauge);
          // Most dry days need no Φ: it is above ½ for z > 0, and above its tangent at 0 for z < 0.
          const draw = chance <= 0.5 + 0.4 * (z < 0 ? z : 0) ? 1 : normalCdf(z);
          if (draw >= chance) {
            dryDays[gauge] = min(age + 1, LONGEST_MEMORY);
            continue;
          }
          dryDays[gauge] = 0;
          const fresh = ownWeight * amounts.at(gauge) - tieWeight * normalQuantile(draw / chance);
          intensity[gauge] = age === 0 ? persistence * intensity[gauge] + renewal * fresh : fresh;
          const score = dayWeight * intensity[gauge] + monthWeight * factors[gauge];
          rain[gauge][day] = toDepth(amountAt(laws[gauge], score));
        }
      }
    },
  };
}
