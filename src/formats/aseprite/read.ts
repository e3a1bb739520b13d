import { checkDecodedPixels, checkLimits } from '../../document/limits.js';
import { celKey, newFrame } from '../../document/picture.js';
import { TRANSPARENT, type Color } from '../../pixels/color.js';
import { boundsOf, intersect, type Rect } from '../../pixels/rect.js';
import { solidSurface, writeSurface, type Surface } from '../../pixels/surface.js';
import { TILE_AREA } from '../../pixels/tile.js';
import type { Layered } from '../contents.js';
import { corrupt } from '../format-error.js';
import { UNHEARD, type FileReport } from '../report.js';
import { pixelSource, renderCel, tilemapSource, unpack, type CelSource } from './bitmaps.js';
import type { AseCel, Bitmap, Tilemap, Tileset } from './chunks.js';
import { plainLayers } from './layers.js';
import { readSprite, type Sprite } from './sprite.js';

/** A cel that has pixels of its own. */
interface Drawing {
  readonly cel: AseCel;
  readonly content: Bitmap | Tilemap;
  readonly tileset?: Tileset;
  readonly area: Rect;
  readonly lookup: readonly Color[];
}

function drawingsOf(sprite: Sprite): Drawing[] {
  return sprite.frames.flatMap(({ cels, lookup }) =>
    [...cels.values()].flatMap((cel) => {
      const { content, x, y } = cel;
      const layer = sprite.layers[cel.layer];
      if (!layer || layer.isGroup) throw corrupt('Aseprite', 'a cel belongs to no layer');
      if ('linkedFrame' in content) return [];
      const tileset = 'masks' in content ? sprite.tilesets.get(layer.tileset ?? -1) : undefined;
      if ('masks' in content && !tileset) throw corrupt('Aseprite', 'a tilemap has no tileset');
      const width = content.width * (tileset?.width ?? 1);
      const height = content.height * (tileset?.tileHeight ?? 1);
      return [{ cel, content, tileset, area: { x, y, width, height }, lookup }];
    }),
  );
}

/** Unpacks one drawing after another. Each tileset is unpacked once. */
function painterFor(sprite: Sprite, report: FileReport): (drawing: Drawing) => Surface {
  const { pixelBytes, transparentIndex } = sprite;
  const blank = solidSurface(sprite);
  const unpacked = new Map<Tileset, Uint8Array>();

  const sourceOf = ({ cel, content, tileset, lookup }: Drawing): CelSource => {
    const colors = [...lookup];
    if (!sprite.layers[cel.layer].isBackground) colors[transparentIndex] = TRANSPARENT;
    if (tileset && 'masks' in content) {
      const tiles = unpacked.get(tileset) ?? unpack(tileset, pixelBytes);
      unpacked.set(tileset, tiles);
      return tilemapSource(content, tileset, pixelSource(tiles, pixelBytes, colors));
    }
    const pixels = pixelSource(unpack(content, pixelBytes), pixelBytes, colors);
    return (x, y) => pixels(y * content.width + x);
  };

  return (drawing) => {
    const { cel, area, tileset } = drawing;
    const shown = intersect(area, boundsOf(sprite));
    if (!tileset && (shown?.width !== area.width || shown.height !== area.height)) {
      report.loss('What lies outside the canvas is cut off.');
    }
    if (!shown) return blank;
    const image = renderCel(sourceOf(drawing), { ...shown, x: shown.x - area.x, y: shown.y - area.y });
    if (cel.opacity < 255) {
      report.loss("A cel's opacity becomes part of its pixels.");
      for (let at = 3; at < image.data.length; at += 4) image.data[at] *= cel.opacity / 255;
    }
    return writeSurface(blank, image, shown);
  };
}

/** What unpacking takes and what the picture then holds, whichever is more. Any cel takes a tile. */
function decodedPixels(sprite: Sprite, drawings: readonly Drawing[]): number {
  const areaOf = (size?: Bitmap | Rect): number => (size ? size.width * size.height : 0);
  const costs = drawings.map(({ content, area }) =>
    Math.max(areaOf(content), areaOf(intersect(area, boundsOf(sprite))), TILE_AREA),
  );
  return [...costs, ...[...sprite.tilesets.values()].map(areaOf)].reduce((sum, cost) => sum + cost, 0);
}

export function readAseprite(bytes: Uint8Array, report: FileReport = UNHEARD): Layered {
  const sprite = readSprite(bytes, report);
  const layers = plainLayers(sprite, report);
  if (layers.size === 0) throw corrupt('Aseprite', 'it has no layers');
  checkLimits(sprite, { layers: layers.size });
  const drawings = drawingsOf(sprite);
  checkDecodedPixels(decodedPixels(sprite, drawings));

  const paint = painterFor(sprite, report);
  const painted = new Map<AseCel | undefined, Surface>();
  for (const drawing of drawings) {
    painted.set(drawing.cel, paint(drawing));
    report.progress(painted.size / drawings.length);
  }

  const surfaces = new Map<string, Surface>();
  sprite.frames.forEach(({ cels }, index) => {
    for (const [layerIndex, { id: layerId }] of layers) {
      const cel = cels.get(layerIndex);
      if (!cel) continue;
      const original =
        'linkedFrame' in cel.content ? sprite.frames[cel.content.linkedFrame]?.cels.get(layerIndex) : cel;
      const surface = painted.get(original);
      if (!surface) throw corrupt('Aseprite', 'a cel is linked to one that is missing');
      if (original !== cel) report.loss('Its linked cels become separate copies.');
      if (cel.zIndex !== 0)
        report.loss("A cel's z-index is ignored: cels stack in the order of their layers.");
      painted.set(cel, surface);
      surfaces.set(celKey({ layerId, frameId: index + 1 }), surface);
    }
  });
  const { width, height, palette } = sprite;
  const frames = sprite.frames.map(({ ms }, index) => newFrame(index + 1, ms || undefined));
  return { picture: { width, height, layers: [...layers.values()], frames, palette, surfaces } };
}
