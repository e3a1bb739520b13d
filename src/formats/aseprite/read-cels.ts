import { alterEntry, linkKey, type CelTables } from '../../document/frames/cels.js';
import { indexPixel } from '../../document/color/indexed.js';
import { checkDecodedPixels, checkLimits, isWithinLimits } from '../../document/checks/limits.js';
import { beyondCanvas, setOutside, type SplitImage } from '../../document/outside.js';
import { celKey } from '../../document/picture.js';
import { isReference, referenceKey } from '../../document/layers/reference.js';
import type { Layer, Structure, Tilemap } from '../../document/structure.js';
import { decodePooled, type TilePool } from '../../document/tile-pool.js';
import { drawTilemap } from '../../document/tiles/tilemap-pixels.js';
import { TRANSPARENT, type Color } from '../../pixels/color.js';
import { boundsOf, intersect, sameSize, type Rect } from '../../pixels/rect.js';
import { solidSurface, surfaceFrom, writeSurface } from '../../pixels/surface.js';
import { finish } from '../../pixels/work.js';
import { mostPixelsUnder } from '../animation.js';
import { corrupt } from '../format-error.js';
import type { FileReport } from '../report.js';
import { carrying } from './carried.js';
import { holds, usualBox } from './cel-box.js';
import type { AseCel, Bitmap } from './chunks.js';
import { EARLY_TILE_MASKS } from './codes.js';
import { unpackImage } from './pixels.js';
import { unpackTilemap, type ReadTileset } from './read-tiles.js';
import { laterEntries, readReference } from './references.js';
import type { Sprite } from './sprite.js';

/** A cell of a tilemap takes about as much memory as this many pixels. */
const CELL_COST = 16;

/** One image, and the cels that show it. */
interface Drawing {
  readonly layer: Layer;
  /** The cel that has the pixels. */
  readonly cel: AseCel;
  readonly content: Bitmap;
  readonly lookup: readonly Color[];
  readonly shownBy: { readonly cel: AseCel; readonly frameId: number }[];
}

interface Painted extends SplitImage {
  readonly source?: Tilemap;
  /** As the file gives it, if we would write another. */
  readonly box?: Rect;
  /** Where a reference's image lies if nothing else is said. `inside` is then that image. */
  readonly traced?: Rect;
}

/** The pixel for each index: itself in an indexed picture, and else its colour in `lookup`. */
export const pixelsByIndex = (
  { transparent }: Sprite,
  { indexed }: Pick<Structure, 'indexed'>,
  lookup: readonly Color[],
  isBackground = false,
): Color[] =>
  Array.from({ length: 256 }, (_, index) => {
    if (indexed) return indexPixel(index, transparent);
    return index === transparent && !isBackground ? TRANSPARENT : (lookup[index] ?? TRANSPARENT);
  });

/** Linked cels are one drawing, unless their frames' palettes give them different colours. */
function drawingsOf(sprite: Sprite, { layers, frames }: Structure): Drawing[] {
  const layerAt = new Map(layers.map((layer) => [layer.id - 1, layer]));
  const originals = new Map<AseCel | undefined, Drawing>();
  const drawings: Drawing[] = [];
  for (const linked of [false, true]) {
    sprite.frames.forEach(({ cels, lookup }, index) => {
      for (const cel of cels.values()) {
        const [{ content }, layer] = [cel, layerAt.get(cel.layer)];
        if (!layer) throw corrupt('Aseprite', 'a cel belongs to no layer');
        if ('linkedFrame' in content !== linked) continue;
        let drawing =
          'linkedFrame' in content
            ? originals.get(sprite.frames[content.linkedFrame]?.cels.get(cel.layer))
            : { layer, cel, content, lookup, shownBy: [] };
        if (!drawing) throw corrupt('Aseprite', 'a cel is linked to one that is missing');
        if (sprite.pixelBytes === 1 && drawing.lookup !== lookup)
          drawing = { ...drawing, lookup, shownBy: [] };
        if (drawing.shownBy.push({ cel, frameId: frames[index].id }) === 1) drawings.push(drawing);
        originals.set(cel, drawing);
      }
    });
  }
  return drawings;
}

