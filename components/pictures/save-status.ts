import { css, html, type TemplateResult } from 'lit';
import { customElement } from 'lit/decorators.js';
import { workState } from '../../src/editor/drawing/work-in-hand.js';
import { controls } from '../base/controls.js';
import { EditorElement } from '../base/editor-element.js';

const TEXT = { saved: 'Saved', unfinished: 'Unsaved', saving: 'Saving…', failed: 'Save failed' };

@customElement('jaggies-save-status')
export class SaveStatus extends EditorElement {
  static override styles = [
    controls,
    css`
      span {
        display: block;
        min-width: 56px;
        text-align: center;
        white-space: nowrap;
      }
      @media (max-width: 720px) {
        span {
          width: 56px;
          line-height: 1.1;
          white-space: normal;
        }
      }
    `,
  ];

  protected override render(): TemplateResult {
    const state = workState(this.editor).value;
    const tone = state === 'failed' ? 'error' : 'muted';
    return html`<span role="status" aria-live="off" aria-label="Save status" class=${tone}
      >${TEXT[state]}</span
    >`;
  }
}
