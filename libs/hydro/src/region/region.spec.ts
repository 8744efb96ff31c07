import { describe, expect, it } from '@jest/globals';
import { expectClose } from '@qanat/testing';
import fc from 'fast-check';
import {
  areaKm2,
  classOf,
  classSchemes,
  cumulativeShares,
  inDrought,
  parseOutline,
  severityCoverageIndex,
  tallyClasses,
  thiessenWeights,
} from './index.js';

const box = (west: number, south: number, east: number, north: number) => [
  [west, south],
  [east, south],
  [east, north],
  [west, north],
  [west, south],
];
const at = (longitude: number, latitude: number) => ({ longitude, latitude });
const sine = (degrees: number) => Math.sin((degrees * Math.PI) / 180);
const feature = (properties: object, ring: number[][]) => ({
  type: 'Feature',
  properties,
  geometry: { type: 'Polygon', coordinates: [ring] },
});
const collection = (...features: object[]) =>
  JSON.stringify({ type: 'FeatureCollection', features });

describe('class schemes', () => {
  const { mckee, usdm } = classSchemes;

  it('puts an edge in the drier class', () => {
    expect(
      [-2, -1.999, -1, -0.999, 1, 1.001, 2, 2.1].map((value) => classOf(mckee, value)),
    ).toEqual([0, 1, 2, 3, 3, 4, 5, 6]);
    expect(usdm.classes[classOf(usdm, -0.5)].label).toMatch(/^D0/);
  });

  it('never counts missing data or the dry season as normal', () => {
    const tally = tallyClasses(mckee, [-2.5, -1.2, null, NaN, 'dry-season', 0], [1, 2, 3, 4, 5, 6]);
    expect(tally).toEqual({ classes: [1, 0, 2, 6, 0, 0, 0], noData: 7, drySeason: 5 });
    expect(cumulativeShares(tally)).toEqual([1, 1, 3, 9, 9, 9, 9]);
    expect(inDrought(mckee, tally)).toBe(3);
  });

  it("gives the US Drought Monitor's worked example of severity and coverage", () => {
    expect(
      Math.round(
        severityCoverageIndex({ classes: [0.0039, 0.2169, 0.2926, 0.145, 0.3375, 0.0041] }),
      ),
    ).toBe(239);
  });
});

describe('Thiessen weights', () => {
  it('measures a box of degrees as the sphere does', () => {
    expectClose(
      areaKm2([[box(50, 30, 60, 40)]]),
      6371.0088 ** 2 * (Math.PI / 18) * (sine(40) - sine(30)),
      { relative: 1e-5 },
    );
  });

  it('splits at the bisector, in either winding and across the date line', () => {
    for (const ring of [box(176, 30, 186, 40), box(176, 30, -174, 40).reverse()]) {
      expectClose(thiessenWeights([at(177, 35), at(-179, 35)], [[ring]])[0], 0.3, {
        absolute: 1e-5,
      });
    }
  });

  it('leaves out holes, and counts land near a pole for less', () => {
    const holed = thiessenWeights([at(1, 0), at(3, 0)], [[box(0, -1, 4, 1), box(0.5, -1, 1.5, 1)]]);
    expectClose(holed[0], 1 / 3, { absolute: 1e-5 });
    const [south] = thiessenWeights([at(0, 50), at(0, 70)], [[box(-0.1, 40, 0.1, 80)]]);
    expectClose(south, (sine(60) - sine(40)) / (sine(80) - sine(40)), { absolute: 1e-5 });
  });

  it('shares a cell between stations on one spot, and lends a district its neighbour', () => {
    const stations = [at(1, 0), at(1, 0), at(3, 0)];
    thiessenWeights(stations, [[box(0, -1, 4, 1)]]).forEach((weight, i) =>
      expectClose(weight, [0.25, 0.25, 0.5][i], { absolute: 1e-6 }),
    );
    expect(thiessenWeights(stations, [[box(5, 0, 6, 1)]])).toEqual([0, 0, 1]);
  });

  it('gives a bent region the sum of its parts', () => {
    const parts = [box(0, 0, 4, 1), box(0, 1, 1, 4)];
    const bent = [
      [0, 0],
      [4, 0],
      [4, 1],
      [1, 1],
      [1, 4],
      [0, 4],
      [0, 0],
    ];
    const degrees = fc.integer({ min: -10, max: 50 }).map((tenths) => tenths / 10);
    fc.assert(
      fc.property(
        fc.array(fc.tuple(degrees, degrees), { minLength: 1, maxLength: 8 }),
        (places) => {
          const stations = places.map(([x, y]) => at(x, y));
          const cellsOf = (ring: number[][]) =>
            thiessenWeights(stations, [[ring]]).map((weight) => weight * areaKm2([[ring]]));
          const [foot, leg] = parts.map(cellsOf);
          cellsOf(bent).forEach((cell, i) =>
            expectClose(cell, foot[i] + leg[i], { absolute: 0.01 }),
          );
        },
      ),
      { seed: 1, numRuns: 40 },
    );
  });
});

describe('an outline', () => {
  const [west, east] = [
    feature({ NAME_0: 'Land', NAME_1: 'West' }, box(0, 0, 3, 2)),
    feature({ code: 7 }, box(3, 0, 4, 2)),
  ];

  it('may be a bare polygon that is not closed, after a byte order mark', () => {
    const text = JSON.stringify({ type: 'Polygon', coordinates: [box(0, 0, 1, 1).slice(0, 4)] });
    expect(parseOutline(`\uFEFF${text}`)).toEqual({
      name: null,
      polygons: [[box(0, 0, 1, 1)]],
      districts: [],
    });
  });

  it('takes several features as districts, and passes over points', () => {
    const { polygons, districts } = parseOutline(
      collection(west, east, { type: 'Feature', geometry: { type: 'Point', coordinates: [1, 1] } }),
    );
    expect(districts.map(({ name }) => name)).toEqual(['West', 'District 2']);
    expect(polygons).toHaveLength(2);
  });

  it('knows the region when it stands among its districts', () => {
    const { name, polygons, districts } = parseOutline(
      collection(west, feature({ name: 'Basin' }, box(0, 0, 4, 2)), east),
    );
    expect([name, polygons.length, districts.length]).toEqual(['Basin', 1, 2]);
  });

  it.each([
    ['<kml/>', /not JSON.*GeoJSON/],
    ['null', /no polygon/],
    [collection(), /no polygon/],
    [collection(feature({}, box(500_000, 3_900_000, 510_000, 3_910_000))), /500000.*WGS 84/],
    [
      collection(
        feature({}, [
          [0, 0],
          [1, 1],
        ]),
      ),
      /fewer than three corners/,
    ],
    [collection(feature({}, [])), /fewer than three corners/],
    ['{"type":"Polygon","coordinates":[[0,0],[1,1]]}', /wrongly nested/],
  ])('refuses %s', (text, message) => {
    expect(() => parseOutline(text)).toThrow(message);
  });
});
