import { pixelColors, pixelConverter, type ColorMode } from '../document/color/indexed.js';
import type { Picture } from '../document/picture.js';
import { alpha, TRANSPARENT, type Color } from '../pixels/color.js';
import { intersect, type Point, type Rect } from '../pixels/rect.js';
import { offsetInTile, TILE_AREA, TILE_SHIFT } from '../pixels/tile.js';
import { blenderFor, inkFor, inkSettingsOf, type Ink } from './ink.js';
import type { PaintContext } from './paint-context.js';
import { Painter } from './painter.js';
import { repeating, wrap, wrapPoint } from './repeats.js';

/** Pixels to paint with, and the box that they were taken from. */
export interface Stamp extends Rect {
  /** Row by row. Those that were not selected are transparent. */
  readonly pixels: Uint32Array;
  /** How they are to be read. */
  readonly mode: ColorMode;
}

interface StampManner {
  /** It paints its own colours, and not the one in hand. */
  readonly own: boolean;
  /** Each print uncovers a pattern of it that stands still. */
  readonly aligned: boolean;
}

/** Gathers the prints of one stroke. */
interface StampPress {
  print(corner: Point): void;
  picture(): Picture;
}

/** The chosen ink, in the colour of whichever pixel `laidAt` gives. Plain paint keeps an index as it is. */
function ownInk(context: PaintContext, laidAt: (x: number, y: number) => Color): Ink {
  const { picture } = context;
  if (picture.indexed && ['paint', 'replace'].includes(inkSettingsOf(context).kind))
    return (_backdrop, _coverage, x, y) => laidAt(x, y);
  const [blender, colorOf] = [blenderFor(context), pixelColors(picture)];
  return (backdrop, coverage, x, y) => blender(backdrop, colorOf(laidAt(x, y)), coverage, x, y);
}

/** Where prints overlap, the later one's pixel is taken, and it is inked once. A mirror image is flipped. */
export function stampPress(stamp: Stamp, context: PaintContext, { own, aligned }: StampManner): StampPress {
  const { picture, drawing } = context;
  const { width, height } = stamp;
  const pixels = stamp.pixels.map(own ? pixelConverter(stamp.mode, picture) : pixelColors(stamp.mode));
  const laid = new Map<number, Uint32Array>();
  const keyOf = (x: number, y: number): number => ((y >> TILE_SHIFT) << 16) | (x >> TILE_SHIFT);
  const laidAt = (x: number, y: number): Color => laid.get(keyOf(x, y))?.[offsetInTile(x, y)] ?? TRANSPARENT;
  const painter = new Painter(context, own ? ownInk(context, laidAt) : inkFor(context));
  let pixel = TRANSPARENT;

  function note(x: number, y: number): void {
    if (x < 0 || y < 0 || x >= picture.width || y >= picture.height) return;
    let tile = laid.get(keyOf(x, y));
    if (!tile) laid.set(keyOf(x, y), (tile = new Uint32Array(TILE_AREA)));
    tile[offsetInTile(x, y)] = pixel;
  }
  function noteSpan(left: number, right: number, y: number): void {
    for (let x = left; x <= right; x++) note(x, y);
  }
  const notes = repeating({ pixel: note, span: noteSpan }, picture, drawing);

  function patternAt(x: number, y: number): Color {
    const at = wrapPoint({ x, y }, picture, drawing);
    return pixels[wrap(at.y - stamp.y, height) * width + wrap(at.x - stamp.x, width)];
  }

  let last: Rect | undefined;
  return {
    print(corner) {
      const box = intersect({ ...corner, width, height }, painter.clip);
      if (!box) return;
      // What the last print uncovered of a pattern need not be uncovered again.
      const done = aligned && last ? intersect(last, box) : undefined;
      for (let y = box.y; y < box.y + box.height; y++) {
        const skipped = done && y >= done.y && y < done.y + done.height ? done : undefined;
        for (let x = box.x; x < box.x + box.width; x++) {
          if (x === skipped?.x) {
            x += skipped.width - 1;
            continue;
          }
          pixel = aligned ? patternAt(x, y) : pixels[(y - corner.y) * width + x - corner.x];
          if (alpha(pixel) === 0) continue;
          if (own) notes.pixel(x, y, 1);
          painter.sink.pixel(x, y, own ? 1 : alpha(pixel) / 255);
        }
      }
      last = box;
    },
    picture: () => painter.picture(),
  };
}
