// Sensitivity analysis of any model. Each estimator is work: run it with `finish`.
export { type FiniteChange, finiteChangeEffects } from "./finite-change";
export { type Importance, importanceMeasures } from "./measures";
export type { Factor, Model } from "./model";
export { type ElementaryEffects, morrisEffects } from "./morris";
export { type Sample, sampleModel, type Sampling } from "./sample";
export { type Share, type SobolIndices, sobolIndices } from "./sobol";
export { type Swing, tornadoSwings } from "./tornado";
