import { html } from 'lit';
import {
  Crop,
  Crosshair,
  FlipHorizontal2,
  FlipVertical2,
  RotateCcw,
  RotateCw,
  Scaling,
  SquareDashedX,
  Trash2,
  type IconNode,
} from 'lucide';
import type { Editor } from '../../src/editor/core/editor.js';
import { currentTool } from '../../src/editor/drawing/tool-settings.js';
import { chooseRotation, rotationOption, turnsCleanly } from '../../src/editor/edits/rotation.js';
import { hasSelection } from '../../src/editor/edits/selection-edits.js';
import { selectionTools } from '../../src/tools/selection-tools.js';
import type { BarControl } from '../base/bar-control.js';
import { commandButton } from '../base/command-button.js';
import { optionField } from '../base/option-field.js';

const BUTTONS: Readonly<Record<string, IconNode>> = {
  // These two icons are named for their axis.
  'flip-horizontally': FlipVertical2,
  'flip-vertically': FlipHorizontal2,
  'rotate-left': RotateCcw,
  'rotate-right': RotateCw,
  pivot: Crosshair,
  'transform-selection': Scaling,
  crop: Crop,
  clear: Trash2,
  deselect: SquareDashedX,
};

/** A click leaves the focus where it was, so that the arrow keys go on moving the selection. */
const keepFocus = (event: MouseEvent): void => event.preventDefault();

function buttons(editor: Editor): unknown {
  const offered = Object.entries(BUTTONS).filter(([id]) =>
    editor.commands.some((command) => command.id === id),
  );
  return html`<div class="field" role="group" aria-label="Selection" @mousedown=${keepFocus}>
    ${offered.map(([id, picture]) => commandButton(editor, id, picture))}
  </div>`;
}

export const selectionActions: BarControl = {
  place: 'actions',
  shown: (editor) => selectionTools.includes(currentTool(editor)),
  content: buttons,
};

export const rotationChoice: BarControl = {
  place: 'options',
  shown: (editor) => selectionActions.shown(editor) && hasSelection(editor),
  content: (editor) =>
    optionField(
      rotationOption,
      turnsCleanly(editor).value ? 'clean' : 'nearest',
      (value) => void chooseRotation(editor, value === 'clean'),
    ),
};
