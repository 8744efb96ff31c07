import type { CopulaFamily, Kernel } from '../family.js';

export const independenceKernel: Kernel = {
  cdf: (u, v) => u.p * v.p,
  logPdf: () => 0,
  logConditional: (_, v) => -v.x,
  logQuantile: (_, p) => -p.x,
  kendallFunction: (t) => t.p * (1 + t.x),
};

/** Independence: C(u, v) = uv. */
export const independence: CopulaFamily = {
  name: 'independence',
  label: 'Independence',
  parameters: [],
  tauRange: [0, 0],
  rotations: [0],
  kernel: () => independenceKernel,
  tau: () => 0,
  reflect: () => [],
};
