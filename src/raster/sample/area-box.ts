import type { Job, Region } from '../algorithm.js';
import { Outline } from '../outline/outline.js';
import { scanOutline } from '../outline/scan-outline.js';
import { forEveryKind } from './every-kind.js';
import { observedSink } from './observed-sink.js';

const outline = new Outline();

/** The area of each pixel's square that the region covers, added up along the region's outline. */
export function coverByArea(region: Region, job: Job): void {
  region.outline?.(outline.start());
  scanOutline(outline, job.clip, observedSink(region, job));
}

export const areaBox = forEveryKind({
  id: 'area-box',
  name: 'Unweighted area',
  description: 'Inks each pixel by how much of its square the stroke covers.',
  options: [],
  cover: coverByArea,
});
