import { describe, expect, it } from '@jest/globals';
import { bootstrapInterval, mapResampled } from '../intervals/index.js';
import { createRandom } from '../random/index.js';
import { designBands, designReplicate, returnPeriodIntervals } from './bands.js';
import { jackknifeJoint, refitJoint, sampleJoint } from './bootstrap.js';
import { createJoint } from './joint.js';
import { returnPeriodsAt } from './return-periods.js';

const YEARS = 50;
const RECORDS = 200;
const REPLICATES = 120;

const truth = {
  margins: [
    { distribution: 'gev', parameters: { location: 100, scale: 35, shape: 0.1 } },
    { distribution: 'lognormal', parameters: { meanLog: 3, sdLog: 0.5 } },
  ],
  copula: { family: 'gumbel', rotation: 0, parameters: [2.5] },
  tails: ['upper', 'upper'],
  interarrivalYears: 1,
};
const margin = { estimator: 'likelihood' };
const recipe = { margins: [margin, margin], copula: 'margins' };

describe('90% bootstrap bands', () => {
  it('cover the true contour, design event and return period about 90% of the time', () => {
    const trueJoint = createJoint(truth);
    const { event } = designReplicate(truth, 'or', 100);
    const truePeriod = (point) => returnPeriodsAt(trueJoint, point.x, point.y).or;
    const holds = ({ lower, upper }, value) => lower <= value && value <= upper;
    const hits = { x: 0, y: 0, corner: 0, arm: 0, period: 0 };

    for (let record = 0; record < RECORDS; record++) {
      const sample = sampleJoint(trueJoint, YEARS, createRandom(1, 'record', record));
      const fitted = refitJoint(truth, recipe, sample);
      const joint = createJoint(fitted);
      const models = {
        estimate: fitted,
        replicates: Array.from({ length: REPLICATES }, (_, index) =>
          refitJoint(fitted, recipe, sampleJoint(joint, YEARS, createRandom(1, record, index))),
        ).filter(Boolean),
        jackknife: jackknifeJoint(fitted, recipe, sample),
      };
      const designs = mapResampled(models, (model) => designReplicate(model, 'or', 100));
      const bands = designBands(joint, 'neither', designs, 0.9);
      const beyond = (bands.inner.length - designs.estimate.contour.length) / 2;
      const bandAt = (i) => ({
        lower: truePeriod(bands.inner[i + beyond]),
        upper: truePeriod(bands.outer[i + beyond]),
      });
      // Only the OR period is checked, which spares an integral for each replicate.
      const periods = mapResampled(mapResampled(models, createJoint), ({ margins, copula }) => ({
        or: 1 / (1 - copula.cdf(margins[0].cdf(event.x), margins[1].cdf(event.y))),
      }));
      const { or } = returnPeriodIntervals(periods, 0.9);
      hits.x += holds(bands.x, event.x);
      hits.y += holds(bands.y, event.y);
      hits.corner += holds(bandAt(15), 100);
      hits.arm += holds(bandAt(27), 100);
      hits.period += holds(or, 100);
    }

    // 0.9 ± three standard errors of a share of 200 records.
    for (const count of Object.values(hits)) {
      expect(count / RECORDS).toBeGreaterThan(0.836);
      expect(count / RECORDS).toBeLessThan(0.964);
    }
  });

  // Far along an arm the other variable plays no part. A bound makes the fitted contour end early.
  it.each([0, 1])(
    'end on the interval of each level alone, if variable %i is bounded',
    (bounded) => {
      const withScale = (scale) => ({
        ...truth,
        margins: truth.margins.map((_, i) =>
          i === bounded
            ? { distribution: 'gpd', parameters: { location: 40, scale: 220, shape: -0.9 } }
            : { distribution: 'gumbel', parameters: { location: 100, scale } },
        ),
      });
      const models = {
        estimate: withScale(35),
        replicates: Array.from({ length: 100 }, (_, i) => withScale(35 + 0.4 * (i - 49.5))),
        jackknife: [],
      };
      const free = 1 - bounded;
      const levels = mapResampled(models, (model) =>
        createJoint(model).margins[free].quantile(0.99),
      );
      const { lower, upper } = bootstrapInterval(levels, 0.9);

      const designs = mapResampled(models, (model) => designReplicate(model, 'or', 100));
      const { inner, outer } = designBands(createJoint(models.estimate), 'neither', designs, 0.9);
      const armOf = (edge) => (free === 0 ? edge[0].x : edge.at(-1).y);
      expect(armOf(inner) / lower).toBeCloseTo(1, 3);
      expect(armOf(outer) / upper).toBeCloseTo(1, 3);
    },
  );
});
