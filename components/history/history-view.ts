import { css, html, type TemplateResult } from 'lit';
import { customElement } from 'lit/decorators.js';
import { Trash2 } from 'lucide';
import { headOf } from '../../src/editor/core/actions.js';
import { commandButton } from '../base/command-button.js';
import { controls } from '../base/controls.js';
import { EditorElement } from '../base/editor-element.js';
import { byteText } from '../base/byte-text.js';
import './step-list.js';

@customElement('jaggies-history-panel')
export class HistoryPanel extends EditorElement {
  static override styles = [
    controls,
    css`
      :host,
      jaggies-step-list {
        display: flex;
        flex: 1;
        flex-direction: column;
        min-height: 0;
      }
      .row {
        flex-wrap: nowrap;
        justify-content: space-between;
        margin: 4px 0 -4px;
        font-size: 12px;
      }
    `,
  ];

  protected override render(): TemplateResult {
    const { editor } = this;
    const count = headOf(editor).stepCount - headOf(editor).rootId - 1;
    const usage = editor.shelf.usage.value;
    const use = usage && `Picture ${byteText(usage.pixels)} · history ${byteText(usage.history)}`;
    return html`<jaggies-step-list .editor=${editor}></jaggies-step-list>
      <div class="row">
        <span class="muted" title="About what this picture takes in the browser’s storage">
          ${count > 0 ? use : 'Each change will be listed here.'}
        </span>
        ${commandButton(editor, 'clear-history', Trash2)}
      </div>`;
  }
}
