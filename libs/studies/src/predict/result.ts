import type { Calendar, Series, Step } from '@qanat/hydro';
import type { EstimatorModel, SeasonalDependence, SkillScores } from '@qanat/stats';

export interface Quantity {
  name: string;
  /** The name as it reads inside a sentence. */
  label: string;
  unit: string | null;
}

/** Some rows' predictors, and what they say of the target. */
export interface EstimatedRows {
  /** Times, or `Row 12` in a table without them. */
  labels: string[];
  /** Calendar months from 0; all 0 where rows have none. */
  months: number[];
  /** A column for each predictor. */
  predictors: number[][];
  mean: number[];
  median: number[];
  /** The ends of the central 90% interval. */
  lower: number[];
  upper: number[];
}

/** The rows with a target, each estimated by a model that never saw its block. */
export interface HeldOutRows extends EstimatedRows {
  observed: number[];
  /** One random draw for each row. */
  simulated: number[];
  /** Each row's place on the time axis, or in its table. */
  indices: number[];
}

export interface PointEstimate {
  predictors: number[];
  /** From 1; null unless margins are by month. */
  month: number | null;
  mean: number;
  median: number;
  lower: number;
  upper: number;
  density: { values: number[]; densities: number[] };
  draws: number[];
}

/** The target as it was given, and where estimates go in it. */
export interface Gaps {
  /** Its place among the study's inputs. */
  input: number;
  series: Omit<Series, 'values'> & { values: (number | null)[] };
  indices: number[];
  values: number[];
}

export interface PredictResult {
  target: Quantity;
  predictors: Quantity[];
  /** Null for a table of events. */
  axis: { start: string; step: Step; calendar: Calendar } | null;
  n: number;
  crossValidated: SkillScores;
  baselines: {
    /** The overall mean where rows have no month. */
    monthlyMean: SkillScores;
    regression: SkillScores;
    /** Regression with a level for each month: the fair rival of margins by month. */
    monthlyRegression?: SkillScores;
  };
  /** The same study with the other kind of margins; null where the record cannot bear it. */
  otherMargins: SkillScores | null;
  /** Whichever has the least cross-validated RMSE. */
  best: 'model' | keyof PredictResult['baselines'];
  blocks: { first: string; last: string; n: number; scores: SkillScores }[];
  wholeYears: boolean;
  /** For central intervals of each chance, the share of observations inside. */
  reliability: { chance: number; coverage: number }[];
  /** Of the target with each predictor. The seasonal part is null where there is no cycle to tell. */
  dependence: { tau: number; seasonal: SeasonalDependence | null }[];
  /** Fitted to all rows. */
  model: EstimatorModel;
  heldOut: HeldOutRows;
  /** The rows that have every predictor and no target. */
  estimates: EstimatedRows;
  /** The rows of the further predictor values, if any were given. */
  applied: EstimatedRows | null;
  at: PointEstimate | null;
  /** Null if there is none to fill, or the target was brought to another step. */
  gaps: Gaps | null;
}
