import { indexPixel, pixelIndex } from '../../document/color/indexed.js';
import type { Picture } from '../../document/picture.js';
import type { TreeItem } from '../../document/structure.js';
import { alpha, BLACK, TRANSPARENT, withAlpha, type Color } from '../../pixels/color.js';
import { FrameBuffer } from '../../pixels/frame-buffer.js';
import { surfaceFrom } from '../../pixels/surface.js';
import { flatten } from '../../render/composite.js';
import { animationOf } from '../animation.js';
import type { Still } from '../contents.js';
import type { FileReport } from '../report.js';

// Between the indices of a PNG, BMP or GIF and those of an indexed picture.

/** The palette, with opaque black for the indices in use past its end, as browsers show them. */
export function paletteReaching(
  palette: readonly Color[],
  highest: number,
  report: FileReport,
): readonly Color[] {
  if (highest < palette.length) return palette;
  report.loss('Some pixels have indices past the end of its palette, and are black.');
  return Array.from({ length: highest + 1 }, (_, index) => palette[index] ?? BLACK);
}

/** Gives colours, in place, to an image that has an index as each pixel's red. */
export function indexedStill(image: FrameBuffer, given: readonly Color[], report: FileReport): Still {
  const { pixels } = image;
  const indices = new Uint8Array(pixels.length);
  const lookup = new Uint32Array(256).fill(BLACK);
  lookup.set(given);
  let highest = 0;
  for (let at = 0; at < pixels.length; at++) {
    const index = (indices[at] = pixels[at]) & 255;
    if (index > highest) highest = index;
    pixels[at] = lookup[index];
  }
  return { image, indices, palette: paletteReaching(given, highest, report) };
}

/** Makes pixels transparent, in place. They get a new entry in the palette; if it is full, the indices are dropped. */
export function withHoles({ image, palette = [], indices }: Still, isHole: (at: number) => boolean): Still {
  const keepsIndices = indices && palette.length < 256;
  for (let at = 0; at < image.pixels.length; at++) {
    if (!isHole(at)) continue;
    image.pixels[at] = TRANSPARENT;
    if (keepsIndices) indices[at] = palette.length;
  }
  return keepsIndices ? { image, indices, palette: [...palette, TRANSPARENT] } : { image, palette };
}

/** The last index that no pixel has. It is the least likely to be wanted for a colour. */
export const spareIndex = (used: Uint8Array): number | undefined =>
  used.includes(0) ? used.lastIndexOf(0) : undefined;

/** A picture of one layer, as an indexed one. With no index to spare for transparency, that layer is a background. */
export const asIndexed = (picture: Picture, transparent: number | undefined): Picture => ({
  ...picture,
  indexed: { transparent: transparent ?? 0 },
  ...(transparent === undefined && { layers: [{ ...picture.layers[0], background: true }] }),
});

export function indexedPicture(image: FrameBuffer, indices: Uint8Array, palette: readonly Color[]): Picture {
  const used = new Uint8Array(256);
  for (let at = 0; at < indices.length; at++) used[indices[at]] = 1;
  const clear = palette.findIndex((color) => alpha(color) === 0);
  const transparent = clear >= 0 ? clear : spareIndex(used);
  const cel = new FrameBuffer(image.width, image.height);
  for (let at = 0; at < indices.length; at++) cel.pixels[at] = indexPixel(indices[at], transparent ?? 0);
  return asIndexed(animationOf([{ cel: surfaceFrom(cel) }], palette), transparent);
}

const plain = <T extends TreeItem>(item: T): T => ({ ...item, opacity: 255, blend: 'normal' });

const uncoloredPictures = new WeakMap<Picture, Picture>();

/** The picture that flattens to each pixel's topmost index. */
function uncolored(picture: Picture): Picture {
  const result = uncoloredPictures.get(picture) ?? {
    ...picture,
    indexed: undefined,
    layers: picture.layers.map((layer) => ({ ...plain(layer), background: false })),
    groups: picture.groups?.map(plain),
    cels: Object.fromEntries(
      Object.entries(picture.cels ?? {}).map(([key, { image, z }]) => [key, { image, z }]),
    ),
  };
  uncoloredPictures.set(picture, result);
  return result;
}

/** What `draw` makes of the picture, with its indices if it has them. The transparent one gets no alpha. */
export function stillOf(picture: Picture, draw: (picture: Picture) => FrameBuffer): Still {
  const { indexed, palette, layers, frames } = picture;
  const image = draw(picture);
  if (!indexed) return { image, palette };
  const { pixels } = draw(uncolored(picture));
  const indices = new Uint8Array(pixels.length);
  // The frames of an animation must agree on their palette.
  let isClear = frames.length > 1 && !layers[0].background;
  for (let at = 0; at < pixels.length; at++) {
    indices[at] = pixelIndex(pixels[at], indexed.transparent);
    isClear ||= pixels[at] === TRANSPARENT && alpha(image.pixels[at]) === 0;
  }
  const shown = palette.map((color, at) =>
    isClear && at === indexed.transparent ? withAlpha(color, 0) : color,
  );
  return { image, indices, palette: shown };
}

export const frameStill = (picture: Picture, frameId: number): Still =>
  stillOf(picture, (drawn) => flatten(drawn, frameId));
