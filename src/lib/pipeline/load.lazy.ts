// Functions that the site fetches on first use: see model/parts.ts.
export { companionReading, referenceOf, withComparison } from './comparison';
export { summaryOf } from './surfaces/cube-field';
export { levelAmong, levelsOf } from './surfaces/orbitals';
export { gridSteps } from './panels/sources';
export { surfaceSteps } from './surfaces/surfaces';
