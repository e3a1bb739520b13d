import { LANDSCAPE_SIZE, LARGEST_SCENE } from '../../../src/lab/displays/scene.js';
import type { OptionSpec } from '../../../src/raster/option.js';

/** Shared, so that every display shows the same scene. */
export const shapesOption: OptionSpec = {
  id: 'shapes',
  label: 'Shapes',
  type: 'number',
  initial: LANDSCAPE_SIZE,
  min: 1,
  max: LARGEST_SCENE,
  integer: true,
};
