import type { Point } from '../../pixels/rect.js';
import { rasterize } from '../../raster/results.js';
import { asEllipse, type Primitive } from '../../raster/shape.js';
import type { CoverageWindow } from '../grid/coverage-window.js';
import { scaledShape } from '../grid/scaled-shape.js';
import { afterglow } from './phosphor.js';
import { SCREEN, type Item } from './scene.js';

/** How far the lit beam goes in one refresh at the full rate, in the scene's pixels. */
const DRAWING_SPEED = 250;
const MOVING_SPEED = 3 * DRAWING_SPEED;
/** The time that the processor takes to read a command and the beam to settle. */
const COMMAND_TIME = 0.01;

/** One command of the display list: the beam moves unlit from `start`, then draws from `lit` to `end`. */
export interface Command extends Item {
  readonly from: Point;
  readonly start: number;
  readonly lit: number;
  readonly end: number;
}

export interface DisplayList {
  readonly commands: readonly Command[];
  /** The time from one refresh to the next. A short list waits, so as not to pass the full rate. */
  readonly period: number;
}

/** The point that is `share` of the way along the shape. */
function along(shape: Primitive, share: number): Point {
  if (shape.kind === 'line')
    return { x: shape.x0 + (shape.x1 - shape.x0) * share, y: shape.y0 + (shape.y1 - shape.y0) * share };
  const { cx, cy, rx, ry } = asEllipse(shape);
  return { x: cx + rx * Math.cos(2 * Math.PI * share), y: cy + ry * Math.sin(2 * Math.PI * share) };
}

/** The inverse of `along`, for a point on or near the shape. */
function shareAt(shape: Primitive, { x, y }: Point): number {
  if (shape.kind === 'line') {
    const [dx, dy] = [shape.x1 - shape.x0, shape.y1 - shape.y0];
    return ((x - shape.x0) * dx + (y - shape.y0) * dy) / (dx * dx + dy * dy);
  }
  const { cx, cy, rx, ry } = asEllipse(shape);
  return (Math.atan2((y - cy) / ry, (x - cx) / rx) / (2 * Math.PI) + 1) % 1;
}

const distance = (a: Point, b: Point): number => Math.hypot(a.x - b.x, a.y - b.y);

function lengthOf(shape: Primitive, pieces = 64): number {
  let length = 0;
  for (let piece = 0; piece < pieces; piece++)
    length += distance(along(shape, piece / pieces), along(shape, (piece + 1) / pieces));
  return length;
}

export function displayListOf(scene: readonly Item[]): DisplayList {
  let now = 0;
  const commands = scene.map((item, index): Command => {
    const from = along((scene.at(index - 1) as Item).shape, 1);
    const start = now;
    const lit = start + COMMAND_TIME + distance(from, along(item.shape, 0)) / MOVING_SPEED;
    now = lit + lengthOf(item.shape) / DRAWING_SPEED;
    return { ...item, from, start, lit, end: now };
  });
  return { commands, period: Math.max(1, now) };
}

export interface RandomBeam {
  readonly doing: 'moving' | 'drawing' | 'waiting';
  /** Which command it is on, or last finished. */
  readonly index: number;
  readonly at: Point;
}

/** `now` is from 0 to the list's period. */
export function randomBeamAt({ commands }: DisplayList, now: number): RandomBeam {
  const index = commands.findLastIndex(({ start }) => start <= now);
  const { shape, from, start, lit, end } = commands[index];
  if (now > end) return { doing: 'waiting', index, at: along(shape, 1) };
  if (now >= lit) return { doing: 'drawing', index, at: along(shape, (now - lit) / (end - lit)) };
  const to = along(shape, 0);
  const move: Primitive = { kind: 'line', x0: from.x, y0: from.y, x1: to.x, y1: to.y };
  return { doing: 'moving', index, at: along(move, (now - start) / (lit - start)) };
}

/** A vector tube has no pixels. It is shown on a grid this many times as fine as the scene's. */
const FINE = 24;
const TUBE_FACE = { x: 0, y: 0, width: SCREEN.width * FINE, height: SCREEN.height * FINE };

/** A spot of the tube's face that a stroke lights. */
interface Spot {
  readonly index: number;
  readonly coverage: number;
  /** How far along the stroke it lies. */
  readonly share: number;
}

const spots = new WeakMap<Primitive, readonly Spot[]>();

function spotsOf(shape: Primitive): readonly Spot[] {
  const fine = scaledShape(shape, FINE);
  const found =
    spots.get(shape) ??
    rasterize(fine, 'area-box', { width: 4, clip: TUBE_FACE }).map((pixel) => ({
      index: pixel.y * TUBE_FACE.width + pixel.x,
      coverage: pixel.coverage,
      share: shareAt(fine, pixel),
    }));
  spots.set(shape, found);
  return found;
}

/** The light on the screen: each stroke fades from when the beam last drew it. */
export function randomGlow({ commands, period }: DisplayList, now: number): CoverageWindow {
  const levels = new Uint8ClampedArray(TUBE_FACE.width * TUBE_FACE.height);
  for (const { shape, lit, end } of commands) {
    for (const { index, coverage, share } of spotsOf(shape))
      levels[index] = Math.max(
        levels[index],
        255 * coverage * afterglow(lit + (end - lit) * share, now, period),
      );
  }
  return { window: TUBE_FACE, levels };
}
