export { regularizedBeta } from './beta.js';
export { digamma, logGamma, trigamma } from './gamma.js';
export {
  chiSquareSurvival,
  gammaP,
  gammaPInverse,
  gammaQ,
  gammaQInverse,
} from './incomplete-gamma.js';
export { normalCdf, normalLogCdf, normalPdf, normalQuantile } from './normal.js';
export { studentCdf, studentQuantile } from './student.js';
