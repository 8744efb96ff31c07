import { formatNumber, type Chart, type Drawing, type Layer } from '@qanat/figures';
import {
  NO_DATA,
  stationMap,
  stationMapper,
  type Basemap,
  type BlankClass,
} from '@qanat/figures/maps';
import { classSchemes, inDrought, tallyClasses } from '@qanat/hydro';
import { quantileOfSorted, sortedCopy } from '@qanat/stats';
import { isLocated } from '../result.js';
import {
  areaHistory,
  areaTally,
  monthInView,
  readingAt,
  type RegionChoice,
  type RegionView,
} from './region-view.js';
import { colourScaleOf, monthAxis } from './scales.js';
import { droughtIndexLabel, droughtRange, twoDecimals } from './wording.js';

export const DRY_SEASON: BlankClass = { label: 'Dry season', colour: '#d8cfe3' };
const COUNT_COLOURS = ['#fbf3dc', '#f5d99b', '#e9a95a', '#c96f2b', '#8a3b12'] as const;

/** Draws the map of any index and month; the region is laid out once. */
export function droughtMapper(
  view: RegionView,
  basemap: Basemap,
): (choice: RegionChoice) => Drawing {
  const stations = view.stations.filter(isLocated);
  const draw = stationMapper({ basemap, stations });
  return ({ index, place, scheme: name }) => {
    const scheme = classSchemes[name];
    const month = monthInView(view, place);
    return draw({
      id: `map-${index}-${month.label}`,
      title: `${droughtIndexLabel(index)} in ${month.name}`,
      caption: 'Interpolated between stations, with no regard to terrain.',
      size: 'hero',
      values: stations
        .map(({ packed }) => readingAt(packed[index], place))
        .map((reading) => (reading === 'dry-season' ? DRY_SEASON : reading)),
      scale: colourScaleOf(scheme, scheme.label),
      classLabels: scheme.classes.map(({ label }) => label),
      formatValue: twoDecimals,
    });
  };
}

/** The classes stacked from the driest up, month by month. */
export function areaChart(view: RegionView, choice: Omit<RegionChoice, 'place'>): Chart {
  const scheme = classSchemes[choice.scheme];
  const { axis, at } = monthAxis(view.calendar);
  const history = areaHistory(view, choice);
  const first = Math.max(
    0,
    history.findIndex(({ classes }) => classes.some((share) => share > 0)),
  );
  const shares = history
    .slice(first)
    .map(({ classes, drySeason, noData }) => [...classes, drySeason, noData]);
  const x = shares.map((_, i) => at(view.firstMonth + first + i));

  let reached = shares.map(() => 0);
  const layers = [...scheme.classes, DRY_SEASON, NO_DATA].flatMap(
    ({ label, colour }, k): Layer[] => {
      if (k >= scheme.classes.length && shares.every((month) => month[k] === 0)) return [];
      const lower = reached;
      reached = lower.map((below, i) =>
        Math.min(100, Math.round(10 * below + 1000 * shares[i][k]) / 10),
      );
      return [{ type: 'band', name: label, colour, opacity: 1, x, lower, upper: reached }];
    },
  );
  const whole = view.basemap ? 'area' : 'stations';
  return {
    kind: 'chart',
    id: `class-shares-${choice.index}`,
    title: `Share of the ${whole} in each class of ${droughtIndexLabel(choice.index)}`,
    caption: `${scheme.label}, stacked from the driest up.${view.basemap ? ' Each station stands for the land nearest to it.' : ''}`,
    size: 'wide',
    x: { ...axis, domain: [x[0], x[x.length - 1]] },
    y: { label: `Share of the ${whole}`, unit: '%', domain: [0, 100] },
    layers,
  };
}

/** Marks a month on the chart of shares. */
export const monthRule = (view: RegionView, place: number): Layer => ({
  type: 'rule',
  axis: 'x',
  at: monthAxis(view.calendar).at(view.firstMonth + place),
  colour: '#17242b',
});

/** The classes from the wettest down, then those without a value, each with its share in one month. */
export function classShares(view: RegionView, choice: RegionChoice) {
  const { classes, drySeason, noData } = areaTally(view, choice);
  return [
    ...classSchemes[choice.scheme].classes
      .map((one, i) => ({ ...one, share: classes[i] }))
      .reverse(),
    { ...DRY_SEASON, share: drySeason },
    { ...NO_DATA, share: noData },
  ];
}

/** Counts are scaled to the longest record, so that a gap does not look like a wet place. */
export function dryMonthsMap(view: RegionView, basemap: Basemap): Drawing {
  const { index } = view.opening;
  const scheme = classSchemes[view.opening.scheme];
  const stations = view.stations.filter(isLocated);
  const tallies = stations.map(({ packed }) =>
    tallyClasses(
      scheme,
      Array.from({ length: view.monthCount }, (_, place) => readingAt(packed[index], place)),
    ),
  );
  const known = tallies.map(({ noData }) => view.monthCount - noData);
  const longest = Math.max(...known);
  const values = tallies.map((tally, i) =>
    known[i] > 0 ? Math.round((longest * inDrought(scheme, tally)) / known[i]) : null,
  );

  const sorted = sortedCopy(values.filter((count) => count !== null));
  const fifths = [0.2, 0.4, 0.6, 0.8].map((p) => Math.round(quantileOfSorted(sorted, p)) || 0);
  const cuts = [...new Set(fifths)];
  return stationMap({
    basemap,
    stations,
    values,
    id: 'map-dry-months',
    title: 'Months in drought',
    caption: `Months with ${droughtIndexLabel(index)} at ${droughtRange(scheme)}, out of ${formatNumber(longest)}. Counts of shorter records are scaled up.`,
    size: 'hero',
    scale: { label: 'Months in drought', cuts, colours: COUNT_COLOURS.slice(0, cuts.length + 1) },
  });
}
