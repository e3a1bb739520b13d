import { computed, effect } from '@preact/signals-core';
import { field, preference, type Editor } from '../../src/editor/core/editor.js';
import { formatColor, type Color } from '../../src/pixels/color.js';
import {
  CHECKER_SIDES,
  DARK_CHECKERBOARD,
  LIGHT_CHECKERBOARD,
  type Checkerboard,
} from '../../src/render/checkerboard.js';
import { isDark } from '../base/theme.js';

export const checkerLook = preference<string>('checker-look', 'theme');
export const checkerSide = preference('checker-side', 8, (stored) =>
  CHECKER_SIDES.includes(stored as number),
);
export const ownCheckerColors = preference<readonly [Color, Color]>(
  'checker-colors',
  LIGHT_CHECKERBOARD.colors,
  (stored) => Array.isArray(stored) && stored.length === 2 && stored.every(Number.isInteger),
);

export const checkerboard = field((editor) =>
  computed((): Checkerboard => {
    const look = checkerLook(editor).value;
    const greys =
      look === 'dark' || (look !== 'light' && isDark(editor)) ? DARK_CHECKERBOARD : LIGHT_CHECKERBOARD;
    return {
      colors: look === 'own' ? ownCheckerColors(editor).value : greys.colors,
      side: checkerSide(editor).value,
    };
  }),
);

/** Thumbnails and previews take its colours too. */
export function followCheckerboard(editor: Editor): void {
  effect(() =>
    checkerboard(editor).value.colors.forEach((color, index) =>
      document.documentElement.style.setProperty(`--square-${index + 1}`, formatColor(color)),
    ),
  );
}
