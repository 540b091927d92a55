import { figureFonts } from './figure-fonts.js';
import { kernels } from './kernels.js';
import { openchemlibResources } from './openchemlib-resources.js';

/** The virtual modules and repairs that the engine needs, wherever it is bundled. */
export const enginePlugins = () => [figureFonts(), kernels(), openchemlibResources()];
