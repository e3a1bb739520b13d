import { ERASED } from '../document/layers/background.js';
import { mix, over } from '../pixels/blend.js';
import { alpha, TRANSPARENT, withAlpha, type Color } from '../pixels/color.js';
import { ditherThreshold } from '../pixels/dither.js';
import { colorDistance, nearestColorIn } from '../pixels/nearest-color.js';
import type { Tile } from '../pixels/tile.js';
import { indexedBlender } from './indexed-ink.js';
import { inkSettingsFrom, type InkSettings } from './ink-settings.js';
import { stepByHue, stepInRange } from './shade-ramp.js';
import type { Blender, InkContext } from './paint-context.js';

/** Gives the new value of the pixel (x, y), which a stroke covers by 1 to 255. The hints only save work. */
export interface Ink {
  (backdrop: Color, coverage: number, x: number, y: number): Color;
  /** Hint: it repeats after this many pixels each way, a divisor of the tile's size. */
  readonly period?: number;
  /** Hint: what it makes of a fully covered tile, if there is a short cut to that. */
  wholeTile?(backdrop: Tile, column: number, row: number): Tile | undefined;
}

const DITHER_SIZE = 4;

const erase = (backdrop: Color, coverage: number): Color => mix(backdrop, TRANSPARENT, coverage / 255);

export const inkSettingsOf = ({ drawing }: InkContext): InkSettings => drawing.ink ?? inkSettingsFrom();

function plainBlender(context: InkContext, kind: InkSettings['kind']): Blender {
  const { linearLight, density, twoColors, ramp } = inkSettingsOf(context);
  const paint: Blender = (backdrop, color, coverage) => over(backdrop, color, coverage, linearLight);
  const recolor = (backdrop: Color, color: Color, coverage: number): Color =>
    alpha(backdrop) === 0
      ? backdrop
      : withAlpha(over(withAlpha(backdrop, 255), color, coverage, linearLight), alpha(backdrop));
  switch (kind) {
    case 'paint':
      return paint;
    case 'replace':
      return (backdrop, color, coverage) => mix(backdrop, color, coverage / 255, linearLight);
    case 'erase':
      return (backdrop, _, coverage) => erase(backdrop, coverage);
    case 'lock-alpha':
      return recolor;
    case 'dither': {
      const tone = Number(density) / 100;
      const gaps = twoColors ? context.otherColor : TRANSPARENT;
      return (backdrop, color, coverage, x, y) =>
        paint(backdrop, tone > ditherThreshold(x, y, DITHER_SIZE) ? color : gaps, coverage, x, y);
    }
    case 'shade': {
      const { picture, color, otherColor } = context;
      const step = (ramp === 'hue' ? stepByHue : stepInRange)(picture.palette, color, otherColor);
      return (backdrop, _, coverage) => recolor(backdrop, step(withAlpha(backdrop, 255)), coverage);
    }
  }
}

/** A partly covered pixel becomes what it was, what full coverage gives, or a palette colour: whichever is nearest. */
function keptInPalette(blender: Blender, palette: readonly Color[]): Blender {
  const nearest = nearestColorIn(palette);
  return (backdrop, color, coverage, x, y) => {
    const full = blender(backdrop, color, 255, x, y);
    if (coverage === 255) return full;
    const soft = blender(backdrop, color, coverage, x, y);
    const nearer = (a: Color, b: Color): Color => (colorDistance(soft, b) < colorDistance(soft, a) ? b : a);
    const end = nearer(full, backdrop);
    return palette.length > 0 ? nearer(end, nearest(soft)) : end;
  };
}

export function blenderFor(context: InkContext, kind = inkSettingsOf(context).kind): Blender {
  if (context.picture.indexed && context.background && kind === 'erase')
    return (backdrop, _, coverage) => (coverage < 128 ? backdrop : ERASED);
  if (context.picture.indexed)
    return indexedBlender(context, { ...inkSettingsOf(context), kind }, DITHER_SIZE);
  const blender = plainBlender(context, kind);
  return inkSettingsOf(context).paletteOnly ? keptInPalette(blender, context.picture.palette) : blender;
}

/** The chosen ink, or another kind, in the colour of the button that is down. Transparent paint erases. */
export function inkFor(context: InkContext, wanted = inkSettingsOf(context).kind): Ink {
  const { color } = context;
  const kind = wanted === 'paint' && alpha(color) === 0 ? 'erase' : wanted;
  const blender = blenderFor(context, kind);
  const hidesBackdrop = kind === 'erase' || kind === 'replace' || (kind === 'paint' && alpha(color) === 255);
  const ink: Ink = (backdrop, coverage, x, y) => blender(backdrop, color, coverage, x, y);
  const solid = hidesBackdrop ? ink(TRANSPARENT, 255, 0, 0) : undefined;
  return Object.assign(ink, {
    period: kind === 'dither' ? DITHER_SIZE : 1,
    wholeTile: () => solid,
  });
}
