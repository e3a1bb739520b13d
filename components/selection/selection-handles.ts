import { nothing } from 'lit';
import { selectionBounds } from '../../src/document/selection/selection-shape.js';
import type { Editor } from '../../src/editor/core/editor.js';
import { shownPicture } from '../../src/editor/drawing/gesture.js';
import { currentTool, optionsOf } from '../../src/editor/drawing/tool-settings.js';
import { currentReference } from '../../src/editor/edits/reference-actions.js';
import { turnsCleanly } from '../../src/editor/edits/rotation.js';
import { triedPicture } from '../../src/editor/view/tried-edit.js';
import { moveTool, selectionTools } from '../../src/tools/selection-tools.js';
import { dragPivot, dragToScale, dragToTurn } from '../../src/tools/selection/handle-drags.js';
import { boxHandles } from './box-handles.js';

/** Shown while a selection tool is in hand, and not marking, and no dialog is trying an edit. */
export function selectionHandles(editor: Editor, unit: number): unknown {
  const tool = currentTool(editor);
  const offered = selectionTools.includes(tool) && (optionsOf(editor, tool).mode ?? 'replace') === 'replace';
  const box = offered ? selectionBounds(shownPicture(editor)) : undefined;
  if (!box || currentReference(editor) || triedPicture(editor)) return nothing;
  const pivot = shownPicture(editor).floating?.pivot;
  return boxHandles(editor, unit, box, {
    tool: moveTool,
    marks: tool !== moveTool,
    scale: (side, seen) => (context) => dragToScale(context, side, seen),
    turn: (context) => dragToTurn(context, turnsCleanly(editor).value),
    pivot: pivot && { at: pivot, start: dragPivot },
  });
}
