import { ancestorsOf, isShown } from '../document/layers/layer-tree.js';
import { celKey, type Picture } from '../document/picture.js';
import { isReference, referenceImage, referenceOf } from '../document/layers/reference.js';
import { alpha, TRANSPARENT, type Color } from '../pixels/color.js';
import type { Point, Rect } from '../pixels/rect.js';
import { surfacePixel, type Surface } from '../pixels/surface.js';
import { colorAt } from './composite.js';
import type { Blending, CompositeLayer } from './stack.js';

/** A reference's image, stretched over this box of the picture. */
export interface ShownReference extends Rect, Blending {
  readonly image: Surface;
  /** Over how many layers of the stack it lies. */
  readonly depth: number;
}

/** The visible references of a frame, bottom first. One inside an isolated group goes beneath that group's layers. */
export function shownReferences(
  picture: Picture,
  frameId: number,
  stack: readonly CompositeLayer[],
): ShownReference[] {
  return picture.layers.flatMap((layer, index) => {
    const address = { layerId: layer.id, frameId };
    const reference = isReference(layer) && isShown(picture, layer) && referenceOf(picture, address);
    const image = reference && referenceImage(picture, reference);
    if (!reference || !image) return [];
    const beneath = new Set<number | undefined>(picture.layers.slice(0, index).map(({ id }) => id));
    let depth = stack.findLastIndex(({ layerId }) => beneath.has(layerId)) + 1;
    const groupAt = (at: number): number | undefined => stack[at]?.groups?.[0]?.id;
    while (groupAt(depth) !== undefined && groupAt(depth) === groupAt(depth - 1)) depth--;
    const fading = [
      ...ancestorsOf(picture, layer).filter(({ isolated }) => isolated),
      picture.cels?.[celKey(address)],
    ];
    const opacity = fading.reduce((left, item) => (left * (item?.opacity ?? 255)) / 255, layer.opacity);
    return { ...reference, image, depth, opacity: Math.round(opacity), blend: layer.blend };
  });
}

/** The image's pixel at a point of the picture, in full strength. */
export const referencePixel = (box: Rect, image: Surface, { x, y }: Point): Color =>
  surfacePixel(
    image,
    Math.floor(((x - box.x) * image.width) / box.width),
    Math.floor(((y - box.y) * image.height) / box.height),
  );

/** The colour of the topmost reference at a point of the picture, unless something is painted over it there. */
export function uncoveredReference(
  references: readonly ShownReference[],
  stack: readonly CompositeLayer[],
  at: Point,
): Color {
  for (const reference of references.toReversed()) {
    if (alpha(colorAt(stack.slice(reference.depth), Math.floor(at.x), Math.floor(at.y))) > 0) break;
    const color = referencePixel(reference, reference.image, at);
    if (alpha(color) > 0 && reference.opacity > 0) return color;
  }
  return TRANSPARENT;
}
