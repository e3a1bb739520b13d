import { html, nothing } from 'lit';
import { PenTool } from 'lucide';
import { activeStroke, toolInUse } from '../../src/editor/drawing/gesture.js';
import { penSettings } from '../../src/editor/drawing/pen.js';
import { cursor } from '../../src/editor/view/viewport.js';
import type { Tool } from '../../src/tools/tool.js';
import type { Editor } from '../../src/editor/core/editor.js';
import { icon } from '../base/icon.js';
import type { Overlay } from '../canvas/overlay.js';
import { dropdown } from './dropdown.js';
import { guidePath } from './guide-path.js';

const takesPen = (tool: Tool | undefined): boolean => tool?.paints === true && tool.gesture === 'freehand';

/** For a freehand tool, the button that opens the settings of pressure and the stabilizer. */
export function penButton(editor: Editor, tool: Tool): unknown {
  if (!takesPen(tool)) return nothing;
  const { pressure, stabilizer } = penSettings(editor);
  const button = {
    id: 'pen',
    label: 'Pressure and stabilizer',
    title: 'Pressure and stabilizer',
    face: html`${icon(PenTool)}<span class="visually-hidden">Pressure and stabilizer</span>`,
    className: pressure === 'off' && stabilizer === 0 ? 'quiet pen' : 'quiet pen special',
  };
  return dropdown(
    button,
    html`<jaggies-mode-settings panel="pen" .editor=${editor}></jaggies-mode-settings>`,
  );
}

/** The string by which the hand pulls a steadied brush. */
export const stabilizerString: Overlay = (editor) => {
  if (!takesPen(toolInUse(editor)?.tool) || penSettings(editor).stabilizer === 0) return undefined;
  const [from, to] = [activeStroke(editor)?.points.at(-1), cursor(editor).value];
  return from && to && guidePath(`M${from.x + 0.5} ${from.y + 0.5}L${to.x + 0.5} ${to.y + 0.5}`);
};
