import type {
  chiPlot,
  ContourKind,
  CopulaFit,
  correlationMatrices,
  JointModel,
  kPlot,
  Pair,
  ReturnPeriods,
} from '@qanat/stats';
import type { MarginAnalysis } from '../marginal/index.js';
import type { JointVariable } from './wording.js';

export interface Curve {
  x: number[];
  y: number[];
}

export interface Range {
  lower: number | null;
  upper: number | null;
}

/** Years. Null where the fitted model gives the event no chance. */
export type FinitePeriods = Record<keyof ReturnPeriods, number | null>;

export interface RankedCopula extends CopulaFit {
  chosen: boolean;
  /** The Cramér–von Mises test of the family, refitted on ranks; null if it was not run. */
  test: { sn: number; pValue: number; replicates: number } | null;
}

export interface Contour extends Curve {
  kind: ContourKind;
  period: number;
  /** The most likely event on it. */
  event: { x: number; y: number; atEdge: boolean };
}

export interface Design extends Contour {
  /** The chance of at least one such event in the design life. */
  risk: number;
  /** Equally likely events along the contour. */
  ensemble: Curve;
  band: { inner: Curve; outer: Curve; x: Range; y: Range } | null;
}

export interface RatedEvent extends Omit<FinitePeriods, 'x' | 'y'> {
  x: number;
  y: number;
  u: number;
  v: number;
  /** The return period of each variable alone. */
  periodX: number | null;
  periodY: number | null;
  intervals: Record<keyof ReturnPeriods, Range> | null;
  /** Why some periods are null. */
  reason: string | null;
}

export interface JointResult {
  variables: Pair<JointVariable>;
  n: number;
  interarrivalYears: number;
  tau: number;
  observations: Curve & { labels: string[]; periods: Record<ContourKind, (number | null)[]> };
  dependence: {
    columns: string[];
    matrices: ReturnType<typeof correlationMatrices>;
    tauPValue: number;
    upperTail: number;
    chiPlot: ReturnType<typeof chiPlot>;
    kPlot: ReturnType<typeof kPlot>;
  };
  margins: Pair<MarginAnalysis>;
  copulas: RankedCopula[];
  model: JointModel;
  contours: Contour[];
  /** Curves on which the chance of passing neither value is `probability`. */
  probabilityContours: (Curve & { probability: number })[];
  design: Design;
  at?: RatedEvent;
  /** The refitted models behind the bands, from which any other interval follows. */
  bootstrap: { replicates: JointModel[]; jackknife: JointModel[]; discarded: number };
}
