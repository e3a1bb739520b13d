import type { Editor } from '../../src/editor/core/editor.js';

/**
 * SVG laid over the picture, in its pixels: pixel (x, y) is the square from (x, y) to (x + 1, y + 1).
 * `unit` is one CSS pixel in those units. Strokes do not scale, and the pointer passes through unless asked.
 */
export type Overlay = (editor: Editor, unit: number) => unknown;
