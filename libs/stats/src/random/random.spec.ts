import { describe, expect, it } from '@jest/globals';
import { expectClose } from '@qanat/testing';
import { mean } from '../sample/index.js';
import { chiSquareSurvival, normalCdf } from '../special/index.js';
import { createRandom, shuffle } from './index.js';

const { abs, floor } = Math;

/** The p-value of Pearson's test that `draw` picks each of `classes` whole numbers equally often. */
function evenness(classes, draws, draw) {
  const counts = new Array(classes).fill(0);
  for (let i = 0; i < draws; i++) counts[draw(i)]++;
  const expected = draws / classes;
  return chiSquareSurvival(
    counts.reduce((sum, count) => sum + (count - expected) ** 2 / expected, 0),
    classes - 1,
  );
}

describe('createRandom', () => {
  it('repeats a stream, and gives each path its own', () => {
    const first = (...path) => createRandom(7, ...path).uniform();
    expect(first('bands', 3)).toBe(first('bands', 3));
    const paths = [
      [],
      ['bands'],
      ['bands', 3],
      ['bands3'],
      ['bands', '3'],
      [3, 'bands'],
      [1, 23],
      [12, 3],
    ];
    expect(new Set(paths.map((path) => first(...path))).size).toBe(paths.length);
  });

  it('keeps the draws on which stored results rest', () => {
    // A regression value.
    expect(createRandom(1, 'a').uniform()).toBe(0.6191496629753444);
  });

  it('draws successive whole numbers evenly and independently', () => {
    const random = createRandom(1);
    expect(
      evenness(100, 50_000, () => 10 * random.integer(10) + random.integer(10)),
    ).toBeGreaterThan(0.001);
  });

  it('starts neighbouring streams independently', () => {
    const digit = (replicate) => createRandom(1, 'test', replicate).integer(10);
    expect(evenness(100, 10_000, (i) => 10 * digit(2 * i) + digit(2 * i + 1))).toBeGreaterThan(
      0.001,
    );
  });

  it('draws normal values, in the far tail too', () => {
    const random = createRandom(2);
    const draws = Array.from({ length: 400_000 }, () => random.normal());
    expect(evenness(200, draws.length, (i) => floor(200 * normalCdf(draws[i])))).toBeGreaterThan(
      0.001,
    );
    // 186 are expected, with a standard deviation of 14.
    expectClose(mean(draws.map((z) => Number(abs(z) > 3.5))), 2 * normalCdf(-3.5), {
      relative: 0.25,
    });
  });
});

describe('shuffle', () => {
  it('makes every order equally likely', () => {
    const random = createRandom(3);
    const orders = ['abc', 'acb', 'bac', 'bca', 'cab', 'cba'];
    expect(
      evenness(6, 6000, () => orders.indexOf(shuffle([...'abc'], random).join(''))),
    ).toBeGreaterThan(0.001);
  });
});
