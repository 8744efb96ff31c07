import { expect, it } from '@jest/globals';
import { describeWith, expectClose, readReference } from '@qanat/testing';
import { kendallTau } from '../dependence/index.js';
import { createRandom } from '../random/index.js';
import {
  exactColumn,
  fitDVine,
  fitGreedyVine,
  rosenblatt,
  simulateVine,
  vineCdf,
  vineLogDensities,
} from './index.js';
import { cremona, readSample } from './testing/vines.js';

describeWith('shared', 'the Cremona vine, against VineCopula and vinecopulib', () => {
  it('has their densities and Rosenblatt transforms', () => {
    for (const point of readReference('vines.json').published.points) {
      const data = point.u.map((p) => exactColumn([p]));
      expectClose(vineLogDensities(cremona, data)[0], point.logPdf, { absolute: 1e-9 });
      for (const [key, order] of [
        ['rosenblatt', [0, 1, 2, 3]],
        ['rosenblattReverse', [3, 2, 1, 0]],
      ]) {
        rosenblatt(cremona, data, order).forEach(({ upper }, i) =>
          expectClose(upper[0], point[key][i], { absolute: 1e-9 }),
        );
      }
    }
  });

  it('has the cdf found by quadrature', () => {
    for (const { u, quadrature } of readReference('vines.json').published.cdf) {
      expectClose(vineCdf(cremona, u), quadrature, { absolute: 1e-4 });
    }
  });

  it('has their τ, within four standard errors of both simulations', () => {
    const drawn = simulateVine(cremona, 50_000, createRandom(1));
    for (const { pair, tau, stdError } of readReference('vines.json').published.impliedTaus) {
      const [x, y] = pair.map((name) => drawn['MRDL'.indexOf(name)]);
      expectClose(kendallTau(x, y), tau, { absolute: 4 * Math.sqrt(5) * stdError });
    }
  });
});

describeWith('shared', 'fitted vines, against the reference fits', () => {
  it.each(['vine4', 'vine6', 'vine8'])('%s has the same pairs and greedy R-vine', (name) => {
    const { dVine, generatingOrderFit, dissmann } = readReference('vines.json')[name];
    const { names, columns } = readSample(name);
    const data = columns.map(exactColumn);
    const expected = dVine?.best ?? generatingOrderFit;
    const fitted = fitDVine(
      data,
      expected.order.map((column) => names.indexOf(column)),
    );
    expectClose(fitted.aic, expected.aic, { absolute: 1e-3 });
    for (const { first, second, family, rotation, params } of expected.pairs) {
      const { copula } = fitted.trees
        .flat()
        .find((p) => names[p.first] === first && names[p.second] === second);
      expect(copula).toMatchObject({ family, rotation });
      params.forEach((value, i) => expectClose(copula.parameters[i], value, { relative: 1e-3 }));
    }
    expectClose(fitGreedyVine(data).aic, dissmann.aic, { absolute: 1e-3 });
  });
});
