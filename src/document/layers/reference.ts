import { boxBetween, type Point, type Rect, type Size } from '../../pixels/rect.js';
import type { Surface } from '../../pixels/surface.js';
import { contentBounds } from '../../pixels/survey.js';
import { alterCels, alterEntry, drawnCels } from '../frames/cels.js';
import { addLayer, alterLayer, removeLayers } from './layers.js';
import { celAddressOf, celKey, drawnCel, layerOf, type Picture } from '../picture.js';
import type { CelAddress, Layer, Reference, Structure } from '../structure.js';

// A reference layer's cels have no pixels, so whatever reads cels leaves it out without knowing of it. Its image is a
// surface of its own size, and in colours even in an indexed picture.

export const referenceKey = (image: number): string => `reference-${image}`;

export const isReferenceKey = (key: string): boolean => key.startsWith('reference-');

export const isReference = ({ kind }: Layer): boolean => kind === 'reference';

/** What a reference layer shows in a frame. */
export function referenceOf(structure: Structure, address: CelAddress): Reference | undefined {
  const layer = layerOf(structure, address);
  return isReference(layer) ? (structure.cels?.[celKey(address)]?.reference ?? layer.reference) : undefined;
}

export const referenceImage = ({ surfaces }: Picture, { image }: Reference): Surface | undefined =>
  surfaces.get(referenceKey(image));

/** Each reference replaced by what `map` gives for it. */
export function mapReferences(picture: Picture, map: (reference: Reference) => Reference): Picture {
  if (!picture.layers.some(isReference)) return picture;
  const layers = picture.layers.map((layer) =>
    layer.reference ? { ...layer, reference: map(layer.reference) } : layer,
  );
  return alterCels({ ...picture, layers }, ({ cels }) => {
    for (const [key, { reference }] of Object.entries(cels))
      if (reference) alterEntry(cels, key, { reference: map(reference) });
  });
}

/** The least and the most that a reference may measure each way, and how far off it may lie. An Aseprite file holds no more. */
export const REFERENCE_LIMITS = { least: 0.01, most: 32_000 };

/** The reference in this box, or as near to that as the limits allow. */
export function placed(reference: Reference, box: Rect): Reference {
  const { least, most } = REFERENCE_LIMITS;
  const kept = (value: number, low: number): number =>
    Math.min(most, Math.max(low, Math.round(value * 65_536) / 65_536)) + 0;
  const [x, y] = [kept(box.x, -most), kept(box.y, -most)];
  return { ...reference, x, y, width: kept(box.width, least), height: kept(box.height, least) };
}

/** Their boxes carried along as the picture's points go to `map` of them. */
export const carryReferences = (picture: Picture, map: (point: Point) => Point): Picture =>
  mapReferences(picture, (reference) => {
    const { x, y, width, height } = reference;
    return placed(reference, boxBetween(map({ x, y }), map({ x: x + width, y: y + height })));
  });

/** Puts what the cel shows in this box: the cel's own reference if it has one, and else its layer's. */
export function withReferenceAt(picture: Picture, address: CelAddress, box: Rect, image?: number): Picture {
  const old = referenceOf(picture, address);
  if (!old) return picture;
  const [reference, key] = [placed({ ...old, image: image ?? old.image }, box), celKey(address)];
  if (!picture.cels?.[key]?.reference) return alterLayer(picture, address.layerId, { reference });
  return alterCels(picture, ({ cels }) => alterEntry(cels, key, { reference }));
}

/** The largest box of the image's proportions that the canvas holds, in its middle. */
export function fittedIn(canvas: Size, image: Size): Rect {
  const scale = Math.min(canvas.width / image.width, canvas.height / image.height);
  const [width, height] = [image.width * scale, image.height * scale];
  return { x: (canvas.width - width) / 2, y: (canvas.height - height) / 2, width, height };
}

/** Why an edit may not be made, if it mixes a reference layer with any other kind. */
export function referenceRefusal(picture: Picture): string | undefined {
  const { layers, cels = {} } = picture;
  const ids = new Set(layers.filter(isReference).map(({ id }) => id));
  const isPainted = (address: CelAddress): boolean => {
    const cel = drawnCel(picture, address);
    return cel !== undefined && contentBounds(cel) !== undefined;
  };
  if (
    layers.some((layer) => (isReference(layer) ? layer.background : layer.reference)) ||
    drawnCels(picture).some((address) => ids.has(address.layerId) && isPainted(address))
  )
    return 'A reference layer holds its image and nothing else. Choose another layer.';
  const isAstray = (key: string): boolean =>
    !!cels[key].reference && !ids.has(celAddressOf(key)?.layerId ?? -1);
  return Object.keys(cels).some(isAstray) ? 'A reference can lie only on a reference layer.' : undefined;
}

/** The picture as exports see it. If it has no other layers, it gets an empty one. */
export function withoutReferences(picture: Picture): Picture {
  const references = picture.layers.filter(isReference);
  if (references.length === 0) return picture;
  const hasOthers = references.length < picture.layers.length;
  return removeLayers(hasOthers ? picture : addLayer(picture, references[0].id), references);
}

export function withoutUnusedReferences(picture: Picture): Picture {
  const holders = [...picture.layers, ...Object.values(picture.cels ?? {})];
  const used = new Set(holders.flatMap(({ reference }) => (reference ? referenceKey(reference.image) : [])));
  const kept = [...picture.surfaces].filter(([key]) => !isReferenceKey(key) || used.has(key));
  return kept.length < picture.surfaces.size ? { ...picture, surfaces: new Map(kept) } : picture;
}
