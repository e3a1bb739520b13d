import { unlinkCels } from '../../document/frames/cels.js';
import { ancestorsOf } from '../../document/layers/layer-tree.js';
import { removeLayers } from '../../document/layers/layers.js';
import { nextId } from '../../document/lists.js';
import type { LiveShape } from '../../document/live-shape.js';
import { celKey, type Picture } from '../../document/picture.js';
import type { Layer } from '../../document/structure.js';
import type { Work } from '../../pixels/work.js';
import { shapesOf, withDrawnImages } from './shape-cels.js';

/** Whether the layers' shapes, put in one list, look as they do now. */
export function mergesAsShapes(picture: Picture, layers: readonly Layer[]): boolean {
  const isolation = (layer: Layer): number | undefined =>
    ancestorsOf(picture, layer).find(({ isolated }) => isolated)?.id;
  // Any ink but paint reads the pixels under it, which would then be those of other layers too.
  const onlyPaints = ({ ink }: LiveShape): boolean =>
    !ink || ink.settings.kind === 'paint' || ink.settings.kind === 'dither';
  return layers.every(
    (layer, index) =>
      layer.kind === 'shapes' &&
      layer.opacity === 255 &&
      layer.blend === 'normal' &&
      isolation(layer) === isolation(layers[0]) &&
      picture.frames.every(({ id: frameId }) => {
        const address = { layerId: layer.id, frameId };
        const { opacity = 255, z = 0 } = picture.cels?.[celKey(address)] ?? {};
        return opacity === 255 && z === 0 && (index === 0 || shapesOf(picture, address).every(onlyPaints));
      }),
  );
}

/** Moves all their shapes to the lowest. A shape gets one new id in every frame, so in-betweens still pair it. */
export function mergeShapeLayers(picture: Picture, [lowest, ...others]: readonly Layer[]): Work<Picture> {
  const addresses = picture.frames.map(({ id }) => ({ layerId: lowest.id, frameId: id }));
  let next = nextId(picture);
  for (const address of addresses)
    for (const { id } of shapesOf(picture, address)) next = Math.max(next, id + 1);
  const ids = new Map<string, number>();
  const renumbered = (layerId: number, shape: LiveShape): LiveShape => {
    const id = ids.get(`${layerId} ${shape.id}`) ?? next++;
    ids.set(`${layerId} ${shape.id}`, id);
    return { ...shape, id };
  };
  const lists = new Map<string, readonly LiveShape[]>();
  const changed = addresses.filter((address) => {
    const added = others.flatMap(({ id }) =>
      shapesOf(picture, { ...address, layerId: id }).map((shape) => renumbered(id, shape)),
    );
    if (added.length > 0) lists.set(celKey(address), [...shapesOf(picture, address), ...added]);
    return added.length > 0;
  });
  return withDrawnImages({ ...removeLayers(unlinkCels(picture, changed), others), nextId: next }, lists);
}
