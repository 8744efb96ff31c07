import { describe, expect, it } from '@jest/globals';
import { staticBlocks } from '@qanat/figures';
import { figureToSvg } from '@qanat/figures/render';
import { createRandom } from '@qanat/stats';
import { describeWith, expectClose, readReference, sharedPath } from '@qanat/testing';
import { readFileSync } from 'node:fs';
import { inlineContext, parseOptions, runStudy } from '../study/index.js';
import { vineStudy } from './index.js';

const tableOf = (columns) => ({
  kind: 'events',
  name: 'events',
  columns: Object.entries(columns).map(([name, values]) => ({
    name,
    unit: null,
    values: Float64Array.from(values),
  })),
  starts: null,
  ends: null,
  meanInterarrivalYears: 0.5,
});

/** Columns c0, c1, …, each of which depends on the others only through its two neighbours. */
function chain(dimension: number, rows: number, correlation = 0.8) {
  const random = createRandom(dimension);
  let scores = Array.from({ length: rows }, () => random.normal());
  return Object.fromEntries(
    Array.from({ length: dimension }, (_, i) => {
      scores = scores.map(
        (z) => correlation * z + Math.sqrt(1 - correlation ** 2) * random.normal(),
      );
      return [`c${i}`, scores.map((z) => 10 * Math.exp(z / 2))];
    }),
  );
}

const run = (columns, options = {}, context?) =>
  runStudy(vineStudy, { data: [tableOf(columns)] }, options, context);
const search = async (columns, options = {}, context?) =>
  (await run(columns, { searchOnly: true, ...options }, context)).result;

