import type { Command, Editor } from '../core/editor.js';
import { snapsToGrid } from '../drawing/drawing-settings.js';
import { chooseTool, currentTool, stampInStore } from '../drawing/tool-settings.js';
import { gridFromSelection, selectCell, showCells } from '../edits/grid-actions.js';
import { hasSelection } from '../edits/selection-edits.js';
import { cursor } from '../view/viewport.js';

function takeUpStamp(editor: Editor): void {
  const stamp = stampInStore(editor).value;
  if (stamp) chooseTool(editor, stamp);
}

export const gridCommands: readonly Command[] = [
  {
    id: 'show-cells',
    label: 'Show grid',
    keys: ['#'],
    menu: ['View', 'grid'],
    checked: (editor) => showCells(editor).value,
    run(editor) {
      showCells(editor).value = !showCells(editor).value;
    },
  },
  {
    id: 'snap',
    label: 'Snap to grid',
    keys: ['Shift+S'],
    menu: ['View', 'grid'],
    checked: (editor) => snapsToGrid(editor).value,
    run(editor) {
      snapsToGrid(editor).value = !snapsToGrid(editor).value;
      if (snapsToGrid(editor).value) showCells(editor).value = true;
    },
  },
  {
    id: 'grid-from-selection',
    label: 'Grid from selection',
    menu: ['View', 'grid'],
    enabled: hasSelection,
    run: gridFromSelection,
  },
  {
    id: 'select-cell',
    label: 'Select the grid cell at the cursor',
    keys: ['Shift+Q'],
    run: (editor) => selectCell(editor, cursor(editor).value ?? { x: 0, y: 0 }),
  },
  {
    id: 'make-stamp',
    label: 'Make stamp',
    keys: ['Mod+B'],
    menu: ['Edit', 'selected'],
    enabled: hasSelection,
    run: async (editor) => (await import('../edits/make-stamp.js')).makeStamp(editor),
  },
  {
    id: 'last-stamp',
    label: 'Stamp',
    keys: ['Mod+B'],
    enabled: (editor) => stampInStore(editor).value !== undefined,
    checked: (editor) => currentTool(editor) === stampInStore(editor).value,
    run: takeUpStamp,
  },
];
