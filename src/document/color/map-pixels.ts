import type { Color } from '../../pixels/color.js';
import { mapColors } from '../../pixels/combine.js';
import type { Surface } from '../../pixels/surface.js';
import { asStretch, type Work } from '../../pixels/work.js';
import type { Swatch } from './indexed.js';
import type { LiveShape } from '../live-shape.js';
import { FLOATING, isImageKey, outsideKey, type Picture } from '../picture.js';
import { poolFor } from '../tile-pool.js';
import { tilesetKey } from '../tiles/tileset.js';

/** The keys of all the surfaces that hold the picture's own pixels: no mask is among them. */
export function pixelKeys({ surfaces, images = {}, tilesets = [] }: Picture): string[] {
  const others = [
    ...Object.keys(images).map(outsideKey),
    ...tilesets.map(({ id }) => tilesetKey(id)),
    FLOATING.pixels,
    FLOATING.under,
    FLOATING.beyond,
  ];
  return [...[...surfaces.keys()].filter(isImageKey), ...others.filter((key) => surfaces.has(key))];
}

/** Replaces each pixel of these surfaces by what `map` gives for it. Those that were one surface stay one. */
export function* mapPixels(
  picture: Picture,
  keys: readonly string[],
  map: (pixel: Color) => Color,
): Work<Picture> {
  const surfaces = new Map(picture.surfaces);
  const share = poolFor(picture, keys.length);
  const results = new Map<Surface, Surface>();
  for (const [index, key] of keys.entries()) {
    const surface = picture.surfaces.get(key);
    if (!surface) continue;
    const [from, to] = [index / keys.length, (index + 1) / keys.length];
    const result =
      results.get(surface) ?? share(yield* asStretch(mapColors(surface, map), from, to, surface.rows.length));
    results.set(surface, result);
    surfaces.set(key, result);
  }
  return { ...picture, surfaces };
}

const PAINTS = [
  ['stroke', 'strokeEntry'],
  ['fill', 'fillEntry'],
] as const;

function mapPaints(shape: LiveShape, map: (swatch: Swatch) => Swatch): LiveShape {
  const { ink } = shape;
  const otherColor = ink?.settings.twoColors ? map({ color: ink.otherColor }).color : ink?.otherColor;
  const inked =
    ink && otherColor !== undefined && otherColor !== ink.otherColor
      ? { ...shape, ink: { ...ink, otherColor } }
      : shape;
  return PAINTS.reduce((shape, [paint, entryField]) => {
    const old = shape[paint];
    if (old === undefined) return shape;
    const { color, entry } = map({ color: old, entry: shape[entryField] });
    if (color === old && entry === shape[entryField]) return shape;
    const mapped = { ...shape, [paint]: color, [entryField]: entry };
    if (entry === undefined) delete mapped[entryField];
    return mapped;
  }, inked);
}

/** Changes the colours of the shapes in these images, or in all. It leaves their pixels alone. `evenIfSame` renews every list, which says that changed pixels still belong to it. */
export function mapShapeColors(
  picture: Picture,
  map: (swatch: Swatch) => Swatch,
  {
    keys = Object.keys(picture.images ?? {}),
    evenIfSame = false,
  }: { keys?: readonly string[]; evenIfSame?: boolean },
): Picture {
  const altered = keys.flatMap((key) => {
    const image = picture.images?.[key];
    if (image?.source?.kind !== 'shapes') return [];
    const before = image.source.shapes;
    const shapes = before.map((shape) => mapPaints(shape, map));
    return !evenIfSame && shapes.every((shape, at) => shape === before[at])
      ? []
      : [[key, { ...image, source: { ...image.source, shapes } }] as const];
  });
  return altered.length > 0
    ? { ...picture, images: { ...picture.images, ...Object.fromEntries(altered) } }
    : picture;
}
