import { alterCels, alterEntry } from '../../document/frames/cels.js';
import { pixelColors, pixelFinder } from '../../document/color/indexed.js';
import { celKey, type Picture } from '../../document/picture.js';
import { isReference, placed } from '../../document/layers/reference.js';
import type { Layer, Reference, Structure } from '../../document/structure.js';
import { alpha } from '../../pixels/color.js';
import type { FrameBuffer } from '../../pixels/frame-buffer.js';
import type { Rect } from '../../pixels/rect.js';
import { readSurface, type Surface } from '../../pixels/surface.js';
import { ByteWriter } from '../binary/byte-writer.js';
import type { FileReport } from '../report.js';
import { quoted } from '../text.js';
import { fromBase64 } from './carried.js';
import type { Bitmap } from './chunks.js';
import { unpack } from './pixels.js';

// In a file, each cel of a reference layer has an image of any size, and a further chunk says where that lies.

const HAS_BOUNDS = 1;
/** The bounds are numbers of 16.16 bits. */
const ONE = 65_536;

/** The image, at the bounds that a cel's further chunk gives, or else at `area`. */
export function readReference(image: number, area: Rect, chunk: string | undefined): Reference {
  const bytes = fromBase64(chunk ?? '');
  const view = new DataView(bytes.buffer);
  const isGiven = bytes.length >= 20 && view.getUint32(0, true) & HAS_BOUNDS;
  const [x, y, width, height] = [4, 8, 12, 16].map((at) => (isGiven ? view.getInt32(at, true) / ONE : 0));
  return placed({ ...area, image }, width > 0 && height > 0 ? { x, y, width, height } : area);
}

export const boundsChunk = ({ x, y, width, height }: Rect): Uint8Array =>
  new ByteWriter()
    .u32(HAS_BOUNDS, ...[x, y, width, height].map((value) => Math.round(value * ONE) >>> 0))
    .zeros(16)
    .finish();

/** A reference that every frame shows becomes its layer's, so that frames added later show it too. */
export function withSharedReferences(picture: Picture): Picture {
  if (!picture.layers.some(isReference)) return picture;
  const layers = [...picture.layers];
  const shared = alterCels(picture, ({ cels }) =>
    layers.forEach((layer, index) => {
      const keys = picture.frames.map(({ id }) => celKey({ layerId: layer.id, frameId: id }));
      const reference = cels[keys[0]]?.reference;
      if (!reference || keys.some((key) => cels[key]?.reference !== reference)) return;
      layers[index] = { ...layer, reference };
      for (const key of keys) alterEntry(cels, key, { reference: undefined });
    }),
  );
  return { ...shared, layers };
}

/** The entries of an indexed image that their colours do not tell, if there are any. */
export function laterEntries(bitmap: Bitmap, { indexed, palette }: Structure): number[] | undefined {
  const used = indexed ? [...new Set(unpack(bitmap, 1))] : [];
  const later = used.filter((entry) => entry in palette && palette.indexOf(palette[entry]) < entry);
  return later.length > 0 ? later : undefined;
}

/** A reference's image in the picture's kind of pixels. Among equal entries, those listed are taken. */
export function inPixelsOfFile(
  picture: Picture,
  { name }: Layer,
  image: Surface,
  entries: readonly number[],
  report: FileReport,
): FrameBuffer {
  const buffer = readSurface(image);
  if (!picture.indexed) return buffer;
  const [find, colorOf] = [pixelFinder(picture), pixelColors(picture)];
  const preferred = new Map(entries.map((entry) => [picture.palette[entry], entry]));
  let isExact = true;
  buffer.pixels.forEach((color, at) => {
    buffer.pixels[at] = find(color, preferred.get(color));
    isExact &&= alpha(color) === 0 || colorOf(buffer.pixels[at]) === color;
  });
  if (!isExact)
    report.loss(`In an indexed file, the reference ${quoted(name)} takes the palette's nearest colours.`);
  return buffer;
}
