import type { Series, Station } from '@qanat/hydro';
import { createRandom, gammaPInverse, normalCdf } from '@qanat/stats';

const { cos, exp, hypot, PI, round, sin, sqrt } = Math;

const CENTRE = { longitude: 54, latitude: 32 };
/** Half of the region's width and height, in degrees. */
const REACH = { east: 3.4, north: 2.4 };
const LAST_YEAR = 2024;
/** The weather is a blend of independent systems centred on these points of the unit disc. */
const SYSTEMS = [
  [0, 0],
  [1, 0],
  [-1, 0],
  [0, 1],
  [0, -1],
];
/** Shares of the variance: slow wet and dry spells, the month's weather, and a gauge's own luck. */
const VARIANCE = { slow: 0.17, monthly: 0.63, local: 0.2 };
const PERSISTENCE = 0.9;

/** A place of the unit disc as a longitude and latitude. The rim is uneven, like a watershed's. */
function place(angle: number, radius: number): [number, number] {
  const reach =
    radius * (1 + 0.12 * sin(3 * angle + 1) + 0.06 * cos(5 * angle) + 0.02 * sin(13 * angle));
  const degrees = (value: number) => round(1000 * value) / 1000;
  return [
    degrees(CENTRE.longitude + REACH.east * reach * cos(angle)),
    degrees(CENTRE.latitude + REACH.north * reach * sin(angle)),
  ];
}

/** GeoJSON of an invented basin and its four districts. */
export function syntheticOutline(): string {
  const rim = (from: number, count: number) =>
    Array.from({ length: count }, (_, i) => place(((from + i) * PI) / 48, 1));
  const feature = (name: string, ring: number[][]) => ({
    type: 'Feature',
    properties: { name },
    geometry: { type: 'Polygon', coordinates: [[...ring, ring[0]]] },
  });
  const districts = ['North-east', 'North-west', 'South-west', 'South-east'].map((name, i) =>
    feature(name, [place(0, 0), ...rim(24 * i, 25)]),
  );
  return JSON.stringify({
    type: 'FeatureCollection',
    features: [feature('the synthetic basin', rim(0, 96)), ...districts],
  });
}

/** Rain (mm) at a normal score, in a month with this mean. The drier the month, the more often it is rainless. */
function monthlyRain(score: number, mean: number): number {
  const rainless = exp(-mean / 4);
  const p = (normalCdf(score) - rainless) / (1 - rainless);
  const shape = 0.9 + mean / 30;
  return p <= 0 ? 0 : round((10 * gammaPInverse(shape, p) * mean) / (shape * (1 - rainless))) / 10;
}

/**
 * Monthly rain up to December 2024 at gauges spread over the invented basin, from a wet north-west
 * to a desert with rainless summers. Droughts last for seasons and cover many gauges at once.
 */
export function syntheticRegion({ stations = 14, years = 45, seed = 1 } = {}): (Series & {
  station: Station;
})[] {
  const systems = SYSTEMS.map((_, system) => {
    const random = createRandom(seed, 'system', system);
    let slow = random.normal();
    return Float64Array.from({ length: 12 * years }, () => {
      slow = PERSISTENCE * slow + sqrt(1 - PERSISTENCE ** 2) * random.normal();
      return sqrt(VARIANCE.slow) * slow + sqrt(VARIANCE.monthly) * random.normal();
    });
  });

  return Array.from({ length: stations }, (_, gauge) => {
    // A sunflower's spiral spreads any number of gauges evenly.
    const [angle, radius] = [gauge * PI * (3 - sqrt(5)), 0.92 * sqrt((gauge + 0.5) / stations)];
    const [x, y] = [radius * cos(angle), radius * sin(angle)];
    const pulls = SYSTEMS.map(([a, b]) => exp(-1.5 * hypot(x - a, y - b) ** 2));
    const annual = 260 * exp(0.9 * (y - x));
    const random = createRandom(seed, 'gauge', gauge);
    const values = systems[0].map((_, month) => {
      const shared =
        pulls.reduce((sum, pull, i) => sum + pull * systems[i][month], 0) / hypot(...pulls);
      const season = exp(1.9 * cos(((month - 0.7) * PI) / 6)) / 2.13;
      return monthlyRain(shared + sqrt(VARIANCE.local) * random.normal(), (annual / 12) * season);
    });
    const number = String(gauge + 1).padStart(2, '0');
    const [longitude, latitude] = place(angle, radius);
    return {
      kind: 'series',
      name: `Synthetic monthly rain ${number}`,
      variable: 'precipitation',
      unit: 'mm',
      step: 'month',
      calendar: 'gregorian',
      start: `${LAST_YEAR - years + 1}-01`,
      values,
      station: {
        id: `SYNTHETIC-BASIN-${number}`,
        name: `Synthetic basin gauge ${number}`,
        latitude,
        longitude,
        elevation: round(1300 + 500 * (y - x)),
      },
    };
  });
}
