import { contours } from 'd3-contour';
import type { Size } from '../render/frame.js';
import type { Pixel } from '../render/paths.js';

const { ceil, min, round, sqrt } = Math;

/** Pixels between the nodes of the grid. */
const STEP = 4;
const NEIGHBOURS = 12;

export const ringsPath = (rings: number[][][]) =>
  rings
    .map(
      (ring) =>
        `M${ring.map(([x, y]) => `${round(x * 10) / 10},${round(y * 10) / 10}`).join('L')}Z`,
    )
    .join('');

/** Interpolates between fixed stations, for one set of values after another. */
export interface Surface {
  /** For each cut, the path around all that lies above it. */
  above(values: (number | null)[], cuts: number[]): string[];
  /** The path around all that is nearer to a chosen station than to any other. */
  nearestTo(chosen: boolean[]): string;
}

/** For each node its nearest stations, the nearest first, and how far off they are. */
function findNeighbours(stations: Pixel[], columns: number, rows: number, count: number) {
  const nearest = new Int32Array(columns * rows * count);
  const distances = new Float32Array(nearest.length).fill(Infinity);
  for (let node = 0; node < columns * rows; node++) {
    const [x, y] = [((node % columns) - 1) * STEP, (Math.floor(node / columns) - 1) * STEP];
    const first = node * count;
    for (let station = 0; station < stations.length; station++) {
      const distance = sqrt((stations[station][0] - x) ** 2 + (stations[station][1] - y) ** 2);
      let place = first + count - 1;
      if (distance >= distances[place]) continue;
      for (; place > first && distances[place - 1] > distance; place--) {
        distances[place] = distances[place - 1];
        nearest[place] = nearest[place - 1];
      }
      distances[place] = distance;
      nearest[place] = station;
    }
  }
  return { nearest, distances };
}

/**
 * Inverse squared distances to the nearest stations, tapered to nothing at the farthest of them
 * (Franke and Nielson 1980). The surface is smooth, meets each station's value and never
 * overshoots, so it shows no class beyond those observed.
 */
export function createSurface(stations: Pixel[], { width, height }: Size): Surface {
  const [columns, rows] = [ceil(width / STEP) + 3, ceil(height / STEP) + 3];
  const count = min(NEIGHBOURS + 1, stations.length);
  const { nearest, distances } = findNeighbours(stations, columns, rows, count);
  const weights = distances.map((distance, i) => {
    const limit = count > NEIGHBOURS ? distances[i - (i % count) + count - 1] : Infinity;
    return (1 / (distance + 0.01) - 1 / (limit + 0.02)) ** 2;
  });

  const tracer = contours().size([columns, rows]);
  const field = (valueAt: (first: number) => number) =>
    Array.from({ length: columns * rows }, (_, node) => valueAt(node * count));
  // The tracer puts a node in the middle of its cell, and the grid starts one node outside the map.
  const trace = (grid: number[], level: number) =>
    ringsPath(
      tracer
        .contour(grid, level)
        .coordinates.flat()
        .map((ring) => ring.map((point) => point.map((at) => (at - 1.5) * STEP))),
    );

  return {
    above(values, cuts) {
      const grid = field((first) => {
        let [sum, weight] = [0, 0];
        for (let i = first; i < first + count; i++) {
          const value = values[nearest[i]];
          if (value === null) continue;
          sum += weights[i] * value;
          weight += weights[i];
        }
        return weight > 0 ? sum / weight : 0;
      });
      return cuts.map((cut) => trace(grid, cut + 1e-9 * (1 + Math.abs(cut))));
    },
    nearestTo(chosen) {
      const lead = field((first) => {
        const isChosen = chosen[nearest[first]];
        let rival = first;
        while (rival < first + count - 1 && chosen[nearest[rival]] === isChosen) rival++;
        return (isChosen ? 1 : -1) * (distances[rival] - distances[first] + 1e-6);
      });
      return trace(lead, 0);
    },
  };
}
