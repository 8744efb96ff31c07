import { describe, expect, it } from '@jest/globals';
import fc from 'fast-check';
import { chartOf, everyLayer } from '../testing/charts.js';
import { figureToSvg, layOutFrame, layOutMarks, legendEntries, readOut } from './index.js';
import { textWidth } from './text-fit.js';

const size = { width: 600, height: 400 };
const line = (x, y, more = {}) => ({ type: 'line', x, y, ...more });
const frameOf = (...parts) => layOutFrame(chartOf(...parts), size);
const xLabels = (x, axis) => frameOf([line(x, [0, 1])], axis).x.ticks.map(({ label }) => label);
const marksOf = (...parts) => layOutMarks(parts[0], frameOf(...parts));
const time = (iso) => Date.parse(`${iso}Z`);

describe('axes', () => {
  it('marks a log axis at 1, 2 and 5, or at decades when it is long', () => {
    expect(xLabels([1, 200], { scale: 'log' })).toEqual([
      '1',
      '2',
      '5',
      '10',
      '20',
      '50',
      '100',
      '200',
    ]);
    expect(xLabels([0.01, 1e4], { scale: 'log' })).toEqual([
      '0.01',
      '0.1',
      '1',
      '10',
      '100',
      '1,000',
      '10,000',
    ]);
  });

  it.each([
    ['1979-10-01T00:00', '2011-09-30T00:00', ['1980', '1985', '1990']],
    ['2010-11-20T00:00', '2011-05-10T00:00', ['Dec 2010', 'Jan 2011', 'Feb']],
    ['2011-08-26T00:00', '2011-09-01T00:00', ['26 Aug 2011', '27 Aug', '28 Aug']],
    ['2011-08-26T10:00', '2011-08-28T00:00', ['26 Aug 2011 12:00', '18:00', '27 Aug']],
  ])('labels the times from %s to %s', (from, to, first) => {
    expect(xLabels([time(from), time(to)], { scale: 'time' }).slice(0, 3)).toEqual(first);
  });

  it('writes calendar years without a separator', () => {
    expect(xLabels([1990, 1992], { label: 'Water year', unit: null })).toEqual([
      '1990',
      '1991',
      '1992',
    ]);
  });

  it('slants categories rather than leave them out', () => {
    const categories = Array.from({ length: 15 }, (_, i) => `Generalized family ${i}`);
    const { x } = frameOf([], { scale: 'category', categories });
    expect(x.ticks).toHaveLength(15);
    expect(x.tickText(x.ticks[0]).rotate).toBeLessThan(0);
  });

  it('keeps a fixed end, and fits y to the data in view', () => {
    const { x, y } = frameOf(
      [line([1, 2, 3], [10, 20, 900])],
      { domain: [null, 2] },
      { domain: [0, null] },
    );
    expect([x.domain, y.domain]).toEqual([
      [1, 2],
      [0, 21],
    ]);
  });

  it('holds all data, with labels inside the picture and clear of each other', () => {
    const value = fc.double({ min: 1e-6, max: 1e10, noNaN: true });
    const scale = fc.constantFrom('linear', 'log', 'time');
    fc.assert(
      fc.property(
        fc.array(value, { minLength: 1 }),
        scale,
        fc.integer({ min: 300, max: 1200 }),
        (values, scale, width) => {
          const chart = chartOf([{ type: 'points', x: values, y: values }], { scale });
          const { x, plot } = layOutFrame(chart, { width, height: 300 });
          for (const pixel of values.map(x.toPixel)) {
            expect(Math.abs(pixel - plot.x - plot.width / 2)).toBeLessThanOrEqual(
              plot.width / 2 + 0.5,
            );
          }
          const edges = x.ticks.map(x.tickText).flatMap((label) => {
            const half = textWidth(label.text, label.size) / 2;
            return [label.x - half, label.x + half];
          });
          const inOrder = [-0.01, ...edges, width + 0.01];
          expect(inOrder).toEqual(inOrder.toSorted((a, b) => a - b));
        },
      ),
      { seed: 1, numRuns: 300 },
    );
  });
});

