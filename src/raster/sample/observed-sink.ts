import type { Job, Region, Sink } from '../algorithm.js';
import { unclipped } from '../runs/clipped-sink.js';

/** What a trace shows for a pixel, in place of its distance from the region's edge. */
export type Shown = (x: number, y: number, coverage: number) => Record<string, number>;

/** The job's sink, for pixels inside the clip. If the job has an observer, that hears of each pixel too. */
export function observedSink(region: Region, job: Job, shown?: Shown): Sink {
  const { observe } = job;
  const sink = unclipped(job.sink);
  if (!observe) return sink;
  const tell = (x: number, y: number, coverage: number): void =>
    observe(x, y, { ...(shown?.(x, y, coverage) ?? { distance: region.distance(x, y) }), coverage });
  return {
    pixel(x, y, coverage) {
      tell(x, y, coverage);
      sink.pixel(x, y, coverage);
    },
    span(left, right, y) {
      for (let x = left; x <= right; x++) tell(x, y, 1);
      sink.span(left, right, y);
    },
  };
}
