/** A univariate distribution with its parameters fixed. */
export interface Distribution {
  cdf(x: number): number;
  /** 1 − cdf, accurate far in the upper tail. */
  survival(x: number): number;
  /** −Infinity outside the support. */
  logPdf(x: number): number;
  quantile(p: number): number;
}

export type DistributionName =
  | 'normal'
  | 'lognormal'
  | 'lognormal3'
  | 'exponential'
  | 'gamma'
  | 'weibull'
  | 'gumbel'
  | 'gev'
  | 'gpd'
  | 'logistic'
  | 'generalized-logistic'
  | 'log-logistic3'
  | 'pearson3'
  | 'log-pearson3'
  | 'burr12';

/** A fitted distribution as plain data, which `createDistribution` brings back to life. */
export interface MarginModel {
  distribution: DistributionName;
  parameters: Record<string, number>;
  /** P(X = 0) of a mixed distribution; `distribution` then describes the positive values. */
  zeroProbability?: number;
}

export interface DistributionFamily {
  name: DistributionName;
  label: string;
  /** The keys of `MarginModel.parameters`. */
  parameters: string[];
  create(parameters: Record<string, number>): Distribution;
}
