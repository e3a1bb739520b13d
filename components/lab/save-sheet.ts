import { writePng } from '../../src/formats/png/write.js';
import { Projection } from '../../src/lab/grid-view.js';
import type { LabModel } from '../../src/lab/lab-model.js';
import { labelledSheet } from '../../src/lab/labelled-sheet.js';
import { download } from '../base/download.js';

/** Downloads the comparison: the whole shape, or the part that is zoomed in on. */
export function saveSheet(lab: LabModel): void {
  const { shape, algorithms, options, view, y, ideal } = lab.state.value;
  const clip = view && new Projection(view, view, false).visible;
  const sheet = labelledSheet(shape, algorithms, {
    ...options,
    clip,
    yUp: y === 'up',
    ideal: ideal === 'on',
  });
  download(`${shape.kind}-comparison.png`, writePng(sheet), 'image/png');
}
