import { normalQuantile, type Random } from '@qanat/stats';
import { amountAt, amountLaw } from './amount-law.js';
import type { RainModel } from './model.js';
import { NormalField } from './normal-field.js';
import { wetShare } from './parameters.js';
import { times } from './timeline.js';
import { depthRounder, type Weather } from './weather.js';

/**
 * Wilks (1998), J. Hydrol. 210, 178–191: a first-order chain and gamma amounts at each gauge, driven
 * by two independent vectors of correlated normals.
 */
export function wilksWeather(model: RainModel, rain: Float64Array[], random: Random): Weather {
  const count = rain.length;
  const fields = times(model.season.length, (slot) => ({
    occurrence: new NormalField(count, model.occurrence[slot]),
    amounts: new NormalField(count, model.amounts[slot]),
  }));
  const toDepth = depthRounder(model.wetAbove);
  const wet = new Uint8Array(count);
  /** For each gauge, the normal quantiles of P01 and of P11. */
  const limits = new Float64Array(2 * count);

  return {
    fill({ slot, from, to }, parameters, afresh) {
      const { occurrence, amounts } = fields[slot];
      const laws = parameters.map(({ mean, shape }) => amountLaw({ mean, shape }));
      parameters.forEach(({ p01, p11 }, gauge) => {
        limits[2 * gauge] = normalQuantile(p01);
        limits[2 * gauge + 1] = normalQuantile(p11);
      });
      if (afresh) {
        occurrence.draw(random);
        parameters.forEach((month, gauge) => {
          wet[gauge] = Number(occurrence.at(gauge) <= normalQuantile(wetShare(month)));
        });
      }

      for (let day = from; day < to; day++) {
        occurrence.draw(random);
        let reach = 0;
        for (let gauge = 0; gauge < count; gauge++) {
          wet[gauge] = occurrence.at(gauge) <= limits[2 * gauge + wet[gauge]] ? 1 : 0;
          if (wet[gauge]) reach = gauge + 1;
        }
        amounts.draw(random, reach);
        for (let gauge = 0; gauge < reach; gauge++) {
          if (wet[gauge]) rain[gauge][day] = toDepth(amountAt(laws[gauge], amounts.at(gauge)));
        }
      }
    },
  };
}
