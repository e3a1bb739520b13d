import { clearSelected } from '../../document/selection/floating.js';
import { celKey } from '../../document/picture.js';
import {
  deselect,
  invertSelection,
  resizeSelection,
  selectAll,
  selectContent,
  settle,
  shiftSelection,
} from '../../document/selection/selection.js';
import { flipHorizontally, flipVertically, turn, type Reorientation } from '../../pixels/resample.js';
import { moveTool } from '../../tools/selection-tools.js';
import { headOf } from '../core/actions.js';
import type { Command, Editor } from '../core/editor.js';
import { transact, type PictureEdit } from '../core/transact.js';
import { tiled } from '../drawing/drawing-settings.js';
import { hasPivot, togglePivot } from '../edits/rotation.js';
import { paintSelection, reselect, selectionToLayer } from '../edits/selection-uses.js';
import { hasSelection, movePixels, reorientChosen } from '../edits/selection-edits.js';
import { toolInUse } from '../drawing/gesture.js';
import { checkPaintable } from '../drawing/paintable.js';
import { currentTool } from '../drawing/tool-settings.js';
import { currentReference, reorientReference } from '../edits/reference-actions.js';

/** How far Shift with an arrow key moves. */
export const STRIDE = 8;
export const DIRECTIONS = { Left: [-1, 0], Right: [1, 0], Up: [0, -1], Down: [0, 1] };

const canNudge = (editor: Editor): boolean =>
  !toolInUse(editor) && (hasSelection(editor) || currentTool(editor) === moveTool);

const nudges = Object.entries(DIRECTIONS).flatMap(([arrow, [x, y]]): Command[] => {
  const way = arrow.toLowerCase();
  const nudge = (id: string, manner: string, key: string, by: number): Command => ({
    id,
    label: `Move pixels ${manner}`,
    keys: [key],
    enabled: canNudge,
    run: (editor) => movePixels(editor, manner, { x: x * by, y: y * by }),
  });
  const label = `Move selection edge ${way}`;
  return [
    nudge(`nudge-${way}`, way, `Arrow${arrow}`, 1),
    nudge(`stride-${way}`, `${way} by ${STRIDE}`, `Shift+Arrow${arrow}`, STRIDE),
    {
      id: `shift-selection-${way}`,
      label,
      keys: [`Mod+Arrow${arrow}`],
      enabled: hasSelection,
      run: (editor) =>
        transact(editor, label, ({ picture }) => shiftSelection(picture, { x, y }, tiled(editor).value)),
    },
  ];
});

const reselecting = (id: string, label: string, edit: PictureEdit): Command => ({
  id,
  label,
  menu: ['Select', 'modify'],
  enabled: hasSelection,
  run: (editor) => transact(editor, label, edit),
});

const reorienting = (
  id: string,
  words: [string, string],
  reorient: Reorientation,
  key?: string,
): Command => ({
  id,
  label: words.join(' '),
  keys: key ? [key] : [],
  menu: ['Select', 'transform'],
  run: (editor) =>
    currentReference(editor)
      ? reorientReference(editor, words.join(' reference '), reorient)
      : reorientChosen(editor, words, reorient),
});

export const selectionCommands: readonly Command[] = [
  {
    id: 'select-all',
    label: 'Select all',
    keys: ['Mod+A'],
    menu: ['Select', 'select'],
    run: (editor) => transact(editor, 'Select all', ({ picture }) => selectAll(picture)),
  },
  {
    id: 'deselect',
    label: 'Deselect',
    keys: ['Mod+D', 'Escape'],
    menu: ['Select', 'select'],
    enabled: hasSelection,
    run: (editor) => transact(editor, 'Deselect', ({ picture }) => deselect(picture)),
  },
  {
    id: 'put-down',
    label: 'Put down the floating pixels',
    keys: ['Enter'],
    menu: ['Select', 'select'],
    enabled(editor) {
      const { picture, focus } = headOf(editor);
      const floatsHere = !!picture.floating && celKey(picture.floating.cel) === celKey(focus);
      return floatsHere && hasSelection(editor) && !toolInUse(editor);
    },
    run: (editor) => transact(editor, 'Put down', ({ picture }) => settle(picture)),
  },
  {
    id: 'reselect',
    label: 'Reselect',
    keys: ['Mod+Shift+D'],
    menu: ['Select', 'select'],
    enabled: (editor) => !hasSelection(editor),
    run: reselect,
  },
  {
    id: 'select-content',
    label: 'Select the layer’s pixels',
    menu: ['Select', 'select'],
    run: (editor) =>
      transact(editor, 'Select the layer’s pixels', ({ picture, focus }) => selectContent(picture, focus)),
  },
  {
    ...reselecting('invert-selection', 'Invert selection', ({ picture }) => invertSelection(picture)),
    keys: ['Mod+Shift+I', 'Mod+I'],
    enabled: undefined,
  },
  reselecting('grow-selection', 'Grow selection', ({ picture }) => resizeSelection(picture, 'grow')),
  reselecting('shrink-selection', 'Shrink selection', ({ picture }) => resizeSelection(picture, 'shrink')),
  reorienting('flip-horizontally', ['Flip', 'horizontally'], flipHorizontally, 'Shift+H'),
  reorienting('flip-vertically', ['Flip', 'vertically'], flipVertically, 'Shift+V'),
  reorienting('rotate-right', ['Rotate', '90° right'], turn(90), 'R'),
  reorienting('rotate-left', ['Rotate', '90° left'], turn(-90)),
  {
    id: 'pivot',
    label: 'Movable pivot',
    menu: ['Select', 'transform'],
    enabled: hasSelection,
    checked: hasPivot,
    run: togglePivot,
  },
  {
    id: 'clear',
    label: 'Clear selected pixels',
    keys: ['Delete', 'Backspace'],
    menu: ['Edit', 'selected'],
    enabled: hasSelection,
    run: (editor) =>
      transact(editor, 'Clear selected pixels', (head) => {
        checkPaintable(head);
        return clearSelected(head.picture, head.focus);
      }),
  },
  {
    id: 'paint-selection',
    label: 'Fill selection',
    keys: ['F'],
    menu: ['Edit', 'selected'],
    enabled: hasSelection,
    run: (editor) => paintSelection(editor, 'Fill selection', 'whole'),
  },
  {
    id: 'stroke-selection',
    label: 'Stroke selection',
    keys: ['S'],
    menu: ['Edit', 'selected'],
    enabled: hasSelection,
    run: (editor) => paintSelection(editor, 'Stroke selection', 'rim'),
  },
  {
    id: 'copy-to-layer',
    label: 'New layer from a copy of the selection',
    keys: ['Mod+J'],
    menu: ['Layer', 'selection'],
    enabled: hasSelection,
    run: (editor) => selectionToLayer(editor, 'copy'),
  },
  {
    id: 'cut-to-layer',
    label: 'Move the selection to a new layer',
    keys: ['Mod+Shift+J'],
    menu: ['Layer', 'selection'],
    enabled: hasSelection,
    run: (editor) => selectionToLayer(editor, 'cut'),
  },
  ...nudges,
];
