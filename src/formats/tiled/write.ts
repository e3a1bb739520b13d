import { strToU8 } from 'fflate';
import { checkLimits, LIMITS } from '../../document/checks/limits.js';
import { cellAt } from '../../document/tiles/cells.js';
import { TILE_FLIPS, tileIndexOf } from '../../document/tiles/tileset.js';
import { FrameBuffer } from '../../pixels/frame-buffer.js';
import { sameSize, type Size } from '../../pixels/rect.js';
import { flatten } from '../../render/composite.js';
import { addressStem } from '../file-name.js';
import { writePng } from '../png/write.js';
import { partOf } from '../report.js';
import { zipOf, type Writer } from '../writing/frames.js';
import { tiledFrame, type TiledFrame, type TileLayer } from './tile-layers.js';

// Tiled's JSON map format, 1.10: an orthogonal map with one embedded tileset.

/** A small tileset is one row of up to this many tiles. A large one is about square. */
const ROW_TILES = 8;

function tilesetImage({ tile, tiles }: TiledFrame): FrameBuffer {
  const count = Math.max(1, tiles.length);
  const forSquare = Math.ceil(Math.sqrt((count * tile.height) / tile.width));
  const columns = Math.min(count, Math.max(ROW_TILES, forSquare), Math.floor(LIMITS.side / tile.width));
  const size = { width: columns * tile.width, height: Math.ceil(count / columns) * tile.height };
  checkLimits(size);
  const image = new FrameBuffer(size.width, size.height);
  tiles.forEach((pixels, at) => {
    const corner = Math.floor(at / columns) * tile.height * size.width + (at % columns) * tile.width;
    for (let y = 0; y < tile.height; y++)
      image.pixels.set(pixels.subarray(y * tile.width, (y + 1) * tile.width), corner + y * size.width);
  });
  return image;
}

function tilesetJson(name: string, tile: Size, image: Size): object {
  const columns = image.width / tile.width;
  return {
    firstgid: 1,
    name,
    image: `${name}.png`,
    imagewidth: image.width,
    imageheight: image.height,
    tilewidth: tile.width,
    tileheight: tile.height,
    columns,
    tilecount: columns * (image.height / tile.height),
    margin: 0,
    spacing: 0,
  };
}

/** Tiled too makes the diagonal flip first, and keeps the flips in the top three bits. */
const globalId = (cell: number): number =>
  tileIndexOf(cell) +
  (cell & TILE_FLIPS.x ? 2 ** 31 : 0) +
  (cell & TILE_FLIPS.y ? 2 ** 30 : 0) +
  (cell & TILE_FLIPS.diagonal ? 2 ** 29 : 0);

/** Engines find a layer by its name, so each has its own. */
function layersJson(layers: readonly TileLayer[], { width, height }: Size): object[] {
  const taken = new Set<string>();
  return layers.map(({ name: given, opacity, map }, index) => {
    let name = given;
    for (let number = 2; taken.has(name); number++) name = `${given} ${number}`;
    taken.add(name);
    return {
      type: 'tilelayer',
      id: index + 1,
      name,
      visible: true,
      opacity: Number((opacity / 255).toFixed(3)),
      x: 0,
      y: 0,
      ...((map.x !== 0 || map.y !== 0) && { offsetx: map.x, offsety: map.y }),
      width,
      height,
      data: Array.from({ length: width * height }, (_, at) =>
        globalId(cellAt(map, at % width, Math.floor(at / width))),
      ),
    };
  });
}

/** A zip with the current frame as a `.tmj` map, and its tileset's PNG. */
export const writeTiled: Writer = ({ head: { picture, focus, name } }, options, report) => {
  const [width, height] = [options['tile-width'], options['tile-height']] as (number | undefined)[];
  const frame = tiledFrame(picture, focus.frameId, { width, height }, partOf(report, 0, 2));
  const { tile, layers } = frame;
  const cells = {
    width: Math.max(Math.ceil(picture.width / tile.width), ...layers.map(({ map }) => map.columns)),
    height: Math.max(Math.ceil(picture.height / tile.height), ...layers.map(({ map }) => map.rows)),
  };
  const size = { width: cells.width * tile.width, height: cells.height * tile.height };
  if (!sameSize(size, picture))
    report.loss(`The map is ${size.width} × ${size.height}, so that it holds whole tiles.`);
  report.preview?.(flatten(picture, focus.frameId));
  const [stem, image] = [addressStem(name), tilesetImage(frame)];
  const map = {
    type: 'map',
    version: '1.10',
    orientation: 'orthogonal',
    renderorder: 'right-down',
    infinite: false,
    ...cells,
    tilewidth: tile.width,
    tileheight: tile.height,
    nextlayerid: layers.length + 1,
    nextobjectid: 1,
    tilesets: [tilesetJson(stem, tile, image)],
    layers: layersJson(layers, cells),
  };
  const png = writePng(image, partOf(report, 1, 2));
  return { size, bytes: zipOf({ [`${stem}.tmj`]: strToU8(JSON.stringify(map)), [`${stem}.png`]: png }) };
};