describe('marks', () => {
  it.each(['linear', 'log', 'time', 'category'])('draws every layer on %s axes', (scale) => {
    const axis = { scale, categories: [...'abcdef'] };
    const layers = everyLayer('Layer');
    const groups = marksOf(layers, axis, axis).filter(({ type }) => type === 'group');
    expect(groups.map(({ shapes }) => shapes.length > 0)).toEqual(layers.map(() => true));
    expect(figureToSvg(chartOf(layers, axis, axis))).not.toMatch(/NaN|Infinity|undefined/);
  });

  it.each([[[]], [[line([], [])]], [[line([5], [0])]], [[line([1, 2], [null, NaN])]]])(
    'gives axes of some length to the layers %j',
    (layers) => {
      const { x, y } = frameOf(layers);
      expect(x.domain[1]).toBeGreaterThan(x.domain[0]);
      expect(y.domain[1]).toBeGreaterThan(y.domain[0]);
    },
  );

  it('breaks a line at a gap', () => {
    const [{ shapes }] = marksOf([line([1, 2, 3, 4, 5], [1, 2, null, 2, 1])]);
    expect(shapes[0].d.match(/M/g)).toHaveLength(2);
  });

  it('thins a long line without losing its peak', () => {
    const x = Array.from({ length: 50_000 }, (_, i) => i);
    const layers = [
      line(
        x,
        x.map((i) => (i === 31_415 ? 100 : i % 7)),
      ),
    ];
    const heights = marksOf(layers)[0]
      .shapes[0].d.split('L')
      .map((point) => Number(point.split(',')[1]));
    expect(heights.length).toBeLessThan(8 * size.width);
    expect(Math.min(...heights)).toBeCloseTo(frameOf(layers).y.toPixel(100), 1);
  });

  it('gives a value on a cut the lower class', () => {
    expect(marksOf(everyLayer('Layer'))[0].shapes.map(({ fill }) => fill)).toEqual(['#a6611a']);
  });

  it('slides a label along its line, clear of another', () => {
    const x = [0, 1, 2, 3, 4];
    const layers = ['10 years', '100 years'].map((text) => line(x, x, { label: { text, at: 2 } }));
    const [a, b] = marksOf(layers).filter(({ type }) => type === 'text');
    expect(Math.abs(a.y - b.y)).toBeGreaterThan(a.size);
  });

  it('keeps a label off a point', () => {
    const x = [0, 1, 2, 3, 4];
    const layers = [
      line(x, x, { label: { text: '100 years', at: 2 } }),
      { type: 'points', x: [2], y: [2] },
    ];
    expect(Math.abs(marksOf(layers).at(-1).y - frameOf(layers).y.toPixel(2))).toBeGreaterThan(20);
  });

  it('lists each name once in the legend', () => {
    const layers = ['Contours', 'Contours', undefined, 'Design'].map((name) =>
      line([], [], { name }),
    );
    expect(legendEntries(layers).map(({ name }) => name)).toEqual(['Contours', 'Design']);
  });
});

describe('readOut', () => {
  const chart = chartOf([
    line([0, 10], [0, 10]),
    { type: 'points', x: [5], y: [2], labels: ['Flood of 1984'] },
  ]);
  const frame = layOutFrame(chart, size);
  const at = (x, y) => readOut(chart, frame, [frame.x.toPixel(x), frame.y.toPixel(y)]);

  it('names the nearest mark with its values', () => {
    expect(at(5.1, 2.1)).toMatchObject({
      title: 'Flood of 1984',
      values: [
        ['Peak', '5 m³/s'],
        ['Volume', '2 million m³'],
      ],
    });
  });

  it('says nothing far from every mark', () => expect(at(1, 9)).toBeNull());
});
