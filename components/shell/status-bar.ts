import { css, html, type TemplateResult } from 'lit';
import { customElement } from 'lit/decorators.js';
import { Grid3x3, Maximize, PanelsTopLeft, ZoomIn, ZoomOut } from 'lucide';
import { headOf } from '../../src/editor/core/actions.js';
import { liveResult } from '../../src/editor/drawing/gesture.js';
import { tileInHand } from '../../src/editor/drawing/tile-in-hand.js';
import { currentTool } from '../../src/editor/drawing/tool-settings.js';
import { cursor, viewOf } from '../../src/editor/view/viewport.js';
import { TILE_HINTS } from '../../src/tools/tiles/on-tilemap.js';
import { commandButton } from '../base/command-button.js';
import { controls } from '../base/controls.js';
import { EditorElement } from '../base/editor-element.js';
import { withCurrentKeys } from '../base/key-hints.js';

@customElement('jaggies-status-bar')
export class StatusBar extends EditorElement {
  static override styles = [
    controls,
    css`
      footer {
        --control: 24px;
        display: flex;
        align-items: center;
        gap: 4px;
        height: var(--status-height);
        padding: 0 8px 0 12px;
        border-top: 1px solid var(--line);
        font-size: 12px;
        font-variant-numeric: tabular-nums;
        white-space: nowrap;
      }
      .figure {
        min-width: 72px;
      }
      .zoom {
        min-width: 48px;
        text-align: center;
      }
      strong {
        color: var(--text);
        margin-right: 12px;
      }
      @media (max-width: 720px) {
        .figure {
          min-width: 56px;
        }
        .hint {
          display: none;
        }
      }
    `,
  ];

  protected override render(): TemplateResult {
    const { editor } = this;
    const { width, height } = headOf(editor).picture;
    const at = cursor(editor).value;
    const status = liveResult(editor)?.status;
    const tool = currentTool(editor);
    const hint = (tileInHand(editor) !== undefined && TILE_HINTS[tool.id]) || tool.hint;
    return html`<footer>
      <span class="figure" role="status" aria-live="off" aria-label="Cursor position"
        >${at && `${at.x}, ${at.y}`}</span
      >
      <span class="figure muted" title="Picture size">${width} × ${height}</span>
      <span class="wide ellipsis muted"
        >${status && html`<strong>${status}</strong>`}<span class="hint"
          >${withCurrentKeys(editor, hint)}</span
        ></span
      >
      ${commandButton(editor, 'grid', Grid3x3)} ${commandButton(editor, 'zoom-out', ZoomOut)}
      <span class="zoom">${Math.round(viewOf(editor).scale * 100)} %</span>
      ${commandButton(editor, 'zoom-in', ZoomIn)} ${commandButton(editor, 'fit', Maximize)}
      ${commandButton(editor, 'hide-panels', PanelsTopLeft)}
    </footer>`;
  }
}
