import { BLACK } from '../../pixels/color.js';
import type { FrameBuffer } from '../../pixels/frame-buffer.js';
import { boundsOf, type Point, type Size } from '../../pixels/rect.js';
import type { CoverageWindow } from '../grid/coverage-window.js';
import { afterglow } from './phosphor.js';

/** In the time that the beam takes to cross one pixel. */
const HORIZONTAL_RETRACE = 8;
const VERTICAL_RETRACE = 48;

/** One straight run of the beam. Its times are shares of the frame. */
export interface Sweep {
  readonly kind: 'scan' | 'horizontal retrace' | 'vertical retrace';
  readonly from: Point;
  readonly to: Point;
  readonly start: number;
  readonly end: number;
  /** 0, or 1 in the second half of an interlaced frame. */
  readonly field: number;
}

/** The beam's whole frame, in order. It does not depend on what the frame buffer holds. */
export function sweepsOf({ width, height }: Size, interlaced: boolean): Sweep[] {
  const rows = Array.from({ length: height }, (_, y) => y);
  const order = interlaced ? [0, 1].flatMap((field) => rows.filter((y) => y % 2 === field)) : rows;
  const sweeps: Sweep[] = [];
  let now = 0;
  order.forEach((y, index) => {
    const add = (kind: Sweep['kind'], from: Point, to: Point, ticks: number): void =>
      void sweeps.push({ kind, from, to, start: now, end: (now += ticks), field: interlaced ? y % 2 : 0 });
    const rowEnd = { x: width - 0.5, y };
    const next = { x: -0.5, y: order[(index + 1) % height] };
    add('scan', { x: -0.5, y }, rowEnd, width);
    if (next.y > y) add('horizontal retrace', rowEnd, next, HORIZONTAL_RETRACE);
    else add('vertical retrace', rowEnd, next, VERTICAL_RETRACE);
  });
  return sweeps.map((sweep) => ({ ...sweep, start: sweep.start / now, end: sweep.end / now }));
}

export interface RasterBeam {
  readonly sweep: Sweep;
  readonly at: Point;
  /** The pixel being read; none during a retrace. */
  readonly pixel?: Point;
}

/** `phase` is a share of the frame, from 0 to 1. */
export function rasterBeamAt(sweeps: readonly Sweep[], phase: number): RasterBeam {
  const sweep = sweeps.findLast(({ start }) => start <= phase) ?? sweeps[0];
  const { from, to, start, end } = sweep;
  const share = (phase - start) / (end - start);
  const at = { x: from.x + (to.x - from.x) * share, y: from.y + (to.y - from.y) * share };
  return { sweep, at, pixel: sweep.kind === 'scan' ? { x: Math.floor(at.x + 0.5), y: at.y } : undefined };
}

/** The light on the screen: each set pixel fades from when the beam last reached it. */
export function rasterGlow(buffer: FrameBuffer, sweeps: readonly Sweep[], phase: number): CoverageWindow {
  const levels = new Uint8ClampedArray(buffer.width * buffer.height);
  for (const { from, start, end } of sweeps.filter(({ kind }) => kind === 'scan')) {
    for (let x = 0; x < buffer.width; x++) {
      if (buffer.getPixel(x, from.y) === BLACK) continue;
      levels[from.y * buffer.width + x] =
        255 * afterglow(start + ((end - start) * x) / buffer.width, phase, 1);
    }
  }
  return { window: boundsOf(buffer), levels };
}
