import { css, html, nothing, type TemplateResult } from 'lit';
import { customElement } from 'lit/decorators.js';
import { SquareFunction, Stamp } from 'lucide';
import { stampInStore } from '../../src/editor/drawing/tool-settings.js';
import { curveTools } from '../../src/tools/curve-tools.js';
import { textTool } from '../../src/tools/text-tool.js';
import { toolGroups } from '../../src/tools/toolbox.js';
import { commandButton } from '../base/command-button.js';
import { controls } from '../base/controls.js';
import { EditorElement } from '../base/editor-element.js';
import { releaseFocus } from '../base/release-focus.js';
import { scrollShadows } from '../base/lists/scroll-shadows.js';
import { media } from '../base/window-shape.js';

@customElement('jaggies-tool-bar')
export class ToolBar extends EditorElement {
  static override styles = [
    controls,
    css`
      :host {
        --control: 34px;
        overflow: auto;
        scrollbar-width: thin;
        border-right: 1px solid var(--line);
      }
      .group {
        display: grid;
        grid-template-columns: repeat(2, auto);
        gap: 2px;
        margin: 0 6px;
        padding: 6px 0;
      }
      .group + .group {
        border-top: 1px solid var(--line);
      }
      svg.icon {
        width: 18px;
        height: 18px;
      }
      @media ${media.shallow} {
        :host {
          --control: 30px;
        }
        .group {
          gap: 2px 0;
          margin: 0 3px;
        }
      }
      @media ${media.sideways} {
        :host {
          --control: 32px;
        }
        .group {
          grid-template-columns: repeat(4, auto);
          padding: 2px 0;
        }
      }
      @media ${media.upright} {
        :host {
          --control: 40px;
          border-right: 0;
          border-top: 1px solid var(--line);
          scrollbar-width: none;
          ${scrollShadows}
        }
        .tools,
        .group {
          display: flex;
          margin: 0 1px;
        }
        .group + .group {
          border-top: 0;
        }
      }
    `,
  ];

  protected override render(): TemplateResult {
    return html`<div class="tools" role="group" aria-label="Tools" @click=${releaseFocus}>
      ${toolGroups.map(
        (group) =>
          html`<div class="group">
            ${group.map(({ id, icon }) => commandButton(this.editor, `tool-${id}`, icon))}
            ${group === curveTools ? commandButton(this.editor, 'plot', SquareFunction) : nothing}
            ${group.includes(textTool) && stampInStore(this.editor).value ? commandButton(this.editor, 'last-stamp', Stamp) : nothing}
          </div>`,
      )}
    </div>`;
  }
}
