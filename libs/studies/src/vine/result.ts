import type { StormLimits } from '@qanat/hydro';
import type {
  FittedVine,
  MarginModel,
  OrderKind,
  RoundedFit,
  Rounding,
  VineModel,
  VineScores,
} from '@qanat/stats';
import type { MarginAnalysis } from '../marginal/index.js';

export type VineStructure = OrderKind | 'r-vine';

export interface ScoredOrder extends VineScores {
  /** Column names. */
  order: string[];
}

export interface RankedVine extends VineScores {
  /** Among all vines fitted, from 1. */
  rank: number;
  structure: VineStructure;
  /** A D-vine's path or a C-vine's roots; null for the R-vine. */
  order: string[] | null;
  /** Built from the largest τ down, with no search. */
  greedy: boolean;
}

export interface VineSearch {
  /** Every D-vine fitted, best first. */
  orders: ScoredOrder[];
  ordersSearched: number;
  /** Whether those are all the orders there are. */
  exhaustive: boolean;
  method: 'all' | 'pruned' | 'beam';
  cVinesSearched: number;
  pairsFitted: number;
  /** The leading vines of all kinds, with the greedy and the chosen ones wherever they came. */
  ranking: RankedVine[];
  chosen: RankedVine;
}

export interface VineVariable {
  name: string;
  unit: string | null;
  distribution: MarginModel;
  rounding: Rounding | null;
}

/** All that is needed to rate and to draw events in their own units. */
export interface EventModel {
  vine: VineModel;
  variables: VineVariable[];
  interarrivalYears: number;
  /** For storms, the limits that drawn events are brought within. */
  stormLimits: StormLimits | null;
}

export interface VineMargin {
  /** Of a rounded variable, on values spread over their classes. */
  analysis: MarginAnalysis;
  rounding: Rounding | null;
  /** For a rounded variable, the ranking that chose its distribution. */
  roundedFits: RoundedFit[];
}

/** In years; null where the model gives the event no chance, or its variable is left out. */
export interface VineReturnPeriods {
  each: (number | null)[];
  or: number | null;
  kendall: number | null;
  and: number | null;
}

export interface RatedVineEvent {
  label: string;
  values: number[];
  returnPeriods: VineReturnPeriods;
}

export interface VineChecks {
  /** The vine's joint cdf and the empirical copula, at the observations or an even share of them. */
  cdf: { fitted: number[]; empirical: number[]; r2: number; rmse: number; mae: number };
  /** Null without a bootstrap. */
  rosenblatt: { statistic: number; pValue: number; replicates: number; events: number } | null;
  /** The chosen vine against others; a positive z favours it. */
  vuong: { rival: RankedVine; z: number; pValue: number }[];
  simulatedTau: number[][];
  /** For the scatter matrix: equally many events of each kind, a list for each variable. */
  observed: number[][];
  simulated: number[][];
  /** The share of drawn storms that had to be brought within their limits. */
  adjustedShare: number;
}

export interface VineResult extends VineSearch {
  columns: { name: string; unit: string | null }[];
  n: number;
  interarrivalYears: number;
  /** Kendall's τ-b between the columns, and its p-values. */
  tau: number[][];
  tauPValues: number[][];
  /** The columns whose equal values were treated as intervals. */
  intervalColumns: string[];
  /** The chosen vine. Its variables are numbered as `columns` are. */
  vine: FittedVine;
  /** The rest is null or empty after a search alone. */
  margins: VineMargin[];
  model: EventModel | null;
  checks: VineChecks | null;
  largestEvents: RatedVineEvent[];
  at: RatedVineEvent | null;
}
