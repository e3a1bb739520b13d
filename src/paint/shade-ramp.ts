import { alpha, blue, green, red, withAlpha, type Color } from '../pixels/color.js';
import { nearestColorIn } from '../pixels/nearest-color.js';

/** Gives the next colour along a ramp, or the same colour where there is none. Both are opaque. */
export type ShadeStep = (color: Color) => Color;

/** Channels that differ by less than this make a grey. */
const GREY_SPREAD = 20;
/** The widest turn of hue within a ramp, in degrees, and what a degree costs in levels of brightness. */
const WIDEST_TURN = 40;
const TURN_COST = 4;

const brightness = (color: Color): number => 0.299 * red(color) + 0.587 * green(color) + 0.114 * blue(color);

/** In degrees; undefined for a grey. */
function hueOf(color: Color): number | undefined {
  const [r, g, b] = [red(color), green(color), blue(color)];
  if (Math.max(r, g, b) - Math.min(r, g, b) < GREY_SPREAD) return undefined;
  return (Math.atan2(Math.sqrt(3) * (g - b), 2 * r - g - b) * 180) / Math.PI;
}

function turnBetween(a: number | undefined, b: number | undefined): number {
  if (a === undefined || b === undefined) return a === b ? 0 : Infinity;
  return 180 - Math.abs(Math.abs(a - b) - 180);
}

const opaqueEntries = (palette: readonly Color[]): Color[] =>
  palette.filter((entry) => alpha(entry) > 0).map((entry) => withAlpha(entry, 255));

/** Steps to the next palette colour of like hue: a darker one if `towards` is darker than `away`, else a lighter. */
export function stepByHue(palette: readonly Color[], towards: Color, away: Color): ShadeStep {
  const direction = brightness(towards) <= brightness(away) ? -1 : 1;
  const entries = opaqueEntries(palette).map((color) => ({ color, hue: hueOf(color) }));
  const known = new Map<Color, Color>();
  function next(from: Color): Color {
    const hue = hueOf(from);
    let best = { color: from, cost: Infinity };
    for (const entry of entries) {
      const gain = direction * (brightness(entry.color) - brightness(from));
      const turn = turnBetween(hue, entry.hue);
      const cost = gain + TURN_COST * turn;
      if (gain > 0 && turn <= WIDEST_TURN && cost < best.cost) best = { color: entry.color, cost };
    }
    known.set(from, best.color);
    return best.color;
  }
  return (color) => known.get(color) ?? next(color);
}

/** Steps along the palette's entries from `away` to `towards`. Colours outside that range stay. */
export function stepInRange(palette: readonly Color[], towards: Color, away: Color): ShadeStep {
  const entries = opaqueEntries(palette);
  const [first, last] = [away, towards].map(nearestColorIn(entries)).map((end) => entries.indexOf(end));
  const direction = Math.sign(last - first);
  const next = new Map<Color, Color>();
  for (let at = first; at !== last; at += direction) next.set(entries[at], entries[at + direction]);
  return (color) => next.get(color) ?? color;
}
