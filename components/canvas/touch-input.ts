import type { Editor } from '../../src/editor/core/editor.js';
import { setView, viewOf } from '../../src/editor/view/viewport.js';
import type { Point } from '../../src/pixels/rect.js';
import { pinchView, type View } from '../../src/render/view.js';

/** A contact wider than this, in CSS pixels, is not a fingertip. */
const PALM_SIZE = 60;

export const isPalm = ({ pointerType, width, height }: PointerEvent): boolean =>
  pointerType === 'touch' && Math.max(width, height) > PALM_SIZE;

/** The fingers on the drawing area. Two of them pan and zoom. */
export class Fingers {
  private readonly down = new Map<number, Point>();
  private start: { readonly view: View; readonly fingers: readonly Point[] } | undefined;

  constructor(private readonly editor: Editor) {}

  get count(): number {
    return this.down.size;
  }

  add(id: number, at: Point): void {
    this.down.set(id, at);
    this.restart();
  }

  move(id: number, at: Point): void {
    if (!this.down.has(id)) return;
    this.down.set(id, at);
    if (this.start)
      setView(this.editor, pinchView(this.start.view, this.start.fingers, [...this.down.values()]));
  }

  remove(id: number): void {
    if (this.down.delete(id)) this.restart();
  }

  clear(): void {
    this.down.clear();
    this.restart();
  }

  private restart(): void {
    this.start = this.count > 1 ? { view: viewOf(this.editor), fingers: [...this.down.values()] } : undefined;
  }
}
