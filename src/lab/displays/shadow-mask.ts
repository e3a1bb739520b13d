import { BLACK, blue, green, red } from '../../pixels/color.js';
import { FrameBuffer } from '../../pixels/frame-buffer.js';
import { clamp, type Point, type Rect, type Size } from '../../pixels/rect.js';
import { coverageIn, windowAround } from '../grid/coverage-window.js';

/** From one phosphor dot to its neighbours, in pixels of the frame buffer. */
const DOT_SPACING = 1 / 4;
const ROW_SPACING = (DOT_SPACING * Math.sqrt(3)) / 2;
const DOT_RADIUS = 0.46 * DOT_SPACING;
/** Shows a dot that no beam strikes. */
const UNLIT = 0.13;

/** Red, green or blue. */
export type Gun = 0 | 1 | 2;

export interface Dot extends Point {
  readonly gun: Gun;
  /** The mask's hole, at the middle of the dot's triad. All three beams pass through it at once. */
  readonly hole: Point;
}

/** From each dot of a triad to its hole: red and green lie side by side, above blue. */
const towardsHole: readonly Point[] = [
  { x: DOT_SPACING / 2, y: ROW_SPACING / 3 },
  { x: -DOT_SPACING / 2, y: ROW_SPACING / 3 },
  { x: 0, y: (-2 * ROW_SPACING) / 3 },
];

/** The dots that show in `area`, packed like a honeycomb so that no two neighbours share a colour. */
export function dotsIn(area: Rect): Dot[] {
  const dots: Dot[] = [];
  for (let row = Math.floor(area.y / ROW_SPACING); (row - 1) * ROW_SPACING < area.y + area.height; row++) {
    const first = Math.floor(area.x / DOT_SPACING - row / 2);
    for (let column = first; (column - 1 + row / 2) * DOT_SPACING < area.x + area.width; column++) {
      const gun = ((((column + 2 * row) % 3) + 3) % 3) as Gun;
      const [x, y] = [(column + row / 2) * DOT_SPACING, row * ROW_SPACING];
      dots.push({ x, y, gun, hole: { x: x + towardsHole[gun].x, y: y + towardsHole[gun].y } });
    }
  }
  return dots;
}

/** What a magnifier of strength `zoom` shows when held as near to `centre` as the screen's edges allow. */
export function magnifiedArea(screen: Size, centre: Point, zoom: number): Rect {
  const [width, height] = [screen.width / zoom, screen.height / zoom];
  const x = clamp(centre.x - width / 2, -0.5, screen.width - 0.5 - width);
  return { x, y: clamp(centre.y - height / 2, -0.5, screen.height - 0.5 - height), width, height };
}

/** `area` of the tube's face as an image of `size`, with only the guns that are `on` firing. */
export function shadowMaskImage(
  buffer: FrameBuffer,
  area: Rect,
  size: Size,
  on: readonly boolean[],
): FrameBuffer {
  const image = new FrameBuffer(size.width, size.height);
  image.pixels.fill(BLACK);
  const scale = size.width / area.width;
  const disc = { kind: 'circle', cx: 0, cy: 0, r: DOT_RADIUS * scale - 0.5 } as const;
  const { window, levels } = coverageIn(windowAround(disc), disc, 'area-box', { fill: true });
  for (const { x, y, gun, hole } of dotsIn(area)) {
    const signal = [red, green, blue][gun](buffer.getPixel(Math.round(hole.x), Math.round(hole.y))) / 255;
    const strength = Math.max(UNLIT, on[gun] ? signal : 0);
    const left = Math.round((x - area.x) * scale) + window.x;
    const top = Math.round((y - area.y) * scale) + window.y;
    for (let index = 0; index < levels.length; index++) {
      const px = left + (index % window.width);
      const py = top + Math.floor(index / window.width);
      // A colour holds red, green and blue in its low three bytes.
      image.setPixel(px, py, image.getPixel(px, py) | ((levels[index] * strength) << (8 * gun)));
    }
  }
  return image;
}
