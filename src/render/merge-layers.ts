import { alterCels, alterEntry, drawnCels, linkKey } from '../document/frames/cels.js';
import { ancestorsOf, layerTree, withLayerTree } from '../document/layers/layer-tree.js';
import { alterLayer, removeLayers } from '../document/layers/layers.js';
import { nextId } from '../document/lists.js';
import {
  boxOf,
  checkReach,
  outsideOf,
  seenIn,
  setOutside,
  type PlacedSurface,
  type SplitImage,
} from '../document/outside.js';
import {
  celAddressOf,
  celKey,
  drawnCel,
  imageKeyOf,
  withoutFloating,
  type Picture,
} from '../document/picture.js';
import type { Group, Layer } from '../document/structure.js';
import { alpha, TRANSPARENT } from '../pixels/color.js';
import { union } from '../pixels/rect.js';
import { solidSurface, type Surface } from '../pixels/surface.js';
import { TILE_AREA, tilePixel } from '../pixels/tile.js';
import { asStretch, type Work } from '../pixels/work.js';
import { bake } from './bake.js';
import { drawnStack } from './drawn-stack.js';
import { colorTableOf, stackOf, type CompositeLayer } from './stack.js';

function overlap([lower, upper]: readonly Surface[]): boolean {
  return lower.rows.some((tiles, row) =>
    tiles.some((tile, column) => {
      const other = upper.rows[row][column];
      if (tile === TRANSPARENT || other === TRANSPARENT) return false;
      for (let at = 0; at < TILE_AREA; at++) {
        if (alpha(tilePixel(tile, at)) > 0 && alpha(tilePixel(other, at)) > 0) return true;
      }
      return false;
    }),
  );
}

/** Whether two layers of one blend mode can become one layer of that mode: nowhere does one cover the other. */
function keepsBlend(picture: Picture, layers: readonly Layer[]): boolean {
  if (layers.length !== 2 || layers[0].blend !== layers[1].blend) return false;
  return picture.frames.every(({ id: frameId }) => {
    const cels = layers.flatMap(({ id }) => drawnCel(picture, { layerId: id, frameId }) ?? []);
    return cels.length < 2 || !overlap(cels);
  });
}

/** What the layers of the stack have off the canvas, merged by themselves. */
function* mergeOutside(
  picture: Picture,
  stack: readonly CompositeLayer[],
  frameId: number,
): Work<PlacedSurface | undefined> {
  const parts = stack.flatMap((layer) => {
    const beyond = outsideOf(picture, imageKeyOf(picture, { layerId: Number(layer.layerId), frameId }));
    return beyond ? { layer, beyond } : [];
  });
  if (parts.length === 0) return undefined;
  const area = parts.map(({ beyond }) => boxOf(beyond)).reduce((all, box) => union(all, box));
  checkReach(area);
  const placed: CompositeLayer[] = [];
  for (const { layer, beyond } of parts)
    placed.push({ ...layer, colors: colorTableOf(picture), surface: yield* seenIn(beyond, area) });
  return { x: area.x, y: area.y, surface: yield* bake(picture, solidSurface(area), placed) };
}

/** Gives the layer these images in place of its cels. Frames that have the same one are linked. */
function withImages(picture: Picture, layerId: number, images: ReadonlyMap<number, SplitImage>): Picture {
  let id = nextId(picture);
  const uses = new Map<SplitImage, number[]>();
  for (const [frameId, image] of images) uses.set(image, [...(uses.get(image) ?? []), frameId]);
  const result = alterCels(picture, (tables) => {
    for (const [{ inside, beyond }, frameIds] of uses) {
      const keys = frameIds.map((frameId) => celKey({ layerId, frameId }));
      const link = keys.length > 1 ? linkKey(id++) : undefined;
      for (const key of keys) {
        tables.surfaces.delete(key);
        setOutside(tables, key);
        delete tables.images[key];
        alterEntry(tables.cels, key, { image: link, opacity: undefined });
      }
      tables.surfaces.set(link ?? keys[0], inside);
      setOutside(tables, link ?? keys[0], beyond);
    }
  });
  return id > nextId(picture) ? { ...result, nextId: id } : result;
}

