import { css, html, type TemplateResult } from 'lit';
import { customElement } from 'lit/decorators.js';
import { Download, Redo2, Undo2 } from 'lucide';
import { findCommand, headOf, runCommand } from '../../src/editor/core/actions.js';
import { commandButton, tooltipOf } from '../base/command-button.js';
import { controls } from '../base/controls.js';
import { EditorElement } from '../base/editor-element.js';
import { icon } from '../base/icon.js';
import { labShown } from '../base/lab-place.js';
import { media } from '../base/window-shape.js';
import '../pictures/save-status.js';
import './menu-bar.js';

@customElement('jaggies-header')
export class Header extends EditorElement {
  static override styles = [
    controls,
    css`
      header {
        display: flex;
        align-items: center;
        gap: 0 6px;
        min-height: 44px;
        padding: 0 10px;
        border-bottom: 1px solid var(--line);
      }
      h1 {
        display: flex;
        align-items: center;
        gap: 8px;
        margin: 0 6px 0 2px;
        font-size: 14px;
      }
      .views {
        display: flex;
        margin-right: 6px;
        padding: 2px;
        border-radius: 8px;
        background: var(--sunken);
      }
      .views button {
        min-height: 26px;
        font-weight: 600;
      }
      .views button[aria-pressed='true'] {
        background-color: var(--raised);
        box-shadow: 0 0 0 1px var(--control-line);
      }
      .name {
        flex: 1;
        min-width: 0;
        text-align: center;
      }
      .name button {
        max-width: 100%;
      }
      @media (max-width: 940px) {
        header {
          column-gap: 2px;
        }
        h1 span {
          display: none;
        }
      }
      @media ${media.shallow} {
        header {
          min-height: 35px;
        }
      }
      @media ${media.upright} {
        header {
          flex-wrap: wrap;
          column-gap: 4px;
          padding-top: 6px;
        }
        h1,
        .views {
          margin-right: 0;
        }
        .views button,
        button.primary {
          padding: 0 8px;
        }
        /* The word keeps naming the button. */
        button.primary {
          gap: 0;
          font-size: 0;
        }
        jaggies-menu-bar {
          order: 1;
          width: 100%;
          margin: 2px 0;
        }
      }
    `,
  ];

  private pictureControls(): TemplateResult {
    const { editor } = this;
    const tooltip = (id: string): string => tooltipOf(findCommand(editor, id));
    return html`
      <jaggies-menu-bar .editor=${editor}></jaggies-menu-bar>
      <div class="name">
        <button
          class="quiet muted compact"
          title=${tooltip('rename')}
          @click=${() => runCommand(editor, 'rename')}
        >
          <span class="ellipsis">${headOf(editor).name}</span>
        </button>
      </div>
      ${commandButton(editor, 'undo', Undo2)} ${commandButton(editor, 'redo', Redo2)}
      <jaggies-save-status .editor=${editor}></jaggies-save-status>
      <button class="primary" title=${tooltip('export')} @click=${() => runCommand(editor, 'export')}>
        ${icon(Download)}Export
      </button>
    `;
  }

  protected override render(): TemplateResult {
    const view = (name: string, isLab: boolean): TemplateResult =>
      html`<button
        class="quiet"
        aria-pressed=${labShown.value === isLab}
        @click=${() => (labShown.value = isLab)}
      >
        ${name}
      </button>`;
    return html`<header>
      <h1 aria-label="Jaggies"><img src="./icon.svg" alt="" width="20" height="20" /><span>Jaggies</span></h1>
      <div class="views" role="group" aria-label="Workspace">${view('Draw', false)}${view('Lab', true)}</div>
      ${labShown.value ? html`<span class="muted ellipsis">How shapes become pixels</span>` : this.pictureControls()}
    </header>`;
  }
}
