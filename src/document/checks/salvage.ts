import * as v from 'valibot';
import { rgba } from '../../pixels/color.js';
import { sameSize, type Size } from '../../pixels/rect.js';
import type { Surface } from '../../pixels/surface.js';
import { alterCels, alterEntry } from '../frames/cels.js';
import { MOST_ENTRIES } from '../color/indexed.js';
import { LIMITS } from './limits.js';
import { indexOfId, nextId } from '../lists.js';
import {
  celAddressOf,
  celKey,
  isImageKey,
  newFrame,
  newLayer,
  newPicture,
  SELECTION,
  structureOf,
  type Picture,
} from '../picture.js';
import { anyObject } from './schemas.js';
import { FIELD_RULES, RECORD_RULES } from './structure-schema.js';
import type { CelAddress, Layer, Structure } from '../structure.js';
import { checkedStructure } from './validation.js';

// Makes a picture of what is left of a damaged one, losing no more than is damaged.

/** Layers name these, so they are tried first. */
const NAMED_BY_LAYERS = ['groups', 'tilesets'];

/** An indexed picture that has lost its palette can still be told apart in these. */
const GREYS = Array.from({ length: MOST_ENTRIES }, (_, entry) => (entry * 53) % 256).map((level) =>
  rgba(level, level, level),
);

const celsNamed = (keys: Iterable<string>): CelAddress[] =>
  [...keys].flatMap((key) => celAddressOf(key) ?? []);

const idsOf = (cels: readonly CelAddress[], field: keyof CelAddress): number[] =>
  [...new Set(cels.map((cel) => cel[field]))].sort((a, b) => a - b);

const linkKeys = (surfaces: Picture['surfaces']): string[] =>
  [...surfaces.keys()].filter((key) => isImageKey(key) && !celAddressOf(key));

function soundEntries(record: unknown, schema: v.GenericSchema): unknown {
  const entries = Object.entries(v.is(anyObject, record) ? record : {});
  return Object.fromEntries(entries.filter(([, entry]) => v.is(schema, entry)));
}

/** The layers without what they say of groups and tilesets that are lost. */
function standingLayers(layers: unknown, { groups = [], tilesets = [] }: Structure): unknown {
  if (!v.is(FIELD_RULES.layers[1], layers)) return layers;
  return (layers as Layer[]).map((layer) => {
    const standing = { ...layer };
    if (indexOfId(groups, layer.parent ?? -1) < 0) delete standing.parent;
    if (indexOfId(tilesets, layer.tileset ?? -1) < 0) delete standing.tileset;
    if (layer.kind === 'tilemap' && standing.tileset === undefined) delete standing.kind;
    return standing;
  });
}

/** Keeps each field that is sound. Lost lists of layers and frames are made from the ids of the cels. */
export function salvagePicture(size: Size, stored: unknown, found: ReadonlyMap<string, Surface>): Picture {
  const fields: Record<string, unknown> = v.is(anyObject, stored) ? stored : {};
  const fits = ([key, surface]: [string, Surface]): boolean =>
    sameSize(surface, size) || !(isImageKey(key) || key === SELECTION);
  const surfaces = new Map([...found].filter(fits));
  let structure = structureOf(newPicture(size));
  function keep(field: string, value: unknown): void {
    try {
      structure = checkedStructure({ ...structure, [field]: value }, structure);
    } catch {
      // The field stays as it was.
    }
  }

  for (const [field, [, schema]] of Object.entries(RECORD_RULES))
    if (fields[field]) keep(field, soundEntries(fields[field], schema));
  const cels = celsNamed([...surfaces.keys(), ...Object.keys(structure.cels ?? {})]);
  keep(
    'layers',
    idsOf(cels, 'layerId').map((id) => newLayer(id)),
  );
  keep(
    'frames',
    idsOf(cels, 'frameId').map((id) => newFrame(id)),
  );
  if (fields.indexed && v.is(FIELD_RULES.indexed[1], fields.indexed)) keep('palette', GREYS);
  for (const field of new Set([...NAMED_BY_LAYERS, ...Object.keys(FIELD_RULES)])) {
    if (fields[field] === undefined) continue;
    keep(field, field === 'layers' ? standingLayers(fields.layers, structure) : fields[field]);
  }
  // The ids of links come from `nextId`, which may be among what was lost.
  const next = linkKeys(surfaces).reduce((id, key) => Math.max(id, Number(key.split('-')[1]) + 1), 0);
  return { ...structure, surfaces, ...(next > nextId(structure) && { nextId: next }) };
}

/** Adds the layers and frames that some pixels belong to, and layers for the shared images that no cel names. */
export function withEveryImageShown(picture: Picture): Picture {
  const cels = celsNamed([...picture.surfaces.keys(), ...Object.keys(picture.cels ?? {})]);
  const lacking = (items: readonly { id: number }[], field: keyof CelAddress, most: number): number[] => {
    const known = new Set(items.map(({ id }) => id));
    return idsOf(cels, field)
      .filter((id) => !known.has(id))
      .slice(0, most - items.length);
  };
  const layers = [
    ...picture.layers,
    ...lacking(picture.layers, 'layerId', LIMITS.layers).map((id) => newLayer(id)),
  ];
  const frames = [
    ...picture.frames,
    ...lacking(picture.frames, 'frameId', LIMITS.frames).map((id) => newFrame(id)),
  ];
  const named = new Set(Object.values(picture.cels ?? {}).map(({ image }) => image));
  const unnamed = linkKeys(picture.surfaces).filter((key) => !named.has(key));
  if (unnamed.length === 0 && layers.length + frames.length === picture.layers.length + picture.frames.length)
    return picture;

  let next = nextId({ ...picture, layers, frames });
  const shown = alterCels(picture, (tables) => {
    for (const [index, image] of unnamed
      .slice(0, (LIMITS.layers - layers.length) * frames.length)
      .entries()) {
      if (index % frames.length === 0) layers.push(newLayer(next++, 'Linked cels'));
      const address = { layerId: next - 1, frameId: frames[index % frames.length].id };
      alterEntry(tables.cels, celKey(address), { image });
    }
  });
  return { ...shown, layers, frames, nextId: next };
}
