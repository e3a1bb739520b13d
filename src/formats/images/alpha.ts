import { over } from '../../pixels/blend.js';
import { alpha, TRANSPARENT, WHITE, withAlpha, type Color } from '../../pixels/color.js';
import { FrameBuffer, type ImageDataLike } from '../../pixels/frame-buffer.js';
import type { FileReport } from '../report.js';

export function isOpaque({ data }: ImageDataLike): boolean {
  for (let at = 3; at < data.length; at += 4) if (data[at] !== 255) return false;
  return true;
}

function recolored({ width, height, pixels }: FrameBuffer, recolor: (color: Color) => Color): FrameBuffer {
  const result = new FrameBuffer(width, height);
  for (let at = 0; at < pixels.length; at++) result.pixels[at] = recolor(pixels[at]);
  return result;
}

/** For a format with no alpha. */
export function onWhite(image: FrameBuffer, report: FileReport): FrameBuffer {
  if (isOpaque(image)) return image;
  report.loss('Transparency is lost: the picture is put on white.');
  return recolored(image, (color) => over(WHITE, color));
}

/** For a format whose pixels are either opaque or transparent. */
export function withHardAlpha(image: FrameBuffer, report: FileReport): FrameBuffer {
  let isSoft = false;
  const result = recolored(image, (color) => {
    isSoft ||= alpha(color) > 0 && alpha(color) < 255;
    return alpha(color) < 128 ? TRANSPARENT : withAlpha(color, 255);
  });
  if (isSoft) report.loss('Partly transparent pixels become opaque, or transparent if under half alpha.');
  return result;
}
