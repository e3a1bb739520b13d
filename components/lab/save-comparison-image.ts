import { writePng } from '../../src/formats/png/write.js';
import { comparisonImage } from '../../src/lab/comparison/comparison-image.js';
import { Projection } from '../../src/lab/grid/grid-view.js';
import type { LabModel } from '../../src/lab/state/lab-model.js';
import { download } from '../base/download.js';

/** Downloads the comparison: the whole shape, or the part that is zoomed in on. */
export function saveComparisonImage(lab: LabModel): void {
  const { shape, algorithms, options, view, y, ideal } = lab.state.value;
  const clip = view && new Projection(view, view, false).visible;
  const image = comparisonImage(shape, algorithms, {
    ...options,
    clip,
    yUp: y === 'up',
    ideal: ideal === 'on',
  });
  download(`${shape.kind}-comparison.png`, writePng(image), 'image/png');
}
