import { addressesOf, copyCels, withoutCels } from './cels.js';
import { checkLimits } from './limits.js';
import { indexOfId, moved, nextId } from './lists.js';
import { newLayer, type Picture } from './picture.js';
import type { Layer } from './structure.js';

function unusedName({ layers }: Picture): string {
  const numbers = layers.map(({ name }) => Number(/^Layer (\d{1,9})$/.exec(name)?.[1] ?? 0));
  return `Layer ${Math.max(layers.length, ...numbers) + 1}`;
}

/** The layer joins the group of the one below. */
function insertAbove(picture: Picture, belowId: number, added: Layer): Picture {
  const { parent } = picture.layers[indexOfId(picture.layers, belowId)];
  const layer = { ...added, ...(parent !== undefined && { parent }) };
  checkLimits(picture, { layers: picture.layers.length + 1 });
  return { ...picture, layers: picture.layers.toSpliced(indexOfId(picture.layers, belowId) + 1, 0, layer) };
}

/** The new layer's id is `nextId(picture)`. */
export const addLayer = (picture: Picture, belowId: number): Picture =>
  insertAbove(picture, belowId, newLayer(nextId(picture), unusedName(picture)));

/** The copy's id is `nextId(picture)`. */
export function duplicateLayer(picture: Picture, layerId: number): Picture {
  const original = picture.layers[indexOfId(picture.layers, layerId)];
  const copy = { ...original, id: nextId(picture), name: copyName(picture, original.name) };
  return copyCels(insertAbove(picture, layerId, copy), addressesOf([copy], picture.frames), { layerId });
}

function copyName({ layers }: Picture, original: string): string {
  const stem = `${original.replace(/ copy( \d+)?$/, '')} copy`;
  let name = stem;
  for (let number = 2; layers.some((layer) => layer.name === name); number++) name = `${stem} ${number}`;
  return name;
}

export function removeLayers(picture: Picture, removed: readonly Layer[]): Picture {
  const ids = new Set(removed.map(({ id }) => id));
  const layers = picture.layers.filter(({ id }) => !ids.has(id));
  if (layers.length === 0) throw new RangeError('A picture needs at least one layer.');
  return { ...withoutCels(picture, ({ layerId }) => ids.has(layerId)), layers };
}

/** `index` counts from the bottom. */
export const moveLayer = (picture: Picture, layerId: number, index: number): Picture => ({
  ...picture,
  layers: moved(picture.layers, indexOfId(picture.layers, layerId), index),
});

export const alterLayer = (picture: Picture, layerId: number, altered: Partial<Layer>): Picture => ({
  ...picture,
  layers: picture.layers.map((layer) => (layer.id === layerId ? { ...layer, ...altered } : layer)),
});
