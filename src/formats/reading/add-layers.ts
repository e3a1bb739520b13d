import { alterCels, checkWhole, linkKey } from '../../document/frames/cels.js';
import { inColorMode } from '../../document/color/color-mode.js';
import { layerTree, withLayerTree, type LayerNode } from '../../document/layers/layer-tree.js';
import { checkLimits } from '../../document/checks/limits.js';
import { indexOfId, nextId } from '../../document/lists.js';
import {
  celAddressOf,
  celKey,
  imageKeyOf,
  newFrame,
  outsideKey,
  type Picture,
} from '../../document/picture.js';
import { mapReferences, referenceKey } from '../../document/layers/reference.js';
import { withSlices } from '../../document/slices.js';
import { withTags } from '../../document/frames/tags.js';
import { drawTilemap, tilesOfLayer } from '../../document/tiles/tilemap-pixels.js';
import { tilesetKey } from '../../document/tiles/tileset.js';
import type { Snapshot } from '../../history/change.js';
import { reframeWithShapes } from '../../paint/shapes/reshape-shapes.js';
import { boundsOf, sameSize } from '../../pixels/rect.js';
import type { Work } from '../../pixels/work.js';
import type { FileReport } from '../report.js';

/** `added` on the picture's canvas, with the picture's kind of pixels. */
function* fitted(added: Picture, picture: Picture): Work<Picture> {
  const recolored = yield* inColorMode(added, { palette: picture.palette, indexed: picture.indexed });
  if (sameSize(added, picture)) return recolored;
  const reframed = yield* reframeWithShapes(recolored, boundsOf(picture));
  const surfaces = new Map(reframed.surfaces);
  for (const layer of reframed.layers) {
    const tiles = tilesOfLayer(reframed, layer);
    if (!tiles) continue;
    for (const key of new Set(
      reframed.frames.map(({ id }) => imageKeyOf(reframed, { layerId: layer.id, frameId: id })),
    )) {
      const source = reframed.images?.[key]?.source;
      if (source?.kind === 'tilemap') surfaces.set(key, yield* drawTilemap(picture, tiles, source));
    }
  }
  return { ...reframed, surfaces };
}

const renumbered = (tree: readonly LayerNode[], shift: number): LayerNode[] =>
  tree.map((node) => {
    const id = node.item.id + shift;
    if (node.children) return { item: { ...node.item, id }, children: renumbered(node.children, shift) };
    const { tileset } = node.item;
    const item = { ...node.item, id, ...(tileset !== undefined && { tileset: tileset + shift }) };
    delete item.background;
    return { item };
  });

const insertedAbove = (tree: readonly LayerNode[], id: number, added: readonly LayerNode[]): LayerNode[] =>
  tree.flatMap((node) => {
    if (node.children) return { item: node.item, children: insertedAbove(node.children, id, added) };
    return node.item.id === id ? [node, ...added] : node;
  });

/** Copies in the cels and tilesets of `added`, whose ids grow by `shift` and whose frames are now `frameIds`. */
function withPixelsOf(
  picture: Picture,
  added: Picture,
  shift: number,
  frameIds: ReadonlyMap<number, number>,
): Picture {
  const keyFor = (key: string): string | undefined => {
    const address = celAddressOf(key);
    if (address)
      return celKey({ layerId: address.layerId + shift, frameId: frameIds.get(address.frameId) ?? 0 });
    const [, kind, rest] = /^(link|tileset|reference|outside)-(.+)$/.exec(key) ?? [];
    if (kind === 'outside') return outsideKey(keyFor(rest) ?? '');
    if (kind === 'reference') return referenceKey(Number(rest) + shift);
    return kind && (kind === 'link' ? linkKey : tilesetKey)(Number(rest) + shift);
  };
  return alterCels(picture, ({ surfaces, cels, images }) => {
    for (const [key, surface] of added.surfaces) {
      const renamed = keyFor(key);
      if (renamed) surfaces.set(renamed, surface);
    }
    for (const [key, info] of Object.entries(added.images ?? {})) images[keyFor(key) ?? key] = info;
    for (const [key, info] of Object.entries(added.cels ?? {}))
      cels[keyFor(key) ?? key] = info.image ? { ...info, image: keyFor(info.image) } : info;
  });
}

/** Those whose names the picture has already are taken to be the same. */
const newByName = <T extends { readonly name: string }>(
  added: readonly T[] = [],
  own: readonly T[] = [],
): T[] => added.filter(({ name }) => !own.some((item) => item.name === name));

/**
 * Puts the layers of `file` above the one in focus, at the top left corner, with their groups, tilesets, tags and
 * slices. Its frames start at the frame in focus, and the picture gains frames if they run past its end. A lone
 * layer is called `name`.
 */
export function* addLayers(
  { picture, focus }: Snapshot,
  file: Picture,
  name: string,
  report: FileReport,
): Work<Snapshot> {
  const [start, shift] = [indexOfId(picture.frames, focus.frameId), nextId(picture)];
  const extra = file.frames.slice(picture.frames.length - start);
  const frames = [...picture.frames, ...extra.map(({ id, ms }) => newFrame(id + shift, ms))];
  checkLimits(picture, { layers: picture.layers.length + file.layers.length, frames: frames.length });
  if (file.width > picture.width || file.height > picture.height)
    report.loss(
      `It is ${file.width} × ${file.height}, so some of it lies off the canvas. Move brings it in.`,
    );
  if (picture.indexed && !(file.indexed && file.palette.every((color) => picture.palette.includes(color))))
    report.loss('This picture is indexed, so the new pixels take the nearest colours of its palette.');

  const added = mapReferences(yield* fitted(file, picture), (old) => ({ ...old, image: old.image + shift }));
  const layers = added.layers.length === 1 ? [{ ...added.layers[0], name }] : added.layers;
  const nodes = renumbered(layerTree({ ...added, layers }), shift);
  const tilesets = [
    ...(picture.tilesets ?? []),
    ...(added.tilesets ?? []).map((set) => ({ ...set, id: set.id + shift })),
  ];
  const tags = newByName(added.tags, picture.tags).map((tag) => ({
    ...tag,
    id: tag.id + shift,
    from: tag.from + start,
    to: tag.to + start,
  }));
  const slices = newByName(added.slices, picture.slices).map((slice) => ({
    ...slice,
    id: slice.id + shift,
    keys: slice.keys.map((key) => ({ ...key, frame: key.frame + start })),
  }));
  let result: Picture = {
    ...picture,
    frames,
    ...(tilesets.length > 0 && { tilesets }),
    nextId: shift + nextId(added),
  };
  result = withLayerTree(result, insertedAbove(layerTree(picture), focus.layerId, nodes));
  result = withSlices(withTags(result, [...(picture.tags ?? []), ...tags]), [
    ...(picture.slices ?? []),
    ...slices,
  ]);
  result = withPixelsOf(
    result,
    added,
    shift,
    new Map(added.frames.map(({ id }, at) => [id, frames[start + at].id])),
  );
  checkWhole(result);
  return { picture: result, focus: { ...focus, layerId: layers[layers.length - 1].id + shift } };
}
