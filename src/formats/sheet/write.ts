import { LIMITS } from '../../document/limits.js';
import type { Picture } from '../../document/picture.js';
import { FrameBuffer } from '../../pixels/frame-buffer.js';
import type { Point, Size } from '../../pixels/rect.js';
import type { OptionValues } from '../../raster/option.js';
import { flatten } from '../../render/composite.js';
import type { FileReport } from '../report.js';

/** Where the frames go, before scaling. */
interface SheetLayout extends Size {
  readonly corners: readonly Point[];
}

/** Unless the columns are given, one row if that fits the limits, and else a square. */
export function layOutSheet({ width, height, frames }: Picture, options: OptionValues): SheetLayout {
  const spacing = Number(options.spacing);
  const [across, down] = [width + spacing, height + spacing];
  const fitsOneRow = (frames.length * across - spacing) * Number(options.scale) <= LIMITS.side;
  const usual = fitsOneRow ? frames.length : Math.ceil(Math.sqrt((frames.length * down) / across));
  const columns = Math.min(frames.length, Number(options.columns ?? usual));
  const size = {
    width: columns * across - spacing,
    height: Math.ceil(frames.length / columns) * down - spacing,
  };
  const corners = frames.map((_, index) => ({
    x: (index % columns) * across,
    y: Math.floor(index / columns) * down,
  }));
  return { ...size, corners };
}

export function drawSheet(picture: Picture, layout: SheetLayout, report: FileReport): FrameBuffer {
  const sheet = new FrameBuffer(layout.width, layout.height);
  layout.corners.forEach(({ x, y }, index) => {
    const { width, height, pixels } = flatten(picture, picture.frames[index].id);
    for (let row = 0; row < height; row++) {
      sheet.pixels.set(pixels.subarray(row * width, (row + 1) * width), (y + row) * sheet.width + x);
    }
    report.progress((index + 1) / layout.corners.length);
  });
  return sheet;
}

/** Aseprite's "hash" layout. The pixels are already scaled, so `meta.scale` stays 1: engines would divide by it. */
export function sheetJson(picture: Picture, layout: SheetLayout, scale: number, stem: string): string {
  const size = { w: picture.width * scale, h: picture.height * scale };
  const frames = layout.corners.map(({ x, y }, index) => [
    `${stem} ${index}.png`,
    {
      frame: { x: x * scale, y: y * scale, ...size },
      rotated: false,
      trimmed: false,
      spriteSourceSize: { x: 0, y: 0, ...size },
      sourceSize: size,
      duration: picture.frames[index].ms,
    },
  ]);
  const meta = {
    app: 'Jaggies',
    version: '1',
    image: `${stem}.png`,
    format: 'RGBA8888',
    size: { w: layout.width * scale, h: layout.height * scale },
    scale: '1',
    frameTags: [],
    layers: picture.layers
      .filter(({ visible }) => visible)
      .map(({ name, opacity, blend }) => ({ name, opacity, blendMode: blend })),
    slices: [],
  };
  return `${JSON.stringify({ frames: Object.fromEntries(frames), meta }, undefined, 1)}\n`;
}
