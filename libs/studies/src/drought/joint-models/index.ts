export { fitDroughtModels, rateOngoingDrought, type DroughtModelInput } from './fit-models.js';
export type { DroughtModels, DroughtSize, OngoingRating } from './models.js';
export {
  presentDroughtModels,
  summariseDroughtModels,
  type DroughtCalculator,
} from './present-models.js';
export { pairRatings, tripleRatings, type DroughtRating } from './ratings.js';
export { droughtSlicer } from './slices.js';
export { conditionalRemark, droughtModelMethod, interarrivalRemark } from './wording.js';
