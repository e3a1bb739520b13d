import { pixelColors, pixelFinder } from '../document/color/indexed.js';
import { mix, over } from '../pixels/blend.js';
import { alpha, TRANSPARENT, withAlpha, type Color } from '../pixels/color.js';
import { ditherThreshold, type DitherSize } from '../pixels/dither.js';
import { colorDistance } from '../pixels/nearest-color.js';
import type { InkSettings } from './ink-settings.js';
import type { Blender, InkContext } from './paint-context.js';
import { stepByHue, stepInRange } from './shade-ramp.js';

/** The pixel that full coverage gives. */
type Coat = (backdrop: Color, color: Color, x: number, y: number) => Color;

/**
 * The inks for an indexed picture. They take colours, and read and give index pixels. An entry of the palette is laid
 * down as it is, even a translucent one, and a partly covered pixel takes the entry that is nearest to the mix.
 */
export function indexedBlender(context: InkContext, settings: InkSettings, ditherSize: DitherSize): Blender {
  const { picture, background, color: ownColor, otherColor } = context;
  const { kind, linearLight, density, twoColors, ramp } = settings;
  const [colorOf, find] = [pixelColors(picture, background), pixelFinder(picture, background)];
  const [own, other] = [find(ownColor, context.entry), find(otherColor, context.otherEntry)];
  /** Among equal entries, those in hand come first. */
  function pixelOf(color: Color): Color {
    if (color === ownColor) return own;
    if (color === otherColor) return other;
    const pixel = find(color);
    return colorOf(pixel) === colorOf(own) ? own : colorOf(pixel) === colorOf(other) ? other : pixel;
  }

  function paint(backdrop: Color, color: Color, pixel = pixelOf(color)): Color {
    if (alpha(color) === 0) return backdrop;
    if (alpha(color) === 255 || colorOf(pixel) === color) return pixel;
    const mixed = pixelOf(over(colorOf(backdrop), color, 255, linearLight));
    return colorOf(mixed) === colorOf(backdrop) ? backdrop : mixed;
  }

  function coatOfKind(): Coat {
    switch (kind) {
      case 'paint':
        return (backdrop, color) => paint(backdrop, color);
      case 'replace':
        return (_, color) => pixelOf(color);
      case 'erase':
        return () => TRANSPARENT;
      case 'lock-alpha':
        return (backdrop, color) => (alpha(colorOf(backdrop)) === 0 ? backdrop : paint(backdrop, color));
      case 'dither':
        return (backdrop, color, x, y) => {
          if (Number(density) / 100 > ditherThreshold(x, y, ditherSize)) return paint(backdrop, color);
          return twoColors ? paint(backdrop, otherColor, other) : backdrop;
        };
      case 'shade': {
        const shown = picture.palette.filter((_, at) => background || at !== picture.indexed?.transparent);
        const step = (ramp === 'hue' ? stepByHue : stepInRange)(shown, ownColor, otherColor);
        return (backdrop) => {
          const from = withAlpha(colorOf(backdrop), 255);
          return alpha(colorOf(backdrop)) === 0 || step(from) === from ? backdrop : pixelOf(step(from));
        };
      }
    }
  }

  const coat = coatOfKind();
  return (backdrop, color, coverage, x, y) => {
    const full = coat(backdrop, color, x, y);
    if (coverage === 255 || full === backdrop) return full;
    const soft = mix(colorOf(backdrop), colorOf(full), coverage / 255, linearLight);
    const nearer = (a: Color, b: Color): Color =>
      colorDistance(soft, colorOf(b)) < colorDistance(soft, colorOf(a)) ? b : a;
    return nearer(coverage < 128 ? nearer(backdrop, full) : nearer(full, backdrop), find(soft));
  };
}
