import { selectionBounds } from '../../document/selection/selection-shape.js';
import { addSlice } from '../../document/slices.js';
import { nextId } from '../../document/lists.js';
import { boundsOf } from '../../pixels/rect.js';
import { sliceTool } from '../../tools/slice-tool.js';
import type { Command } from '../core/editor.js';
import { transact } from '../core/transact.js';
import { currentTool } from '../drawing/tool-settings.js';
import { hasSelection } from '../edits/selection-edits.js';
import { chosenSliceId, currentSlice, deleteSlice, showSlices } from '../edits/slice-actions.js';

export const sliceCommands: readonly Command[] = [
  {
    id: 'slice-selection',
    label: 'Make a slice of the selection',
    menu: ['Select', 'modify'],
    enabled: hasSelection,
    run: (editor) =>
      transact(editor, 'Add slice', ({ picture }) => ({
        picture: addSlice(picture, selectionBounds(picture) ?? boundsOf(picture)),
        after: () => (chosenSliceId(editor).value = nextId(picture)),
      })),
  },
  {
    id: 'delete-slice',
    label: 'Delete slice',
    keys: ['Delete'],
    enabled: (editor) =>
      currentSlice(editor) !== undefined && currentTool(editor) === sliceTool && !hasSelection(editor),
    run(editor) {
      const current = currentSlice(editor);
      return current && deleteSlice(editor, current.slice);
    },
  },
  {
    id: 'show-slices',
    label: 'Show slices',
    menu: ['View', 'show'],
    checked: (editor) => showSlices(editor).value,
    run: (editor) => void (showSlices(editor).value = !showSlices(editor).value),
  },
];
