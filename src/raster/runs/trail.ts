type Values = Record<string, number>;

/** Hears a pixel of a walk, in the walk's own frame, and the values that chose it. The first has none. */
export type Listener = (x: number, y: number, values?: Values) => void;

const ROOM = 4096;

/** The pixels that a walk visits, in order. One trail serves walk after walk. */
export class Trail {
  xs = new Float64Array(ROOM);
  ys = new Float64Array(ROOM);
  length = 0;
  /** Whether anyone listens. A walk builds its values only then. */
  traced = false;
  private listener?: Listener;

  start(listener?: Listener): this {
    if (this.xs.length > 16 * ROOM) [this.xs, this.ys] = [new Float64Array(ROOM), new Float64Array(ROOM)];
    this.length = 0;
    this.listener = listener;
    this.traced = listener !== undefined;
    return this;
  }

  visit(x: number, y: number, values?: Values | false): void {
    if (this.length === this.xs.length) this.grow();
    this.xs[this.length] = x;
    this.ys[this.length++] = y;
    this.listener?.(x, y, values || undefined);
  }

  private grow(): void {
    const { xs, ys } = this;
    (this.xs = new Float64Array(2 * xs.length)).set(xs);
    (this.ys = new Float64Array(2 * ys.length)).set(ys);
  }
}
