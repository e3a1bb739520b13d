import { addressesOf, checkWhole, copyCels } from '../../document/frames/cels.js';
import { insertFrames } from '../../document/frames/frames.js';
import { checkShapeCounts } from '../../document/checks/live-shape-schema.js';
import type { LiveShape } from '../../document/live-shape.js';
import { imageKeyOf, type Picture } from '../../document/picture.js';
import type { Layer } from '../../document/structure.js';
import type { Work } from '../../pixels/work.js';
import { sameData } from './morph.js';
import { shapesOf, withDrawnImages } from './shape-cels.js';
import { easings, shapesBetween, type Easing } from './tween.js';

const shapesAt = (picture: Picture, { id }: Layer, index: number): readonly LiveShape[] =>
  shapesOf(picture, { layerId: id, frameId: picture.frames[index].id });

/** The layers whose shapes differ between the frame at `index` and the next. */
export const changingLayers = (picture: Picture, index: number): Layer[] =>
  index < 0 || index + 1 >= picture.frames.length
    ? []
    : picture.layers.filter(
        (layer) => !sameData(shapesAt(picture, layer, index), shapesAt(picture, layer, index + 1)),
      );

/** Puts `count` frames after the one at `index`. Their shapes lead to those of the next frame, and other layers hold still. */
export function* addInBetweens(
  picture: Picture,
  index: number,
  count: number,
  easing: Easing,
): Work<Picture> {
  const first = picture.frames[index];
  const layers = changingLayers(picture, index);
  checkShapeCounts(count * layers.reduce((sum, layer) => sum + shapesAt(picture, layer, index).length, 0));
  const spaced = insertFrames(picture, index + 1, new Array(count).fill(first));
  const added = spaced.frames.slice(index + 1, index + 1 + count);
  // A frame at a time, since copies made together of a linked cel would be linked to each other.
  const held = added.reduce(
    (so, frame) => copyCels(so, addressesOf(so.layers, [frame]), { frameId: first.id }),
    spaced,
  );
  const lists = new Map<string, readonly LiveShape[]>();
  for (const [step, { id: frameId }] of added.entries()) {
    const t = easings[easing].ease((step + 1) / (count + 1));
    for (const layer of layers)
      lists.set(
        imageKeyOf(held, { layerId: layer.id, frameId }),
        shapesBetween(shapesAt(picture, layer, index), shapesAt(picture, layer, index + 1), t),
      );
    yield 0;
  }
  const drawn = yield* withDrawnImages(held, lists);
  checkWhole(drawn);
  return drawn;
}
