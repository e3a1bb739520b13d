import { rectangularCutout, type Cutout } from './cutout.js';
import { numberedPixel, pixelColors, pixelConverter, pixelIndex, type ColorMode } from '../color/indexed.js';
import { firstCel, newPicture, withCel, type Picture } from '../picture.js';
import { alpha, blue, green, red, type Color } from '../../pixels/color.js';
import { choose, mapColors } from '../../pixels/combine.js';
import { FrameBuffer, type ImageDataLike } from '../../pixels/frame-buffer.js';
import { sameSize } from '../../pixels/rect.js';
import { readSurface, solidSurface, writeSurface, type Surface } from '../../pixels/surface.js';
import { TILE_SIZE } from '../../pixels/tile.js';
import type { Work } from '../../pixels/work.js';

/** The indices that colours were copied from. */
const copiedIndices = new WeakMap<Surface, { readonly mode: ColorMode; readonly pixels: Surface }>();

/** The cutout of a picture, in colours, as the clipboard holds it. */
export function* inColors(cutout: Cutout, { palette, indexed }: ColorMode, background = false): Work<Cutout> {
  if (!indexed) return cutout;
  const { mask } = cutout;
  let indices = cutout.pixels;
  if (background) {
    const plain = yield* mapColors(indices, (pixel) => numberedPixel(pixelIndex(pixel, indexed.transparent)));
    indices = mask ? yield* choose(mask, plain, solidSurface(plain)) : plain;
  }
  const pixels = yield* mapColors(indices, pixelColors({ palette, indexed }));
  copiedIndices.set(pixels, { mode: { palette, indexed }, pixels: indices });
  return { ...cutout, pixels };
}

/**
 * A cutout from the clipboard, in the pixels of a picture. Copied indices stay wherever the palette agrees.
 * It is not `exact` if colours had to give way to the nearest entries.
 */
export function* inPixelsOf(
  cutout: Cutout,
  mode: ColorMode,
  background = false,
): Work<{ cutout: Cutout; exact: boolean }> {
  if (!mode.indexed) return { cutout, exact: true };
  const source = copiedIndices.get(cutout.pixels) ?? { mode: { palette: [] }, pixels: cutout.pixels };
  const [convert, before, after] = [
    pixelConverter(source.mode, mode, background),
    pixelColors(source.mode),
    pixelColors(mode, background),
  ];
  let exact = true;
  const pixels = yield* mapColors(source.pixels, (pixel) => {
    const converted = convert(pixel);
    exact &&= alpha(pixel) === 0 || after(converted) === before(pixel);
    return converted;
  });
  return { cutout: { ...cutout, pixels }, exact };
}

/** Pixels to paste. Those from another program have no place of their own. */
export interface Clip {
  readonly cutout: Cutout;
  readonly placed: boolean;
}

/** A clipboard may pass an image through premultiplied alpha, which moves a channel by up to 255 / alpha. */
function couldBecome(own: Color, returned: Color): boolean {
  if (own === returned) return true;
  if (alpha(own) !== alpha(returned) || alpha(own) === 255) return false;
  return [red, green, blue].every(
    (channel) => Math.abs(channel(own) - channel(returned)) <= Math.ceil(255 / alpha(own)),
  );
}

/** What to paste for an image from the clipboard: `own`, exact and with its shape and place, if the image is that. */
export function* clipOf({ width, height, data }: ImageDataLike, own: Cutout | undefined): Work<Clip> {
  let surface = solidSurface({ width, height });
  let match = own && sameSize(own.pixels, surface) ? own : undefined;
  for (let y = 0; y < height; y += TILE_SIZE) {
    const rows = Math.min(TILE_SIZE, height - y);
    const band = new FrameBuffer(width, rows, data.subarray(y * width * 4, (y + rows) * width * 4));
    const ours = match && readSurface(match.pixels, { x: 0, y, width, height: rows }).pixels;
    if (!ours?.every((color, at) => couldBecome(color, band.pixels[at]))) match = undefined;
    surface = writeSurface(surface, band, { x: 0, y });
    yield;
  }
  return { cutout: match ?? rectangularCutout({ x: 0, y: 0 }, surface), placed: match !== undefined };
}

/** A picture of just these pixels. */
export function pictureOf({ pixels }: Cutout): Picture {
  const blank = newPicture(pixels);
  return withCel(blank, firstCel(blank), pixels);
}
