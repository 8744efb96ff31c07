import { describe, expect, it } from '@jest/globals';
import type { Drawing, Shape } from '../drawing.js';
import { figureToSvg } from '../render/index.js';
import { countryOutline, createBasemap, stationMap } from './index.js';

const station = (longitude: number, latitude: number, name = 'Gauge') => ({
  name,
  longitude,
  latitude,
});
const box = (west: number, south: number, east: number, north: number) => [
  [west, south],
  [east, south],
  [east, north],
  [west, north],
  [west, south],
];
const scale = {
  label: 'Test classes',
  cuts: [-1, 1],
  colours: ['#aa0000', '#eeeeee', '#0000aa'] as `#${string}`[],
};
const NO_DATA = '#aeb4b8';

const flatten = (shapes: Shape[]): Shape[] =>
  shapes.flatMap((shape) => (shape.type === 'group' ? [shape, ...flatten(shape.shapes)] : [shape]));

/** By the non-zero rule, as SVG and PDF fill and clip. */
function covers(d: string, x: number, y: number) {
  let winding = 0;
  for (const ring of d.split('M').slice(1)) {
    const points = ring
      .replace('Z', '')
      .split('L')
      .map((pair) => pair.split(',').map(Number));
    points.forEach(([x1, y1], i) => {
      const [x2, y2] = points[(i + 1) % points.length];
      if (y1 > y !== y2 > y && x < x1 + ((y - y1) * (x2 - x1)) / (y2 - y1))
        winding += y2 > y1 ? 1 : -1;
    });
  }
  return winding !== 0;
}

/** The colour of the surface under each station; null outside the region. */
function coloursAtStations({ shapes }: Drawing) {
  const all = flatten(shapes);
  const surface = all.findLast((shape) => shape.type === 'group' && shape.clip);
  return all
    .filter((shape) => shape.type === 'circle' && shape.tooltip)
    .map(({ x, y }) =>
      covers(surface.clip, x, y) ? surface.shapes.findLast(({ d }) => covers(d, x, y)).fill : null,
    );
}

function draw(stations, values, polygons?) {
  const basemap = createBasemap({ stations, outline: polygons && { name: null, polygons } });
  return stationMap({ basemap, stations, values, scale, id: 'map', title: 'Map' });
}

describe('a basemap', () => {
  it('is the country that the stations span, with its neighbours, and is small', () => {
    const basemap = createBasemap({
      stations: [
        station(46, 38),
        station(59, 36),
        station(60, 27),
        station(51, 30),
        station(54, 32),
      ],
    });
    expect(basemap.region).toMatchObject({ name: 'Iran', source: 'country' });
    expect(basemap.land.map(({ name }) => name)).toEqual(
      expect.arrayContaining(['Iraq', 'Turkmenistan']),
    );
    expect(JSON.stringify(basemap).length).toBeLessThan(60_000);
  });

  it('is the surroundings of stations that span only a corner of it', () => {
    expect(createBasemap({ stations: [station(11, 46), station(11.5, 46.3)] }).region.source).toBe(
      'stations',
    );
  });

  it('finds a country by its name, or by a part that only one name has', () => {
    expect(
      ['niger', 'United States', 'land', 'Atlantis'].map((name) => countryOutline(name)?.name),
    ).toEqual(['Niger', 'United States of America', undefined, undefined]);
  });
});

describe('a station map', () => {
  const stations = [
    station(51, 31),
    station(53, 31),
    station(51, 33),
    station(53, 33),
    station(52, 32),
  ];

  it("meets each station's class, and has no data around a station without a value", () => {
    const drawing = draw(stations, [-2, 2, null, 0, { label: 'Dry season', colour: '#123456' }]);
    expect(coloursAtStations(drawing)).toEqual([
      '#aa0000',
      '#0000aa',
      NO_DATA,
      '#eeeeee',
      '#123456',
    ]);
    expect(figureToSvg(drawing)).toMatch(
      /Test classes.*above 1.*−1 to 1.*−1 or less.*No data.*Dry season/s,
    );
  });

  it('puts a value on a cut in the lower class, and shows nothing as normal without data', () => {
    expect(new Set(coloursAtStations(draw(stations, [-1, -1, -1, -1, -1])))).toEqual(
      new Set(['#aa0000']),
    );
    expect(
      new Set(
        coloursAtStations(
          draw(
            stations,
            stations.map(() => null),
          ),
        ),
      ),
    ).toEqual(new Set([NO_DATA]));
  });

  it('is clipped to an outline with a hole, however its rings are wound', () => {
    const [outer, hole] = [box(50, 30, 54, 34), box(51.5, 31.5, 52.5, 32.5)];
    for (const rings of [
      [outer, hole],
      [outer.toReversed(), hole],
      [outer, hole.toReversed()],
    ]) {
      expect(coloursAtStations(draw(stations, [0, 0, 0, 0, 0], [rings]))).toEqual([
        '#eeeeee',
        '#eeeeee',
        '#eeeeee',
        '#eeeeee',
        null,
      ]);
    }
  });

  it.each([
    ['one station', [station(10, 50)]],
    ['stations on one spot', [station(10, 50), station(10, 50)]],
    ['stations across the date line', [station(178, -17), station(-179, -16.5), station(179, -19)]],
    ['stations near the pole', [station(15, 78), station(-60, 82), station(100, 80)]],
  ])('draws %s', (_, places) => {
    const drawing = draw(
      places,
      places.map(() => 2),
    );
    expect(coloursAtStations(drawing)).toEqual(places.map(() => '#0000aa'));
    expect(figureToSvg(drawing)).not.toMatch(/NaN|Infinity/);
  });

  it("keeps a station's name as text", () => {
    const svg = figureToSvg(draw([station(10, 50, '<script>x</script>')], [0.5]));
    expect(svg).toContain('&lt;script&gt;x&lt;/script&gt;: 0.5');
  });
});
