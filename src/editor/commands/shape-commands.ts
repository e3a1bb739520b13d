import type { Restacking } from '../../paint/shapes/arrange.js';
import { isDense } from '../../paint/shapes/points.js';
import { editShapes } from '../../tools/shapes/edit-shapes-tool.js';
import type { Command, Editor } from '../core/editor.js';
import { shapeChoice } from '../drawing/shape-choice.js';
import { editText } from '../drawing/text-draft.js';
import { chooseTool } from '../drawing/tool-settings.js';
import {
  choosePoint,
  hasSelectedShapes,
  layerWithShapes,
  selectedShapes,
  selectNeighbour,
  selectNeighbourPoint,
  selectsSeveral,
  toggleSeveral,
} from '../shapes/selected-shapes.js';
import {
  addPoint,
  canAddPoint,
  canRemovePoint,
  duplicateShapes,
  removePoint,
  restackShapes,
} from '../shapes/shape-edits.js';
import { addLayerOfShapes, isOnShapeLayer, setAllEdges, turnIntoPixels } from '../shapes/shape-layers.js';
import { dividerOf, showSplitView } from '../shapes/split-view.js';

const hasOneShape = (editor: Editor): boolean => selectedShapes(editor).length === 1;

const neighbour = (id: string, label: string, key: string, by: 1 | -1): Command => ({
  id,
  label,
  keys: [key],
  enabled: (editor) => layerWithShapes(editor) !== undefined,
  run(editor) {
    chooseTool(editor, editShapes);
    selectNeighbour(editor, by);
  },
});

const neighbourPoint = (id: string, label: string, key: string, by: 1 | -1): Command => ({
  id,
  label,
  keys: [key],
  enabled: hasOneShape,
  run: (editor) => selectNeighbourPoint(editor, by),
});

const restacking = (way: Restacking, label: string, key: string): Command => ({
  id: `shapes-${way}`,
  label: label.replace('%', 'shapes'),
  keys: [key],
  enabled: hasSelectedShapes,
  run: (editor) => restackShapes(editor, label, way),
});

const allEdges = (edges: 'hard' | 'smooth', key: string): Command => ({
  id: `all-${edges}`,
  label: `Make all shapes ${edges}`,
  keys: [key],
  menu: ['Image', 'shapes'],
  run: (editor) => setAllEdges(editor, `Make all shapes ${edges}`, edges),
});

export const shapeCommands: readonly Command[] = [
  {
    id: 'add-shape-layer',
    label: 'Add shape layer',
    keys: ['Alt+S'],
    menu: ['Layer', 'add'],
    run: addLayerOfShapes,
  },
  {
    id: 'shapes-to-pixels',
    label: 'Turn shapes into pixels',
    menu: ['Layer', 'merge'],
    enabled: isOnShapeLayer,
    run: turnIntoPixels,
  },
  allEdges('hard', 'Alt+Y'),
  allEdges('smooth', 'Alt+Shift+Y'),
  neighbour('next-shape', 'Select the next shape', 'J', 1),
  neighbour('previous-shape', 'Select the previous shape', 'Shift+J', -1),
  {
    id: 'select-several',
    label: 'Select several shapes',
    enabled: hasSelectedShapes,
    checked: selectsSeveral,
    run: toggleSeveral,
  },
  neighbourPoint('next-point', 'Select the next point', 'Alt+J', 1),
  neighbourPoint('previous-point', 'Select the previous point', 'Alt+Shift+J', -1),
  {
    id: 'edit-text',
    label: 'Edit text',
    keys: ['Enter'],
    enabled: (editor) => hasOneShape(editor) && selectedShapes(editor)[0].text !== undefined,
    run: (editor) => editText(editor, selectedShapes(editor)[0]),
  },
  {
    id: 'show-points',
    label: 'Show all points',
    enabled: (editor) => hasOneShape(editor) && isDense(selectedShapes(editor)[0]),
    checked: (editor) => !!shapeChoice(editor)?.allPoints,
    run: (editor) => choosePoint(editor, undefined, !shapeChoice(editor)?.allPoints),
  },
  { id: 'add-shape-point', label: 'Add a point', keys: ['Insert'], enabled: canAddPoint, run: addPoint },
  { id: 'remove-shape-point', label: 'Remove the selected point', enabled: canRemovePoint, run: removePoint },
  {
    id: 'duplicate-shapes',
    label: 'Duplicate shapes',
    keys: ['Alt+D'],
    enabled: hasSelectedShapes,
    run: duplicateShapes,
  },
  restacking('front', 'Bring % to the front', 'Shift+PageUp'),
  restacking('forward', 'Bring % forward', 'PageUp'),
  restacking('backward', 'Send % backward', 'PageDown'),
  restacking('back', 'Send % to the back', 'Shift+PageDown'),
];

export const splitViewCommand: Command = {
  id: 'split-view',
  label: 'Split view',
  keys: ['Y'],
  menu: ['View', 'show'],
  checked: (editor) => dividerOf(editor) !== undefined,
  run: (editor) => showSplitView(editor, dividerOf(editor) === undefined),
};
