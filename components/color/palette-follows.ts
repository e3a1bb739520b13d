import type { OptionSpec } from '../../src/raster/option.js';

/** The option that gives `recoloring` its `inPalette`. */
export const paletteFollows = (initial: boolean): OptionSpec => ({
  id: 'inPalette',
  label: 'Change the palette too',
  description: 'If the whole picture changes, so do the entries. Otherwise the new colours are added',
  type: 'flag',
  initial,
});
