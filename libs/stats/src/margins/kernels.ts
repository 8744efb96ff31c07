const { abs, exp, log1p } = Math;

/** A standard log-density g(y; η) with its derivatives; only Burr's has the extra shape η. */
export class KernelTerms {
  value = 0;
  dy = 0;
  dyy = 0;
  dEta = 0;
  dEtaY = 0;
  dEtaEta = 0;

  constructor(
    readonly eta: number,
    readonly expOfMinusEta = exp(-eta),
  ) {}
}

/** Fills `terms` at y, up to a constant. */
export type Kernel = (y: number, terms: KernelTerms) => void;

export const normalKernel: Kernel = (y, terms) => {
  terms.value = -0.5 * y * y;
  terms.dy = -y;
  terms.dyy = -1;
};

export const exponentialKernel: Kernel = (y, terms) => {
  terms.value = -y;
  terms.dy = -1;
  terms.dyy = 0;
};

export const gumbelKernel: Kernel = (y, terms) => {
  const decay = exp(-y);
  terms.value = -y - decay;
  terms.dy = decay - 1;
  terms.dyy = -decay;
};

/**
 * For F = 1 − (1 + eʸ/k)^(−k) with k = exp(−η). It is the logistic at η = 0, and dividing by k
 * keeps it in place on the way to its Weibull limit, where the usual scale runs off to infinity.
 */
export const burrKernel: Kernel = (y, terms) => {
  const k = terms.expOfMinusEta;
  const w = y + terms.eta;
  const small = exp(-abs(w));
  const softplus = (w > 0 ? w : 0) + log1p(small);
  const sigmoid = (w > 0 ? 1 : small) / (1 + small);
  const bend = (-(k + 1) * small) / ((1 + small) * (1 + small));
  terms.value = y - (k + 1) * softplus;
  terms.dy = 1 - (k + 1) * sigmoid;
  terms.dyy = bend;
  terms.dEta = k * softplus - (k + 1) * sigmoid;
  terms.dEtaY = k * sigmoid + bend;
  terms.dEtaEta = k * (2 * sigmoid - softplus) + bend;
};
