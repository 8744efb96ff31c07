import type {
  DistributionName,
  MarginModel,
  TiedPairRanking,
  TrivariateRanking,
  Triple,
} from '@qanat/stats';

/** Duration is in whole months. */
export interface DroughtSize {
  severity: number;
  duration: number;
}

export interface MarginRow {
  distribution: DistributionName;
  andersonDarling: number | null;
  /** The value that one drought in a hundred passes. */
  rareValue: number | null;
  /** Why it is not suitable. */
  reason?: string;
}

export interface DroughtMargin {
  model: MarginModel;
  /**
   * For whole months, the fewest observed; null for severity. The model is of the months beyond
   * it, so that m months are the values between m − least and m − least + 1.
   */
  least: number | null;
  /** The chosen family first. */
  ranking: MarginRow[];
  /** Of the chosen family's Anderson–Darling test, by bootstrap. */
  pValue: number | null;
}

/** Return periods in years of the drought under way, had it ended now. Null where it has no chance. */
export interface OngoingRating extends DroughtSize {
  /** Of a drought at least as severe and as long. */
  and: number | null;
  or: number | null;
  kendall: number | null;
  /** The 90% bootstrap interval of `and`. A null end is endless. */
  interval: { lower: number | null; upper: number | null } | null;
}

/** All that rates a drought by its severity and duration. */
export interface PairModels {
  interarrivalYears: number;
  margins: [DroughtMargin, DroughtMargin, ...DroughtMargin[]];
  pairs: [TiedPairRanking, ...TiedPairRanking[]];
}

/** The variables are severity, duration and inter-arrival time. The first fit of a ranking is in use. */
export interface DroughtModels extends PairModels {
  /** The complete droughts. */
  droughts: {
    start: string[];
    severity: number[];
    duration: number[];
    interarrival: (number | null)[];
  };
  margins: Triple<DroughtMargin>;
  /** Severity and duration, severity and inter-arrival time, duration and inter-arrival time. */
  pairs: Triple<TiedPairRanking>;
  trivariate: TrivariateRanking;
  /** The share of the model's droughts that outlast their own inter-arrival time, as none can. */
  impossibleShare: number;
  ongoing: OngoingRating | null;
}
