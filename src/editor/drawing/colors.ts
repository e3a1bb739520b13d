import { BLACK, type Color } from '../../pixels/color.js';
import { preference } from '../core/editor.js';

/** Painted by the left button. */
export const firstColor = preference<Color>('first-color', BLACK);

export { secondColor } from '../core/second-color.js';
