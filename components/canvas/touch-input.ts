import { runCommand } from '../../src/editor/core/actions.js';
import type { Editor } from '../../src/editor/core/editor.js';
import { openShape } from '../../src/editor/drawing/pointing.js';
import { setView, smallestScaleOf, viewOf } from '../../src/editor/view/viewport.js';
import type { Point } from '../../src/pixels/rect.js';
import { distanceBetween } from '../../src/raster/curve/path.js';
import { pinchView, type View } from '../../src/render/view.js';

/** A contact wider than this, in CSS pixels, is not a fingertip. */
const PALM_SIZE = 60;
/** A finger that stays this near to where it came down, in CSS pixels, has not moved. */
const SLOP = 10;
/** Fingers that are all up again this soon, in milliseconds, have tapped. */
const TAP_TIME = 400;

export const isPalm = ({ pointerType, width, height }: PointerEvent): boolean =>
  pointerType === 'touch' && Math.max(width, height) > PALM_SIZE;

/** Of two places in device pixels. */
export const hasStrayed = (from: Point, to: Point): boolean =>
  distanceBetween(from, to) > SLOP * devicePixelRatio;

/** The fingers on the drawing area. Two of them pan and zoom. A tap of two undoes, and one of three redoes. */
export class Fingers {
  private readonly down = new Map<number, { readonly first: Point; at: Point }>();
  private start: { readonly view: View; readonly fingers: readonly Point[] } | undefined;
  /** While no finger has moved. */
  private tap: { readonly began: number; fingers: number } | undefined;

  constructor(private readonly editor: Editor) {}

  get count(): number {
    return this.down.size;
  }

  add({ pointerId, timeStamp }: PointerEvent, at: Point): void {
    if (this.count === 0) this.tap = { began: timeStamp, fingers: 0 };
    this.down.set(pointerId, { first: at, at });
    if (this.tap) this.tap.fingers = Math.max(this.tap.fingers, this.count);
    this.restart();
  }

  move(id: number, at: Point): void {
    const finger = this.down.get(id);
    if (!finger) return;
    finger.at = at;
    if (hasStrayed(finger.first, at)) this.tap = undefined;
    if (!this.start || this.tap) return;
    const { view, fingers } = this.start;
    setView(this.editor, pinchView(view, fingers, this.places(), smallestScaleOf(this.editor)));
  }

  /** The finger was lifted, or taken away by the system. */
  remove({ pointerId, type, timeStamp }: PointerEvent): void {
    if (!this.down.delete(pointerId)) return;
    this.restart();
    if (type !== 'pointerup') this.tap = undefined;
    if (this.count > 0 || !this.tap || timeStamp - this.tap.began > TAP_TIME) return;
    const { editor } = this;
    if (this.tap.fingers === 2) void runCommand(editor, openShape(editor) ? 'remove-point' : 'undo');
    if (this.tap.fingers === 3) void runCommand(editor, 'redo');
  }

  clear(): void {
    this.down.clear();
    this.restart();
  }

  private places(): Point[] {
    return [...this.down.values()].map(({ at }) => at);
  }

  private restart(): void {
    this.start = this.count > 1 ? { view: viewOf(this.editor), fingers: this.places() } : undefined;
  }
}