/** The layer as one of painted pixels, in the group `parent`. */
function asPainted(picture: Picture, layer: Layer, parent: number | undefined): Picture {
  const painted = { ...layer, parent };
  delete painted.kind;
  delete painted.tileset;
  const result = { ...picture, layers: picture.layers.map((old) => (old.id === layer.id ? painted : old)) };
  if (parent === undefined) delete painted.parent;
  return withLayerTree(result, layerTree(result));
}

/** Throws if a z-index would put the drawn cels of some frame in another order once the layers are one. */
function checkOrderKept(before: Picture, after: Picture, merged: readonly Layer[]): void {
  const raised = Object.entries(before.cels ?? {}).flatMap(([key, { z }]) => (z && celAddressOf(key)) || []);
  const frameIds = new Set(raised.map(({ frameId }) => frameId));
  const orderIn = (picture: Picture, frameId: number): string =>
    drawnStack(stackOf(picture, frameId))
      .map(({ layerId }) => (merged.some(({ id }) => id === layerId) ? merged[0].id : layerId))
      .filter((id, at, ids) => id !== ids[at - 1])
      .join();
  const index = before.frames.findIndex(
    ({ id }) => frameIds.has(id) && orderIn(before, id) !== orderIn(after, id),
  );
  if (index >= 0)
    throw new RangeError(
      `Merging would change how frame ${index + 1} looks, since a cel there has a z-index. Set that to 0 first.`,
    );
}

/**
 * Merges visible layers, with no other visible one between them, into the lowest. Every frame looks as it did,
 * but for rounding: opacity goes into the pixels, and so does a blend mode's effect on the layers beneath.
 * So does that of an isolated group which holds only some of them; the result then lies outside that group.
 */
export function* mergeLayers(picture: Picture, layers: readonly Layer[]): Work<Picture> {
  const [lowest, ...others] = layers;
  const ancestors = layers.map((layer) => ancestorsOf(picture, layer));
  const holdsAll = (group: Group): boolean => ancestors.every((groups) => groups.includes(group));
  const dissolved = (groups: Group[]): Group[] =>
    groups.filter((group) => group.isolated && !holdsAll(group));
  const around = ancestors[0].filter((group) => group.isolated && holdsAll(group));
  const within = (stack: CompositeLayer[]): CompositeLayer[] =>
    stack.map((layer) => ({ ...layer, groups: layer.groups?.slice(around.length) }));

  const inner = ancestors.flatMap(dissolved);
  const plain =
    [...layers, ...inner].every(({ blend }) => blend === 'normal') ||
    (inner.length === 0 && keepsBlend(picture, layers));
  const beneath = new Set(
    picture.layers
      .slice(0, plain ? 0 : picture.layers.indexOf(lowest))
      .filter((layer) => around.length === 0 || ancestorsOf(picture, layer).includes(around[0])),
  );
  const ids = new Set(layers.map(({ id }) => id));
  const frameIds = [
    ...new Set(drawnCels(picture).flatMap(({ layerId, frameId }) => (ids.has(layerId) ? frameId : []))),
  ];
  const blank = solidSurface(picture);
  const images = new Map<number, SplitImage>();
  const bySources = new Map<string, SplitImage>();
  for (const [index, frameId] of frameIds.entries()) {
    const merged = within(stackOf(picture, frameId, ({ id }) => ids.has(id)));
    const backdrop = within(stackOf(picture, frameId, (layer) => beneath.has(layer)));
    const sources = [...backdrop, ...merged]
      .map(({ layerId = 0, opacity }) => ({ address: { layerId, frameId }, opacity }))
      .map(({ address, opacity }) =>
        drawnCel(picture, address) ? `${imageKeyOf(picture, address)} ${opacity}` : '',
      )
      .join();
    const [from, to] = [index / frameIds.length, (index + 1) / frameIds.length];
    const image = bySources.get(sources) ?? {
      inside: yield* asStretch(
        bake(picture, blank, merged, backdrop, lowest.background),
        from,
        to,
        blank.rows.length,
      ),
      beyond: yield* mergeOutside(picture, merged, frameId),
    };
    bySources.set(sources, image);
    images.set(frameId, image);
  }
  const left = removeLayers(withImages(withoutFloating(picture), lowest.id, images), others);
  const outermost = dissolved(ancestors[0]).at(-1);
  const placed = asPainted(left, lowest, (outermost ?? lowest).parent);
  checkOrderKept(picture, placed, layers);
  return alterLayer(placed, lowest.id, { opacity: 255, blend: plain ? lowest.blend : 'normal' });
}
