import type { Basemap } from '@qanat/figures/maps';
import type {
  curveStatistics,
  FormScores,
  gaugeStatistics,
  pairStatistics,
  ParameterName,
  ParameterTrend,
  RainFit,
  RainModel,
  RainNetwork,
  Station,
} from '@qanat/hydro';
import type { Regression } from '@qanat/stats';
import type { ScoreName } from './checks.js';

export type CurveName = (typeof curveStatistics)[number];
export type GaugeStatistic = (typeof gaugeStatistics)[number];
export type PairStatistic = (typeof pairStatistics)[number];

/** A statistic of the record, and its mean over the replicates. Null where it cannot be computed. */
export interface Compared {
  observed: number | null;
  simulated: number | null;
}

/** The same, with the 5%, 25%, 50%, 75% and 95% points of the replicates. */
export interface Ranged extends Compared {
  range: { low: number; q1: number; median: number; q3: number; high: number } | null;
}

export interface RainScore extends Ranged {
  name: ScoreName;
  /** Simulated over observed. */
  ratio: number | null;
  /** How far the ratio may lie from 1. */
  tolerance: number;
  /** Null, with a `reason`, where there is nothing to compare. */
  passed: boolean | null;
  reason: string | null;
}

export interface RainGauge {
  name: string;
  station: Station | null;
  /** Its index among the run's inputs. */
  source: number;
  missingShare: number;
  statistics: Record<GaugeStatistic, Compared>;
}

export interface GaugePair extends Record<PairStatistic, Compared> {
  gauges: [number, number];
  /** Kilometres; null unless both have a position. */
  distance: number | null;
}

export const siteTraits = ['longitude', 'latitude', 'elevation'] as const;
export type SiteTrait = (typeof siteTraits)[number];

/** A parameter regressed on where the gauges stand. */
export interface SiteRegression extends Regression {
  parameter: ParameterName;
  /** Null for the mean over the season. */
  slot: number | null;
  /** What each of `slopes` belongs to. */
  traits: SiteTrait[];
  gauges: number;
}

export interface RainfallResult {
  scores: RainScore[];
  gauges: RainGauge[];
  leftOut: RainNetwork['leftOut'];
  /** The first and last days with a value. */
  period: { first: string; last: string };
  /** With the seed, all that is needed to make any replicate again. */
  model: RainModel;
  repairs: RainFit['repairs'];
  curves: Record<CurveName, Ranged[]>;
  pairs: GaugePair[];
  /** The five published scores, for each form of the parameters. */
  forms: FormScores[];
  trends: ParameterTrend[];
  regressions: SiteRegression[];
  /** By slot, at the mean gauge; null if the synthetic records have the climate of the record. */
  scenario: Record<'fitted' | 'changed', { wetDays: number; total: number }[]> | null;
  /** Null with fewer than three gauges that have a position. */
  basemap: Basemap | null;
}
