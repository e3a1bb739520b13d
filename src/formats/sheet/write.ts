import { strToU8 } from 'fflate';
import type { Picture } from '../../document/picture.js';
import { FrameBuffer } from '../../pixels/frame-buffer.js';
import type { Rect } from '../../pixels/rect.js';
import { flatten } from '../../render/composite.js';
import { addressStem, safeStem } from '../file-name.js';
import { copyPixels } from '../images/crop.js';
import { stillOf } from '../images/indexed-files.js';
import { partOf, type FileReport } from '../report.js';
import { zipOf, type Writer } from '../writing/frames.js';
import { scaledSize, stillPng } from '../writing/still.js';
import { sheetJson } from './json.js';
import { layOutSheet, type SheetLayout } from './layout.js';

/** Repeats the edge pixels of `box` outwards, so that a filtered texture takes in nothing of its neighbours. */
function extrude({ width: stride, pixels }: FrameBuffer, { x, y, width, height }: Rect, by: number): void {
  for (let start = y * stride + x, row = 0; row < height; row++, start += stride) {
    pixels.fill(pixels[start], start - by, start);
    pixels.fill(pixels[start + width - 1], start + width, start + width + by);
  }
  const [top, bottom] = [y, y + height - 1].map((row) => row * stride + x - by);
  for (let step = 1; step <= by; step++) {
    pixels.copyWithin(top - step * stride, top, top + width + 2 * by);
    pixels.copyWithin(bottom + step * stride, bottom, bottom + width + 2 * by);
  }
}

function drawSheet(picture: Picture, layout: SheetLayout, report: FileReport): FrameBuffer {
  const sheet = new FrameBuffer(layout.width, layout.height);
  layout.placed.forEach(({ cutting: { frame, part }, x, y }, index) => {
    copyPixels(flatten(picture, picture.frames[frame].id), part, sheet, { x, y });
    extrude(sheet, { ...part, x, y }, layout.extrusion);
    report.progress((index + 1) / layout.placed.length);
  });
  return sheet;
}

export const writeSheet: Writer = ({ head: { picture, name } }, options, report) => {
  const layout = layOutSheet(picture, options);
  const size = scaledSize(layout, options);
  const still = stillOf(picture, (drawn) => drawSheet(drawn, layout, partOf(report, 0, 2)));
  const png = stillPng(still, options, partOf(report, 1, 2));
  if (!options.json) {
    if (options.trim || options.merge) report.loss('Without the JSON, nothing says where each frame is.');
    return { size, bytes: png };
  }
  const stem = options.engine === 'none' ? safeStem(name) : addressStem(name);
  const json = strToU8(sheetJson(picture, layout, options, stem, report));
  return { size, bytes: zipOf({ [`${stem}.png`]: png, [`${stem}.json`]: json }) };
};
