// Functions that the site fetches on first use: see model/parts.ts.
export { drawGrid } from '../page/grid';
export { composeGrid } from './panels/compose-panels';
