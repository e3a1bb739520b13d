import { parseColor, type Color } from '../../pixels/color.js';

/** Reads hex colours with white space between them. */
export const parseColors = (text: string): Color[] => text.trim().split(/\s+/).map(parseColor);

/** Eight greys, then eight hues in a dark, a middle and a light shade. */
export const startingPalette: readonly Color[] = parseColors(`
  000000 26262e 45454f 6b6b76 94949e bcbcc4 e0e0e4 ffffff
  7a1f2e 8a4220 8f6b14 1f5c38 14595f 213a85 4a2a80 7d2560
  d93644 ec7a2c f2c230 3fa64b 22a5a8 3a72e0 8a55d6 db509b
  ff9c94 ffc08f fff09e a8e27e 93e6d8 9cc7ff cbb0ff ffb3d4`);
