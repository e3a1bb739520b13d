import { checkDecodedPixels } from '../../document/checks/limits.js';
import { splitImage, type SplitImage } from '../../document/outside.js';
import { celKey, imageKeyOf, type Picture } from '../../document/picture.js';
import { isReference, referenceImage, referenceOf } from '../../document/layers/reference.js';
import type { Layer, Reference } from '../../document/structure.js';
import { TRANSPARENT } from '../../pixels/color.js';
import type { FrameBuffer } from '../../pixels/frame-buffer.js';
import { clamp, intersect, type Point, type Rect } from '../../pixels/rect.js';
import { readSurface } from '../../pixels/surface.js';
import { ByteWriter } from '../binary/byte-writer.js';
import type { FileReport } from '../report.js';
import { carriedBy, fromBase64, type Carried } from './carried.js';
import { drawnBox, holds, usualBox } from './cel-box.js';
import { CEL_TYPE, CHUNK, EARLY_TILE_MASKS, TILE_MASKS } from './codes.js';
import { packImage, type PixelFormat } from './pixels.js';
import { boundsChunk, inPixelsOfFile } from './references.js';
import { chunk, userDataChunks, type Chunk } from './write-chunks.js';
import { tilemapBytes } from './write-tiles.js';

/** As far as a cel's place and size can say. */
const REACH: Rect = { x: -32_768, y: -32_768, width: 65_535, height: 65_535 };

/** A cel's type, its corner, and what follows the fields that all cels have. */
interface Content extends Point {
  readonly type: number;
  readonly bytes: Uint8Array;
}

function pixelsIn({ inside, beyond }: SplitImage, box: Rect): FrameBuffer {
  checkDecodedPixels(box.width * box.height);
  const image = readSurface(inside, box);
  if (!beyond) return image;
  const { pixels } = readSurface(beyond.surface, { ...box, x: box.x - beyond.x, y: box.y - beyond.y });
  for (let at = 0; at < pixels.length; at++) if (pixels[at] !== TRANSPARENT) image.pixels[at] = pixels[at];
  return image;
}

/** A layer as the file has it. */
export interface WrittenLayer {
  readonly layer: Layer;
  /** Among the layers and groups. */
  readonly index: number;
  readonly isTilemap: boolean;
}

/** Makes a function that gives the chunks of the layer's cel in a frame. It must be asked frame by frame, in order. */
export function celWriter(
  picture: Picture,
  { layer, index, isTilemap }: WrittenLayer,
  format: PixelFormat,
  report: FileReport,
): (frame: number) => Chunk[] {
  /** For each image that cels share, how the later ones refer to the first. */
  const links = new Map<string, Content>();

  /** `isNeeded` is for a cel that must be there even if it is blank. */
  function contentOf(key: string, { box: own, earlyMasks }: Carried, isNeeded: boolean): Content | undefined {
    const source = picture.images?.[key]?.source;
    if (isTilemap) {
      if (source?.kind !== 'tilemap' || source.cells.length === 0) return undefined;
      if (
        !holds(REACH, { x: source.x, y: source.y, width: 1, height: 1 }) ||
        Math.max(source.columns, source.rows) > REACH.width
      )
        throw new RangeError('A tilemap reaches further than an Aseprite file can hold');
      return {
        type: CEL_TYPE.tilemap,
        x: source.x,
        y: source.y,
        bytes: tilemapBytes(source, earlyMasks ? EARLY_TILE_MASKS : TILE_MASKS),
      };
    }
    const image = splitImage(picture, key);
    const wanted = own && holds(own, drawnBox(image)) ? own : usualBox(image, layer.background);
    if (wanted && !holds(REACH, wanted))
      report.loss('Pixels more than 32,767 from the corner of the canvas are left out.');
    const box =
      (wanted && intersect(wanted, REACH)) ?? (isNeeded ? { x: 0, y: 0, width: 1, height: 1 } : undefined);
    if (!box) return undefined;
    const bytes = new ByteWriter().u16(box.width, box.height).bytes(packImage(pixelsIn(image, box), format));
    return { type: CEL_TYPE.compressed, x: box.x, y: box.y, bytes: bytes.finish() };
  }

  function referenceContent(reference: Reference, { entries = [] }: Carried): Content | undefined {
    const image = referenceImage(picture, reference);
    if (!image) return undefined;
    const packed = packImage(inPixelsOfFile(picture, layer, image, entries, report), format);
    const bytes = new ByteWriter().u16(image.width, image.height).bytes(packed).finish();
    return { type: CEL_TYPE.compressed, x: Math.round(reference.x), y: Math.round(reference.y), bytes };
  }

  return (frame) => {
    const address = { layerId: layer.id, frameId: picture.frames[frame].id };
    const [info, reference] = [
      picture.cels?.[celKey(address)],
      isReference(layer) && referenceOf(picture, address),
    ];
    // Cels that show one reference in one place are linked.
    const key = reference ? JSON.stringify(reference) : imageKeyOf(picture, address);
    if (isReference(layer) ? !reference : !info && !picture.surfaces.has(key) && !picture.images?.[key])
      return [];
    const [carried, link] = [carriedBy(info), links.get(key)];
    const content =
      link ??
      (reference ? referenceContent(reference, carried) : contentOf(key, carried, info !== undefined));
    if (!content) return [];
    const { type, x, y, bytes } = content;
    const { opacity = 255, z = 0 } = info ?? {};
    const own = chunk(CHUNK.cel, (body) =>
      body
        .u16(index, x, y)
        .u8(Math.round(opacity))
        .u16(type, clamp(z, -32_768, 32_767))
        .zeros(5)
        .bytes(bytes),
    );
    if (link) return [own];
    if (info?.image || reference)
      links.set(key, { type: CEL_TYPE.linked, x, y, bytes: new ByteWriter().u16(frame).finish() });
    const body = reference ? boundsChunk(reference) : carried.bounds && fromBase64(carried.bounds);
    const bounds = body ? [{ type: CHUNK.celExtra, body }] : [];
    return [own, ...bounds, ...userDataChunks(carried.userData)];
  };
}
