import { deflateSync } from 'fflate';
import type { ImageDataLike } from '../../pixels/frame-buffer.js';
import { NONE, UP } from './filters.js';

const SMALLEST_TRIED = 128;
/** A trial sees too few rows to find distant repeats, which favour no filter. So Up must win clearly. */
const NEEDED_GAIN = 0.9;

/** Writes the filter's number and the filtered row `y` into `target` from offset `at`. */
export function filterRow(
  filter: number,
  { width, data }: ImageDataLike,
  y: number,
  target: Uint8Array,
  at: number,
): void {
  const stride = width * 4;
  const start = y * stride;
  target[at] = filter;
  if (filter === NONE || y === 0) target.set(data.subarray(start, start + stride), at + 1);
  else for (let i = start, to = at + 1; i < start + stride; i++) target[to++] = data[i] - data[i - stride];
}

/** Pixel art packs best unfiltered, and photographs as differences from the row above. */
export function filterFor(image: ImageDataLike): number {
  const { width, height } = image;
  if (Math.min(width, height) < SMALLEST_TRIED) return NONE;
  const bandRows = Math.min(16, Math.ceil(height / 64));
  const rows = [0.3, 0.6].flatMap((share) =>
    Array.from({ length: bandRows }, (_, row) => Math.floor(share * height) + row),
  );
  const trial = new Uint8Array(rows.length * (width * 4 + 1));
  const packedSize = (filter: number): number => {
    rows.forEach((y, row) => filterRow(filter, image, y, trial, row * (width * 4 + 1)));
    return deflateSync(trial, { level: 1 }).length;
  };
  const plain = packedSize(NONE);
  // What packs tightly as it is says too little in so few rows.
  return plain > trial.length / 8 && packedSize(UP) < NEEDED_GAIN * plain ? UP : NONE;
}
