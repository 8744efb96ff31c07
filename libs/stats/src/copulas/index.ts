export * from './bootstrap-test.js';
export * from './copula.js';
export { createCopula } from './create-copula.js';
export { copulaFamilies, copulaNames } from './families/index.js';
export type { CopulaFamilyInfo, CopulaParameter } from './family.js';
export {
  fitCopula,
  type CopulaEstimate,
  type CopulaFitOptions,
  type CopulaMethod,
} from './fit-copula.js';
export * from './rank-copulas.js';
export { copulaCandidates, copulaLabel, reflectCopula, type Reflection } from './rotation.js';
export * from './sample-copula.js';
