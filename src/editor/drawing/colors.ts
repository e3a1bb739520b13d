import { BLACK, WHITE, type Color } from '../../pixels/color.js';
import { preference } from '../core/editor.js';

/** Painted by the left button. */
export const firstColor = preference<Color>('first-color', BLACK);

/** Painted by the right button. */
export const secondColor = preference<Color>('second-color', WHITE);
