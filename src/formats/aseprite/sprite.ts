import { checkLimits } from '../../document/limits.js';
import { BLACK, type Color } from '../../pixels/color.js';
import type { Size } from '../../pixels/rect.js';
import { ByteReader } from '../byte-reader.js';
import { corrupt } from '../format-error.js';
import type { FileReport } from '../report.js';
import {
  readCel,
  readLayer,
  readOldPalette,
  readPalette,
  readTileset,
  type AseCel,
  type AseLayer,
  type Tileset,
} from './chunks.js';

const FRAME_MAGIC = 0xf1fa;
const CHUNK = {
  oldPalette: 0x0004,
  oldestPalette: 0x0011,
  layer: 0x2004,
  cel: 0x2005,
  tags: 0x2018,
  palette: 0x2019,
  userData: 0x2020,
  slice: 0x2022,
  tileset: 0x2023,
};

interface AseFrame {
  readonly ms: number;
  /** By layer index. */
  readonly cels: ReadonlyMap<number, AseCel>;
  /** The colours that indices stand for in this frame. */
  readonly lookup: readonly Color[];
}

/** A file's structure. Its pixels are still packed. */
export interface Sprite extends Size {
  readonly pixelBytes: number;
  readonly transparentIndex: number;
  readonly hasLayerOpacity: boolean;
  readonly hasGroupOpacity: boolean;
  readonly layers: readonly AseLayer[];
  readonly frames: readonly AseFrame[];
  readonly tilesets: ReadonlyMap<number, Tileset>;
  readonly palette: readonly Color[];
}

function* chunksOf(frame: ByteReader, count: number): Generator<[type: number, body: ByteReader]> {
  for (let read = 0; read < count; read++) {
    const chunk = frame.section(frame.u32() - 4);
    yield [chunk.u16(), chunk];
  }
}

const withoutGaps = (palette: readonly Color[]): Color[] => Array.from(palette, (color) => color ?? BLACK);

export function readSprite(bytes: Uint8Array, report: FileReport): Sprite {
  const file = new ByteReader(bytes, 'Aseprite');
  const header = file.section(128);
  header.skip(6);
  const frameCount = header.u16();
  const size = { width: header.u16(), height: header.u16() };
  // The limit on layers comes before that on frames, so it waits for the first frame, which lists the layers.
  checkLimits(size, { frames: file.left > 0 ? 1 : frameCount });
  const [depth, flags, usualMs] = [header.u16(), header.u32(), header.u16()];
  if (![8, 16, 32].includes(depth)) throw corrupt('Aseprite', `its header gives ${depth} bits a pixel`);
  if (frameCount === 0) throw corrupt('Aseprite', 'it has no frames');
  header.skip(8);
  const [transparentIndex, , , , , , pixelWidth, pixelHeight] = header.bytes(8);
  if (pixelWidth && pixelHeight && pixelWidth !== pixelHeight) {
    report.loss(`Its ${pixelWidth}:${pixelHeight} pixels become square.`);
  }

  const layers: AseLayer[] = [];
  const frames: AseFrame[] = [];
  const tilesets = new Map<number, Tileset>();
  const current: Color[] = [];
  let palette: Color[] | undefined;
  let hasNewPalette = false;
  while (frames.length < frameCount) {
    const frame = file.section(file.u32() - 4);
    if (frame.u16() !== FRAME_MAGIC) throw corrupt('Aseprite', `frame ${frames.length + 1} has no header`);
    const [shortCount, ms, , longCount] = [frame.u16(), frame.u16(), frame.u16(), frame.u32()];
    const cels = new Map<number, AseCel>();
    for (const [type, chunk] of chunksOf(frame, longCount || shortCount)) {
      if (type === CHUNK.layer) layers.push(readLayer(chunk));
      else if (type === CHUNK.cel) {
        const cel = readCel(chunk);
        cels.set(cel.layer, cel);
      } else if (type === CHUNK.tileset) {
        const tileset = readTileset(chunk);
        tilesets.set(tileset.id, tileset);
      } else if (type === CHUNK.palette) {
        readPalette(chunk, current);
        hasNewPalette = true;
      } else if ((type === CHUNK.oldPalette || type === CHUNK.oldestPalette) && !hasNewPalette) {
        readOldPalette(chunk, current, type === CHUNK.oldPalette ? 255 : 63);
      } else if (type === CHUNK.tags && chunk.u16() > 0) report.loss('Its animation tags are not kept.');
      else if (type === CHUNK.slice) report.loss('Its slices are not kept.');
      else if (type === CHUNK.userData && chunk.u32() & 5) report.loss('Its user data is not kept.');
    }
    if (frames.length === 0) {
      checkLimits(size, { layers: layers.filter(({ isGroup }) => !isGroup).length, frames: frameCount });
    }
    palette ??= withoutGaps(current);
    frames.push({ ms: ms || usualMs, cels, lookup: withoutGaps(current.slice(0, 256)) });
  }
  const opacities = { hasLayerOpacity: (flags & 1) > 0, hasGroupOpacity: (flags & 2) > 0 };
  const pixelBytes = depth / 8;
  return {
    ...size,
    ...opacities,
    pixelBytes,
    transparentIndex,
    layers,
    frames,
    tilesets,
    palette: palette ?? [],
  };
}
