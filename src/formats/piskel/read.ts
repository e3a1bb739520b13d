import { checkDecodedPixels, checkLimits } from '../../document/checks/limits.js';
import { celKey, newFrame, newLayer } from '../../document/picture.js';
import { clamp, type Size } from '../../pixels/rect.js';
import type { Surface } from '../../pixels/surface.js';
import { TILE_AREA } from '../../pixels/tile.js';
import type { Layered } from '../contents.js';
import { FormatError, unsupported } from '../format-error.js';
import { foreignFormat } from '../reading/foreign.js';
import { UNHEARD, type FileReport } from '../report.js';
import { chunkedCels, gridCels, type PackedCels } from './cels.js';
import { listOf, numberOf, objectOf, parsedFile } from './json.js';

const LATEST_VERSION = 2;
const USUAL_FPS = 12;

type Fields = Readonly<Record<string, unknown>>;

/** The first version is a bare list of frames. */
function spriteOf(text: string): Fields {
  const json = parsedFile(text);
  if (Array.isArray(json)) {
    const columns = listOf(json[0], 'a frame');
    const height = listOf(columns[0], 'a column of pixels').length;
    return { width: columns.length, height, layers: [{ frames: json }] };
  }
  const file = objectOf(json, 'its text');
  if ('pixelorama_version' in file) throw foreignFormat('Pixelorama');
  if (!('piskel' in file)) throw new FormatError('This JSON is not a Piskel file: it has no "piskel" field');
  const version = numberOf(file.modelVersion, 'its version', LATEST_VERSION);
  if (version > LATEST_VERSION) throw unsupported(`Version ${version} of the Piskel format`);
  return objectOf(file.piskel, 'its sprite');
}

function celsOf(layer: Fields, size: Size): PackedCels {
  if (layer.chunks) return chunkedCels(listOf(layer.chunks, "a layer's list of chunks"), size);
  if (!layer.base64PNG) return gridCels(listOf(layer.frames, "a layer's list of frames"), size);
  const frames = numberOf(layer.frameCount, "a layer's frame count");
  checkLimits(size, { frames });
  const layout = Array.from({ length: frames }, (_, index) => [index]);
  return chunkedCels([{ layout, base64PNG: layer.base64PNG }], size);
}

const textOf = (value: unknown): string | undefined =>
  (typeof value === 'string' && value.trim()) || undefined;

export function readPiskel(text: string, report: FileReport = UNHEARD): Layered {
  const sprite = spriteOf(text);
  const size = { width: numberOf(sprite.width, 'its width'), height: numberOf(sprite.height, 'its height') };
  const stored = listOf(sprite.layers, 'its list of layers');
  checkLimits(size, { layers: stored.length });
  const fields = stored.map((layer) => objectOf(layer, 'a layer'));
  const packed = fields.map((layer) => celsOf(layer, size));
  const frameCount = Math.max(...packed.map(({ count }) => count));
  const images = packed.reduce((sum, { count }) => sum + count, 0);
  checkLimits(size, { frames: frameCount, images });
  checkDecodedPixels(images * TILE_AREA); // The smallest cel still takes a tile.

  const layers = fields.map((layer, index) => ({
    ...newLayer(index + 1, textOf(layer.name)),
    opacity: Math.round(clamp(numberOf(layer.opacity, "a layer's opacity", 1), 0, 1) * 255),
  }));
  const fps = numberOf(sprite.fps, 'its frame rate', USUAL_FPS);
  const ms = fps > 0 ? clamp(Math.round(1000 / fps), 1, 60_000) : undefined;
  const frames = Array.from({ length: frameCount }, (_, index) => newFrame(index + 1, ms));
  const surfaces = new Map<string, Surface>();
  packed.forEach(({ unpack }, index) => {
    unpack().forEach((cel, frame) => surfaces.set(celKey({ layerId: index + 1, frameId: frame + 1 }), cel));
    report.progress((index + 1) / packed.length);
  });
  if (Array.isArray(sprite.hiddenFrames) && sprite.hiddenFrames.some((frame) => frame !== '')) {
    report.loss('Its hidden frames become ordinary frames.');
  }
  if (textOf(sprite.description)) report.loss('Its description is not kept.');
  return { name: textOf(sprite.name), picture: { ...size, layers, frames, palette: [], surfaces } };
}
