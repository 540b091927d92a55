// Functions that the site fetches on first use: see model/parts.ts.
export { facetGroups } from './paint/facets';
export { surfaceGroups } from './surface/draw-surface';
