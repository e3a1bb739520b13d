import { BLACK, parseColor, type Color } from '../../pixels/color.js';
import { FrameBuffer } from '../../pixels/frame-buffer.js';
import type { Rect } from '../../pixels/rect.js';
import { rasterize } from '../../raster/results.js';
import type { Primitive } from '../../raster/shape.js';

export interface Item {
  readonly shape: Primitive;
  readonly color: Color;
}

export const SCREEN: Rect = { x: 0, y: 0, width: 32, height: 24 };

export const sceneColors = {
  Roof: parseColor('#ff0000'),
  Walls: parseColor('#ff8000'),
  Sun: parseColor('#ffff00'),
  Tree: parseColor('#00ff00'),
  Pond: parseColor('#0060ff'),
  Ground: parseColor('#ffffff'),
};
const { Roof, Walls, Sun, Tree, Pond, Ground } = sceneColors;

const line = (color: Color, x0: number, y0: number, x1: number, y1: number): Item => ({
  shape: { kind: 'line', x0, y0, x1, y1 },
  color,
});

const landscape: readonly Item[] = [
  line(Walls, 4, 18, 4, 11),
  line(Walls, 16, 11, 16, 18),
  line(Roof, 18, 11, 10, 4),
  line(Roof, 10, 4, 2, 11),
  line(Roof, 2, 11, 18, 11),
  { shape: { kind: 'circle', cx: 24, cy: 4, r: 3 }, color: Sun },
  { shape: { kind: 'ellipse', cx: 25, cy: 12, rx: 4, ry: 2 }, color: Tree },
  line(Walls, 25, 14, 25, 18),
  line(Ground, 30, 18, 1, 18),
  { shape: { kind: 'ellipse', cx: 12, cy: 21, rx: 7, ry: 1 }, color: Pond },
];

const rain = Array.from({ length: 40 }, (_, drop): Item => {
  const x = 1 + ((drop * 11) % 29);
  const y = (drop * 7) % 16;
  return line(Pond, x + 1, y, x, y + 2);
});

export const LANDSCAPE_SIZE = landscape.length;
export const LARGEST_SCENE = landscape.length + rain.length;

/** The first `count` shapes: a landscape, then more and more rain. */
export const sceneOf = (count: number): Item[] => [...landscape, ...rain].slice(0, count);

/** The scene scan-converted by the midpoint algorithms, on black. */
export function frameBufferOf(scene: readonly Item[]): FrameBuffer {
  const buffer = new FrameBuffer(SCREEN.width, SCREEN.height);
  buffer.pixels.fill(BLACK);
  for (const { shape, color } of scene)
    for (const { x, y } of rasterize(shape, 'midpoint')) buffer.setPixel(x, y, color);
  return buffer;
}
