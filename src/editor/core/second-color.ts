import { WHITE, type Color } from '../../pixels/color.js';
import { preference } from './editor.js';

/** Painted by the right button, and left wherever the background layer is erased. */
export const secondColor = preference<Color>('second-color', WHITE);
