export type CopulaName =
  | 'independence'
  | 'gaussian'
  | 'student'
  | 'clayton'
  | 'gumbel'
  | 'frank'
  | 'joe'
  | 'amh'
  | 'fgm'
  | 'galambos'
  | 'plackett'
  | 'gumbel-barnett'
  | 'husler-reiss'
  | 'bb1'
  | 'bb7';

/** 90° has density c(1 − u, v), 180° has c(1 − u, 1 − v) and 270° has c(u, 1 − v). */
export type Rotation = 0 | 90 | 180 | 270;

/** A family in one rotation, before it is fitted. */
export interface CopulaCandidate {
  family: CopulaName;
  rotation: Rotation;
}

/** A fitted copula as plain data, which `createCopula` brings back to life. */
export interface CopulaModel extends CopulaCandidate {
  /** The parameters of the unrotated family. */
  parameters: number[];
}

/** A bivariate copula with its parameters fixed. */
export interface Copula {
  cdf(u: number, v: number): number;
  logPdf(u: number, v: number): number;
  /** ∂C/∂u = P(V ≤ v | U = u). */
  cdfGivenU(u: number, v: number): number;
  /** ∂C/∂v = P(U ≤ u | V = v). */
  cdfGivenV(u: number, v: number): number;
  /** The v at which `cdfGivenU(u, v)` is p. */
  quantileGivenU(u: number, p: number): number;
  /** The u at which `cdfGivenV(u, v)` is p. */
  quantileGivenV(v: number, p: number): number;
  tau(): number;
  /** In the corners (0, 0) and (1, 1). */
  tailDependence(): { lower: number; upper: number };
  /** K(t) = P(C(U, V) ≤ t). */
  kendallFunction(t: number): number;
}