/** Fills `tables` with the file's cels. Links take their ids from `newId`. */
export function readCels(
  sprite: Sprite,
  structure: Structure,
  tilesets: readonly ReadTileset[],
  tables: CelTables,
  newId: () => number,
  report: FileReport,
): void {
  const blank = solidSurface(sprite);
  const tilesOf = ({ layer }: Drawing): ReadTileset | undefined =>
    tilesets.find(({ tileset }) => tileset.id === layer.tileset);

  function paint(drawing: Drawing, share: TilePool): Painted {
    const { layer, cel, content, lookup } = drawing;
    if (content.masks) {
      const tiles = tilesOf(drawing);
      if (!tiles) throw corrupt('Aseprite', 'a tilemap has no tileset');
      const source = unpackTilemap(cel, content, content.masks, tiles);
      return { inside: share(finish(drawTilemap(sprite, tiles, source))), source };
    }
    const area = { x: cel.x, y: cel.y, width: content.width, height: content.height };
    if (area.width * area.height === 0) return { inside: blank };
    if (isReference(layer)) {
      checkLimits(area);
      const colors = pixelsByIndex(
        sprite,
        { indexed: undefined },
        structure.indexed ? structure.palette : lookup,
      );
      return { inside: share(surfaceFrom(unpackImage(content, sprite.pixelBytes, colors))), traced: area };
    }
    const pixels = unpackImage(
      content,
      sprite.pixelBytes,
      pixelsByIndex(sprite, structure, lookup, layer.background),
    );
    const inside = share(writeSurface(blank, pixels, area));
    if (!isWithinLimits(area)) {
      report.loss('A cel is past the limit on size, so what lies off the canvas is cut off.');
      return { inside };
    }
    const placed = holds(boundsOf(sprite), area)
      ? undefined
      : { x: cel.x, y: cel.y, surface: surfaceFrom(pixels) };
    const beyond = placed && finish(beyondCanvas(sprite, placed));
    const image = { inside, beyond: beyond && { ...beyond, surface: share(beyond.surface) } };
    const usual = usualBox(image, layer.background);
    return usual && sameSize(usual, area) && holds(usual, area) ? image : { ...image, box: area };
  }

  const drawings = drawingsOf(sprite, structure);
  const maps = drawings.filter(({ content }) => content.masks);
  checkDecodedPixels(CELL_COST * maps.reduce((sum, { content }) => sum + content.width * content.height, 0));
  const sizes = drawings.map((drawing) => {
    const { content } = drawing;
    const tile = content.masks && tilesOf(drawing)?.tileset.tile;
    const map = tile && {
      x: 0,
      y: 0,
      width: content.width * tile.width,
      height: content.height * tile.height,
    };
    return (map && intersect(map, boundsOf(sprite))) ?? content;
  });
  const painted = decodePooled(mostPixelsUnder(sizes), function* (share) {
    for (const [index, drawing] of drawings.entries()) {
      report.progress(index / drawings.length);
      yield paint(drawing, share);
    }
  });

  drawings.forEach(({ layer, content, shownBy }, index) => {
    const { inside, beyond, source, box, traced } = painted[index];
    const [{ cel: first }] = shownBy;
    const reference = traced && readReference(newId(), traced, first.bounds);
    const entries = traced && laterEntries(content, structure);
    const image = shownBy.length > 1 && !reference ? linkKey(newId()) : undefined;
    const key = image ?? celKey({ layerId: layer.id, frameId: shownBy[0].frameId });
    tables.surfaces.set(reference ? referenceKey(reference.image) : key, inside);
    if (beyond) setOutside(tables, key, beyond);
    if (source) tables.images[key] = { source };
    // In Aseprite, linked cels share their user data and bounds, so each has them in case the first goes.
    const earlyMasks = content.masks?.x === EARLY_TILE_MASKS.x || undefined;
    for (const { cel, frameId } of shownBy) {
      alterEntry(tables.cels, celKey({ layerId: layer.id, frameId }), {
        image,
        reference,
        opacity: cel.opacity < 255 ? cel.opacity : undefined,
        z: cel.z || undefined,
        ...carrying({
          box,
          earlyMasks,
          entries,
          userData: cel.userData ?? first.userData,
          bounds: reference ? undefined : (cel.bounds ?? first.bounds),
        }),
      });
    }
  });
}
