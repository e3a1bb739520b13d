import type { SelectionMode } from '../../src/document/selection/selection.js';
import { perform } from '../../src/editor/core/actions.js';
import type { Editor } from '../../src/editor/core/editor.js';
import { currentTool, optionsOf } from '../../src/editor/drawing/tool-settings.js';
import { selectCell } from '../../src/editor/edits/grid-actions.js';
import { viewOf } from '../../src/editor/view/viewport.js';
import { pixelAt } from '../../src/render/view.js';
import { outliningTools } from '../../src/tools/selection-tools.js';
import { modeOfKeys } from '../../src/tools/selection/marking.js';
import { devicePoint, modifiersOf } from './input-events.js';

/** With a marquee or the lasso, a double click marks a cell of the grid. */
export function listenForCells(editor: Editor, area: HTMLElement, signal: AbortSignal): void {
  function mark(event: MouseEvent): void {
    const tool = currentTool(editor);
    if (!outliningTools.includes(tool)) return;
    const mode = modeOfKeys(modifiersOf(event)) ?? (optionsOf(editor, tool).mode as SelectionMode);
    const pixel = pixelAt(viewOf(editor), devicePoint(area, event));
    // Its two clicks have already cut the selection down to a pixel.
    void perform(editor, () => selectCell(editor, pixel, mode === 'intersect' ? 'replace' : mode));
  }
  area.addEventListener('dblclick', mark, { signal });
}
