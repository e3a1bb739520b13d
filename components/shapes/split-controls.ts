import { html, nothing } from 'lit';
import { live } from 'lit/directives/live.js';
import { Columns2 } from 'lucide';
import { findCommand, headOf, runCommand } from '../../src/editor/core/actions.js';
import type { Editor } from '../../src/editor/core/editor.js';
import { dividerOf, moveDivider } from '../../src/editor/shapes/split-view.js';
import type { BarControl } from '../base/bar-control.js';
import { tooltipOf } from '../base/command-button.js';
import { icon } from '../base/icon.js';

/** The slider is the way to the divider by keyboard. */
function splitControls(editor: Editor): unknown {
  const divider = dividerOf(editor);
  const slider = html`<input
    class="divider"
    type="range"
    aria-label="Divider"
    title="Where hard turns to smooth"
    max=${headOf(editor).picture.width}
    .value=${live(String(divider))}
    @input=${({ target }: Event) => moveDivider(editor, (target as HTMLInputElement).valueAsNumber)}
  />`;
  return html`${divider === undefined ? nothing : slider}
    <button
      class="quiet compact"
      aria-label="Split view"
      title="${tooltipOf(findCommand(editor, 'split-view'))}: hard edges beside smooth ones"
      aria-pressed=${divider !== undefined}
      @click=${() => runCommand(editor, 'split-view')}
    >
      ${icon(Columns2)}<span class="optional">Split view</span>
    </button>`;
}

export const splitViewControl: BarControl = { place: 'modes', shown: () => true, content: splitControls };
