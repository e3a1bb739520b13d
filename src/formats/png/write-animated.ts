import { checkFileSize } from '../../document/checks/limits.js';
import { magnify, type FrameBuffer } from '../../pixels/frame-buffer.js';
import { boundsOf, union, type Rect } from '../../pixels/rect.js';
import type { Animation } from '../animation.js';
import { ByteWriter } from '../binary/byte-writer.js';
import { cropped } from '../images/crop.js';
import { partOf, type FileReport } from '../report.js';
import { assemble, RGBA, type Chunk } from './chunks.js';
import { END, header, rgbaData } from './write.js';

const MOST_TICKS = 65_535;

/** The least box that holds what differs, or one pixel, since no frame may be empty. */
function changedBox({ pixels: before }: FrameBuffer, { width, height, pixels }: FrameBuffer): Rect {
  let box: Rect | undefined;
  for (let y = 0, row = 0; y < height; y++, row += width) {
    let [left, right] = [0, width - 1];
    while (left < width && before[row + left] === pixels[row + left]) left++;
    while (right > left && before[row + right] === pixels[row + right]) right--;
    if (left < width) box = union(box, { x: left, y, width: right - left + 1, height: 1 });
  }
  return box ?? { x: 0, y: 0, width: 1, height: 1 };
}

/** A duration as ticks, and ticks a second. */
const delayOf = (ms: number): number[] =>
  ms <= MOST_TICKS ? [Math.round(ms), 1000] : [Math.min(MOST_TICKS, Math.round(ms / 1000)), 1];

/** 8-bit RGBA. Each frame after the first replaces only the box that it changes. */
export function writeAnimatedPng(
  { durations, frame, plays }: Animation,
  scale: number,
  report: FileReport,
): Uint8Array {
  const chunks: Chunk[] = [];
  const fields = (): ByteWriter => new ByteWriter(false);
  let [sequence, size] = [0, 0];
  let before: FrameBuffer | undefined;
  durations.forEach((ms, index) => {
    const { image } = frame(index);
    const box = before ? changedBox(before, image) : boundsOf(image);
    const part = magnify(cropped(image, box), scale);
    if (!before) chunks.push(header(part, 8, RGBA), ['acTL', fields().u32(durations.length, plays).finish()]);
    if (ms > MOST_TICKS) report.loss('Durations of over 65 seconds are rounded to whole seconds.');
    const control = fields().u32(sequence++, part.width, part.height, box.x * scale, box.y * scale);
    chunks.push([
      'fcTL',
      control
        .u16(...delayOf(ms))
        .zeros(2)
        .finish(),
    ]);
    for (const [type, body] of rgbaData(part, partOf(report, index, durations.length))) {
      chunks.push(before ? ['fdAT', fields().u32(sequence++).bytes(body).finish()] : [type, body]);
      checkFileSize((size += body.length));
    }
    before = image;
    report.preview?.(image, ms);
    report.progress((index + 1) / durations.length);
  });
  return assemble([...chunks, END]);
}