describe('the vine study', () => {
  const columns = chain(4, 150);

  it('fills the calculator with numbers that a person can read', async () => {
    const report = await run(columns, { bootstrap: 0, at: [100 / 3, 20, 20, 20] });
    const { data } = vineStudy
      .present(report)
      .sections.flatMap(({ blocks }) => blocks)
      .find(({ name }) => name === 'vine-calculator');
    expect([data.start, data.fixed.value]).toEqual([[33.3333, 20, 20, 20], 33.3333]);
  });

  it('rates, checks and draws events, all as plain data', async () => {
    const options = {
      bootstrap: 8,
      at: [20, 20, 20, 20],
      jointRefit: true,
      simulate: 50,
      given: 'C2',
      givenValue: 30,
    };
    const report = await run(columns, options);
    expect(JSON.parse(JSON.stringify(report))).toEqual(report);
    const { at, vine, chosen, checks } = report.result;
    const { or, kendall, and, each } = at.returnPeriods;
    expect(or).toBeLessThan(Math.min(kendall, ...each));
    expect(and).toBeGreaterThan(Math.max(kendall, ...each));
    // Each column is lognormal, so 20 is exceeded by 8.3% of the events, which come twice a year.
    for (const period of each) expectClose(period, 0.5 / 0.083, { relative: 0.5 });
    expect(vine.logLikelihood).toBeGreaterThan(chosen.logLikelihood);
    expect(checks.cdf.rmse).toBeLessThan(0.02);

    const [free, given] = vineStudy
      .exports(report)
      .map((file) => [...file.files()][0].content.trim().split('\n'));
    expect([free.length, free[0]]).toEqual([51, 'c0,c1,c2,c3']);
    expect(new Set(given.slice(1).map((line) => line.split(',')[2]))).toEqual(new Set(['30']));
    for (const block of staticBlocks(vineStudy.present(report))) {
      if (block.kind === 'drawing') expect(figureToSvg(block)).not.toMatch(/NaN|undefined/);
    }
  });

  it('gives the same result for shuffled rows with many ties, and for tasks done backwards', async () => {
    const tied = (arrange) =>
      Object.fromEntries(
        Object.entries(chain(3, 80)).map(([name, x]) => [
          name,
          arrange(x.map((value) => Math.floor(value / 4))),
        ]),
      );
    const backwards = inlineContext({
      map: async (task, inputs, onEach) => {
        const outputs = inputs
          .toReversed()
          .map((input) => task.run(input))
          .reverse();
        outputs.forEach((output, index) => onEach?.(output, index));
        return outputs;
      },
    });
    const result = await search(tied((values) => values));
    expect(result.intervalColumns).toEqual(['c0', 'c1', 'c2']);
    expect(
      await search(
        tied((values) => values.toReversed()),
        {},
        backwards,
      ),
    ).toEqual(result);
  });

  it('reports rising progress with the best order so far, and stops when cancelled', async () => {
    const steps = [];
    const { pairsFitted } = await search(
      columns,
      {},
      inlineContext({ progress: (...step) => steps.push(step) }),
    );
    const fractions = steps.map(([fraction]) => fraction);
    expect(fractions).toEqual(fractions.toSorted((a, b) => a - b));
    expect(steps.at(-1)[1]).toMatch(/Best order so far: (c\d – ){3}c\d/);
    const { summary } = vineStudy.estimate(
      { data: [tableOf(columns)] },
      parseOptions(vineStudy, {}),
    );
    expect(summary).toContain(`All 12 orders of 4 variables: about ${pairsFitted} pair`);

    const stop = new AbortController();
    const context = inlineContext({
      signal: stop.signal,
      progress: (done) => done > 0.3 && stop.abort(),
    });
    await expect(search(columns, {}, context)).rejects.toThrow('aborted');
  });

  it('skips the six orders that put the one unrelated pair side by side', async () => {
    const { c0, c1 } = chain(2, 150, 0);
    const sum = (weight) => c0.map((value, i) => value + weight * c1[i]);
    const result = await search({ c0, c1, a: sum(0.6), b: sum(1.5) }, { prune: true });
    expect(result).toMatchObject({ ordersSearched: 6, exhaustive: false, method: 'pruned' });
    for (const { order } of result.orders) expect(order.join()).not.toMatch(/c0,c1|c1,c0/);
  });

  it('turns to a beam at nine variables, and says so', async () => {
    const options = {
      searchOnly: true,
      families: ['gaussian'],
      independenceTest: true,
      beamWidth: 3,
    };
    const { result, warnings } = await run(chain(9, 100), options);
    expect(result).toMatchObject({ exhaustive: false, method: 'beam' });
    expect(warnings.map(({ code }) => code)).toContain('NOT_EXHAUSTIVE');
    const greedy = result.ranking.find((vine) => vine.greedy && vine.order);
    expect(greedy.order).toEqual(Object.keys(chain(9, 1)));
    expect(result.orders[0].aic).toBeLessThanOrEqual(greedy.aic);
  });

  it('uses the order that is asked for', async () => {
    const { chosen, vine } = await search(columns, {
      structure: 'c-vine',
      order: ['c3', 'c0', 'c2', 'c1'],
    });
    expect(chosen).toMatchObject({ structure: 'c-vine', order: ['c3', 'c0', 'c1', 'c2'] });
    expect(vine.trees[0].map(({ first }) => first)).toEqual([3, 3, 3]);
    expect(vine.aic).toBe(chosen.aic);
  });

  it.each([
    ['two identical columns', { ...columns, twin: columns.c1 }, {}, '"c1" and "twin"'],
    ['a constant column', { ...columns, flat: columns.c1.map(() => 3) }, {}, '"flat"'],
    ['10 rows of 30 columns', chain(30, 10), {}, 'at most 20. That many need at least 80 rows'],
    ['10 rows of 6 columns', chain(6, 10), {}, 'at least 24 rows'],
    ['one column', { c0: columns.c0 }, {}, 'two or more'],
    ['a column named twice', columns, { columns: ['c0', 'c1', 'C0'] }, 'named twice'],
    ['an event with too few values', columns, { at: [1, 2] }, 'one for each of'],
    ['a variable held at no value', columns, { given: 'c1' }, 'Give both'],
  ])('refuses %s before it starts', (_, table, options, message) => {
    const estimate = () =>
      vineStudy.estimate({ data: [tableOf(table)] }, parseOptions(vineStudy, options));
    expect(estimate).toThrow(message);
  });
});

describeWith('shared', 'the search, against the reference', () => {
  it.each(['vine4', 'vine6'])('gives every order of %s its AIC', async (name) => {
    const text = readFileSync(sharedPath('reference', 'samples', `${name}.csv`), 'utf8');
    const [names, ...rows] = text
      .trim()
      .split('\n')
      .map((line) => line.split(','));
    const result = await search(
      Object.fromEntries(names.map((key, i) => [key, rows.map((row) => Number(row[i]))])),
    );
    const { dVine, cVine } = readReference('vines.json')[name];
    expect(result).toMatchObject({ ordersSearched: dVine.orderCount, exhaustive: true });
    expect(result.chosen.order).toEqual(dVine.best.order);
    const aics = new Map(result.orders.map(({ order, aic }) => [order.join(), aic]));
    // The reference and vinecopulib differ from each other by 0.001.
    for (const { order, aic } of dVine.orders)
      expectClose(aics.get(order.join()), aic, { absolute: 0.002 });
    const cVines = result.ranking.filter(({ structure }) => structure === 'c-vine');
    cVine?.orders.forEach(({ aic }, place) =>
      expectClose(cVines[place].aic, aic, { absolute: 1e-3 }),
    );
  });
});
