import { DAY, parseTime, type Station } from '@qanat/hydro';
import { createRandom, type Random } from '@qanat/stats';
import type { SampleSeries } from './sample-part.js';
import { season } from './synthetic-rain.js';

const { cos, exp, hypot, log, max, PI, round } = Math;

const LAST_YEAR = 2023;
/** The south-west corner of the region, and its side in degrees. */
const REGION = { latitude: 35.2, longitude: 52.2, side: 1 };

/** `systems` is the yearly mean of weather systems a day; `winter` how much they favour winter. */
const climates = {
  temperate: { systems: 0.24, winter: 0.45, depth: 7, cellSize: 0.36, unsteadiness: 0.35 },
  arid: { systems: 0.055, winter: 1.25, depth: 5.5, cellSize: 0.35, unsteadiness: 0.6 },
};

export interface RainNetworkSettings {
  climate: keyof typeof climates;
  gauges: number;
  years: number;
  seed?: number;
}

interface Site {
  east: number;
  north: number;
  elevation: number;
}

/** Spread evenly but in no order, on land that rises to the north. */
function siteOf(index: number): Site {
  const [east, north] = [0.7548777, 0.5698403].map((step) => (0.5 + index * step) % 1);
  return { east, north, elevation: round(850 + 1100 * north + 300 * cos(3 * PI * east)) };
}

function stationOf({ east, north, elevation }: Site, index: number): Station {
  const place = (corner: number, share: number) =>
    Number((corner + REGION.side * share).toFixed(3));
  return {
    id: `SYNTHETIC-RAIN-${index + 1}`,
    name: `Synthetic rain gauge ${index + 1}`,
    latitude: place(REGION.latitude, north),
    longitude: place(REGION.longitude, east),
    elevation,
  };
}

/** Adds one rain cell: heaviest at its centre, nothing beyond its rim, more on high ground. */
function addCell(rain: number[], sites: Site[], depth: number, size: number, random: Random): void {
  const [east, north] = [1.6 * random.uniform() - 0.3, 1.6 * random.uniform() - 0.3];
  const radius = 1.6 * size * exp(0.4 * random.normal());
  sites.forEach((site, index) => {
    const inside = max(0, 1 - hypot(site.east - east, site.north - north) / radius);
    rain[index] += inside * depth * (site.elevation / 1400) ** 0.6 * exp(0.35 * random.normal());
  });
}

/**
 * Daily rain (mm) at a network of gauges, in calendar years. Weather systems arrive at random, more
 * often in winter and in unsettled weeks, stay for some days and drop round cells of rain. It owes
 * nothing to Markov chains or gamma amounts, so it is a fair test of a generator that is built on them.
 */
export function syntheticRainNetwork({
  climate,
  gauges,
  years,
  seed = 1,
}: RainNetworkSettings): SampleSeries[] {
  const { systems, winter, depth, cellSize, unsteadiness } = climates[climate];
  const random = createRandom(seed, 'rain-network');
  const start = `${LAST_YEAR - years + 1}-01-01`;
  const days = (parseTime(`${LAST_YEAR + 1}`) - parseTime(start)) / DAY;
  const sites = Array.from({ length: gauges }, (_, index) => siteOf(index));
  const values = sites.map(() => new Float64Array(days));

  let [unsettled, strength] = [0, 0];
  for (let day = 0; day < days; day++) {
    unsettled = 0.95 * unsettled + 0.312 * random.normal();
    const arrivals =
      systems * max(0, 1 + winter * season(24 * day, 30)) * exp(unsteadiness * unsettled);
    if (random.uniform() < 0.55) strength = 0;
    if (random.uniform() < arrivals) strength += exp(0.55 * random.normal());
    if (strength === 0) continue;

    const rain = sites.map(() => 0);
    const cells = 1 + round(-3 * log(random.uniform()));
    for (let cell = 0; cell < cells; cell++) {
      addCell(rain, sites, -depth * strength * log(random.uniform()), cellSize, random);
    }
    rain.forEach((amount, index) => (values[index][day] = round(10 * amount) / 10));
  }

  return sites.map(stationOf).map((station, index) => ({
    kind: 'series',
    name: `Synthetic daily rain ${index + 1}`,
    variable: 'precipitation',
    unit: 'mm',
    step: 'day',
    calendar: 'gregorian',
    start,
    values: values[index],
    station,
  }));
}
