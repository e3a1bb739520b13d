import { html } from 'lit';
import type { Editor } from '../../src/editor/core/editor.js';
import { algorithmOf, currentTool, optionsOf, setOption } from '../../src/editor/drawing/tool-settings.js';
import { findAlgorithm } from '../../src/raster/catalogue.js';

const TRUE_WIDTH = ['distance', 'area-box'];

/** For the options bar, while a wide line would be wider at some angles than at others: what to take instead. */
export function widthAdvice(editor: Editor): unknown {
  const tool = currentTool(editor);
  const algorithm = algorithmOf(editor, tool);
  const { width, brush } = optionsOf(editor, tool);
  const uneven = algorithm?.kind === 'line' && (algorithm.stamped || algorithm.id === 'wu');
  if (!uneven || tool.gesture === 'freehand' || tool.id === 'rectangle' || Number(width) < 3)
    return undefined;
  const offer = (id: string): unknown =>
    html`<button title=${id} @click=${() => setOption(editor, tool, 'algorithm', id)}>
      ${findAlgorithm('line', id).name}
    </button>`;
  const fault = algorithm.stamped && brush === 'square' ? 'thicker' : 'thinner';
  return html`<p class="muted advice">
    <span class="ellipsis">Slanted lines can come out ${fault}. For a true width at every angle:</span>
    <span class="brief">True width:</span>
    ${TRUE_WIDTH.map(offer)}
  </p>`;
}
