import { createBasemap } from '@qanat/figures/maps';
import {
  compareParameterForms,
  countPresent,
  DAY,
  daysIn,
  expectedRain,
  formatTime,
  gaugePairs,
  gaugeStatistics,
  pairStatistics,
  parameterTrends,
  prepareRainNetwork,
  type RainModel,
  type RainRecord,
  type Series,
} from '@qanat/hydro';
import { stage, type Outcome, type RunContext } from '../study/index.js';
import { fitGenerator } from './fit.js';
import { distanceBetween, placeOf, regressOnSites } from './geography.js';
import { scenarioOf, seasonOf, type RainfallOptions } from './options.js';
import { gatherEvidence } from './replicates.js';
import type { RainfallResult } from './result.js';
import { rainfallWarnings } from './warnings.js';

const LEAST_ON_MAP = 3;

/** Series that share a name, as the rain of different stations may, go by their stations' ids. */
function withDistinctNames(all: Series[]): Series[] {
  const repeats = (names: string[], name: string) =>
    names.indexOf(name) !== names.lastIndexOf(name);
  const given = all.map(({ name }) => name);
  const names = all.map(({ name, station }) =>
    repeats(given, name) && station ? station.id : name,
  );
  return all.map((series, index) => ({
    ...series,
    name: repeats(names, names[index]) ? `${names[index]} ${index + 1}` : names[index],
  }));
}

function observedPeriod({ gauges, timeline }: RainRecord): RainfallResult['period'] {
  const dateOf = (day: number) => formatTime(timeline.start + day * DAY, 'day');
  return {
    first: dateOf(Math.min(...gauges.map((rain) => rain.findIndex(Number.isFinite)))),
    last: dateOf(Math.max(...gauges.map((rain) => rain.findLastIndex(Number.isFinite)))),
  };
}

function describeScenario(model: RainModel, options: RainfallOptions): RainfallResult['scenario'] {
  const scenario = scenarioOf(options);
  const { firstYear = model.firstYear, years, change } = scenario;
  const otherYears = firstYear !== model.firstYear || years !== model.years;
  if (!change && !(options.parameters === 'trend' && otherYears)) return null;
  return { fitted: expectedRain(model, {}), changed: expectedRain(model, scenario) };
}

/** Fits the generator to the gauges and tests it against them. */
export async function generateRainfall(
  given: Series[],
  options: RainfallOptions,
  context: RunContext,
): Promise<Outcome<RainfallResult>> {
  const all = withDistinctNames(given);
  const { record, sources, leftOut } = prepareRainNetwork(all, seasonOf(options), options.wetAbove);
  const { estimator } = options;

  const fitShare = 50 / (50 + options.replicates);
  const fit = await fitGenerator(record, options, stage(context, 0, fitShare));
  const { model, repairs } = fit;
  // This thread would only wait while others simulate.
  const describeChange = async () => ({
    forms: compareParameterForms(record, estimator),
    trends: parameterTrends(record, estimator),
  });
  const [evidence, change] = await Promise.all([
    gatherEvidence(record, model, options, stage(context, fitShare, 1)),
    describeChange(),
  ]);

  const stations = sources.map((source) => all[source].station ?? null);
  const places = stations.map(placeOf);
  const located = places.filter((place) => place !== null);
  const days = daysIn(record.timeline.blocks);
  const result: RainfallResult = {
    scores: evidence.scores(),
    gauges: sources.map((source, gauge) => ({
      name: all[source].name,
      station: stations[gauge],
      source,
      missingShare: 1 - countPresent(record.gauges[gauge]) / days,
      statistics: evidence.compare(gaugeStatistics, gauge),
    })),
    leftOut,
    period: observedPeriod(record),
    model,
    repairs,
    curves: evidence.curves(),
    pairs: gaugePairs(sources.length).map(([a, b], pair) => ({
      gauges: [a, b],
      distance: distanceBetween(places[a], places[b]),
      ...evidence.compare(pairStatistics, pair),
    })),
    ...change,
    regressions: regressOnSites(model, stations),
    scenario: describeScenario(model, options),
    basemap: located.length >= LEAST_ON_MAP ? createBasemap({ stations: located }) : null,
  };
  return { result, warnings: rainfallWarnings(result, options, fit) };
}
