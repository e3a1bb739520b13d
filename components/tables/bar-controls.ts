import type { BarControl } from '../base/bar-control.js';
import { rotationChoice, selectionActions } from '../selection/selection-actions.js';
import { shapeActions, shapeValues } from '../shapes/shape-views.js';
import { splitViewControl } from '../shapes/split-controls.js';
import { sliceControls } from '../slices/slice-controls.js';
import { textControls } from '../text/text-controls.js';
import { snapControl } from '../grid/grid-controls.js';
import { referenceControls } from '../grid/reference-controls.js';

/** What the options bar holds beside the tool's own options, from left to right in each place. */
export const barControls: readonly BarControl[] = [
  sliceControls,
  referenceControls,
  rotationChoice,
  selectionActions,
  shapeValues,
  shapeActions,
  ...textControls,
  splitViewControl,
  snapControl,
];
