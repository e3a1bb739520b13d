import { over } from '../../pixels/blend.js';
import { alpha, rgba, TRANSPARENT, withAlpha, type Color } from '../../pixels/color.js';
import { rebuild } from '../../pixels/combine.js';
import { sameSize } from '../../pixels/rect.js';
import { solidSurface, type Surface } from '../../pixels/surface.js';
import { compactTile, type Tile } from '../../pixels/tile.js';
import type { Work } from '../../pixels/work.js';
import { addressesOf, withCels } from '../frames/cels.js';
import { numberedPixel, pixelFinder, type ColorMode, type Swatch } from '../color/indexed.js';
import { mapPixels } from '../color/map-pixels.js';
import { celOf, FLOATING, imageKeyOf, type Picture } from '../picture.js';
import type { CelAddress, Structure } from '../structure.js';

/**
 * Where a background shows the transparent entry, a transparent pixel is an index like any other. So an edit leaves
 * this, which is no index, where it erases, and `withOpaqueBackground` puts the ground in its place.
 */
export const ERASED: Color = rgba(0, 255, 0);

const transparentEntryHasColor = ({ indexed, palette }: ColorMode): boolean =>
  indexed !== undefined && alpha(palette[indexed.transparent] ?? TRANSPARENT) > 0;

/** Whether the layer is an indexed background on which transparent pixels have a colour. */
export const showsTransparentEntry = (
  structure: Structure,
  { layerId }: Pick<CelAddress, 'layerId'>,
): boolean =>
  transparentEntryHasColor(structure) &&
  structure.layers[0].id === layerId &&
  structure.layers[0].background === true;

/** What is left in a cel where its pixels are taken away. */
export const erasedPixel = (structure: Structure, cel: CelAddress): Color =>
  showsTransparentEntry(structure, cel) ? ERASED : TRANSPARENT;

function pixelLaying(ground: Color, mode: ColorMode): (pixel: Color) => Color {
  if (!mode.indexed) return (color) => (alpha(color) === 255 ? color : over(ground, color));
  if (!transparentEntryHasColor(mode))
    return (pixel) => (pixel === ERASED || pixel === TRANSPARENT ? ground : pixel);
  const numbered = numberedPixel(mode.indexed.transparent);
  return (pixel) => (pixel === ERASED ? ground : pixel === numbered ? TRANSPARENT : pixel);
}

/** Lays a tile on the ground. It gives the same tile if that hides all of the ground. */
function laying(ground: Color, mode: ColorMode): (tile: Tile) => Tile {
  const lay = pixelLaying(ground, mode);
  return (tile) => {
    if (typeof tile === 'number') return lay(tile);
    return tile.every((color) => lay(color) === color) ? tile : compactTile(tile.map(lay));
  };
}

/** Replaces the background's transparent pixels, if they have a colour. */
function* withTransparentAs(picture: Picture, replacement: Color): Work<Picture> {
  const [layer] = picture.layers;
  if (!showsTransparentEntry(picture, { layerId: layer.id })) return picture;
  const addresses = addressesOf([layer], picture.frames);
  const whole = withCels(
    picture,
    addresses.map((address) => [address, celOf(picture, address)]),
  );
  const keys = new Set(addresses.map((address) => imageKeyOf(picture, address)));
  return yield* mapPixels(whole, [...keys], (pixel) => (alpha(pixel) === 0 ? replacement : pixel));
}

/** Gives a background's transparent pixels their entry's number, so that an edit treats them as any other. */
export const withPlainBackground = (picture: Picture): Work<Picture> =>
  withTransparentAs(picture, numberedPixel(picture.indexed?.transparent ?? 0));

/** For an edit that makes room on the canvas: the background there is erased, and keeps all that it had. */
export function* withRoomErased(picture: Picture, edit: (plain: Picture) => Work<Picture>): Work<Picture> {
  return yield* withTransparentAs(yield* edit(yield* withPlainBackground(picture)), ERASED);
}

/** Tiles that are those of `known` are left alone. */
function opaque(surface: Surface, known: Surface | undefined, lay: (tile: Tile) => Tile): Work<Surface> {
  const knownRows = known && sameSize(known, surface) ? known.rows : undefined;
  return rebuild(surface, (column, row) => {
    const tile = surface.rows[row][column];
    return tile === knownRows?.[row][column] && tile !== TRANSPARENT ? tile : lay(tile);
  });
}

/** `after`, with the swatch behind whatever the change from `before` left see-through on the background layer. */
export function* withOpaqueBackground(
  before: Picture,
  after: Picture,
  { color, entry }: Swatch,
): Work<Picture> {
  if (!after.layers.at(0)?.background || before === after) return after;
  const layerId = after.layers[0].id;
  const was = before.layers[0].id === layerId && before.layers[0].background;
  const oldFrames = new Set(was ? before.frames.map(({ id }) => id) : []);
  const keys = new Map(after.frames.map(({ id }) => [imageKeyOf(after, { layerId, frameId: id }), id]));
  const filled = new Map<string, Surface>();
  const ground = pixelFinder(after, true)(withAlpha(color, 255), entry);
  const lay = laying(ground, after);
  for (const [key, frameId] of keys) {
    const surface = after.surfaces.get(key);
    const known = was ? before.surfaces.get(imageKeyOf(before, { layerId, frameId })) : undefined;
    if (surface === known && oldFrames.has(frameId)) continue;
    const result = surface ? yield* opaque(surface, known, lay) : solidSurface(after, ground);
    if (result !== surface) filled.set(key, result);
  }
  // Floating pixels can be taken up again only while what they cover agrees with the cel.
  const under = after.surfaces.get(FLOATING.under);
  if (under && after.floating?.cel.layerId === layerId && under !== before.surfaces.get(FLOATING.under))
    filled.set(FLOATING.under, yield* opaque(under, undefined, lay));
  return filled.size > 0 ? { ...after, surfaces: new Map([...after.surfaces, ...filled]) } : after;
}
