import type { Job } from '../algorithm.js';
import type { BrushShape } from '../brush.js';
import { overlap } from './overlap.js';
import { stamper } from './stamper.js';

/** Sends the job's brush to its sink, once stamped on all that `plot` gives to `stamper`. */
export function stampPath({ clip, width, options, sink }: Job, plot: () => void): void {
  overlap.start(clip, sink);
  stamper.start(clip, width, options.brush as BrushShape | undefined);
  plot();
  stamper.finish();
  overlap.emit();
}
