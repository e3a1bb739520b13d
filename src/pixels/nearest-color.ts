import { alpha, blue, green, red, type Color } from './color.js';

const REMEMBERED_COLORS = 1 << 16;

/** How unlike two colours look, as a squared distance. The eye weighs green most. Transparent colours are all alike. */
export function colorDistance(a: Color, b: Color): number {
  const channels = 3 * (red(a) - red(b)) ** 2 + 4 * (green(a) - green(b)) ** 2 + 2 * (blue(a) - blue(b)) ** 2;
  return (channels * Math.min(alpha(a), alpha(b))) / 255 + 9 * (alpha(a) - alpha(b)) ** 2;
}

/** A lookup of the entry most like a colour; the first wins a tie. With no entries, a colour stays as it is. */
export function nearestColorIn(palette: readonly Color[]): (color: Color) => Color {
  const known = new Map<Color, Color>();
  return (color) => {
    let nearest = known.get(color);
    if (nearest !== undefined) return nearest;
    nearest = color;
    let least = Infinity;
    for (const entry of palette) {
      const distance = colorDistance(color, entry);
      if (distance >= least) continue;
      least = distance;
      nearest = entry;
    }
    if (known.size === REMEMBERED_COLORS) known.clear();
    known.set(color, nearest);
    return nearest;
  };
}
