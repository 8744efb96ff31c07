import type { MapPlace } from '@qanat/figures/maps';
import {
  distanceKm,
  parameterNames,
  type ParameterName,
  type RainModel,
  type Station,
} from '@qanat/hydro';
import { leastSquares, mean } from '@qanat/stats';
import { siteTraits, type SiteRegression } from './result.js';

/** Gauges beyond one for each coefficient, without which a regression says nothing. */
const SPARE_GAUGES = 3;

export function placeOf(station: Station | null): MapPlace | null {
  if (station?.latitude == null || station.longitude === null) return null;
  return { latitude: station.latitude, longitude: station.longitude };
}

/** Kilometres along the great circle. */
export function distanceBetween(a: MapPlace | null, b: MapPlace | null): number | null {
  return a && b && distanceKm(a, b);
}

/** Each gauge's pooled parameter in one slot, or with null its mean over the season. */
export const parameterByGauge = ({ gauges }: RainModel, name: ParameterName, slot: number | null) =>
  gauges.map((months) =>
    slot === null ? mean(months.map((month) => month[name])) : months[slot][name],
  );

/** Each parameter on longitude, latitude and elevation, or on those that enough gauges have. */
export function regressOnSites(model: RainModel, stations: (Station | null)[]): SiteRegression[] {
  const traits = siteTraits.filter((trait) => {
    const known = stations.flatMap((station) => station?.[trait] ?? []);
    return 2 * known.length > stations.length && new Set(known).size > 1;
  });
  const sites = stations.flatMap((station, gauge) => {
    const values = traits.flatMap((trait) => station?.[trait] ?? []);
    return values.length === traits.length ? [{ gauge, values }] : [];
  });
  if (traits.length === 0 || sites.length < traits.length + SPARE_GAUGES) return [];

  const predictors = traits.map((_, trait) => sites.map(({ values }) => values[trait]));
  return [null, ...model.gauges[0].keys()].flatMap((slot) =>
    parameterNames.flatMap((parameter) => {
      const values = parameterByGauge(model, parameter, slot);
      const fit = leastSquares(
        predictors,
        sites.map(({ gauge }) => values[gauge]),
      );
      return fit ? [{ parameter, slot, traits, gauges: sites.length, ...fit }] : [];
    }),
  );
}
