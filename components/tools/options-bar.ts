import { css, html, nothing, type TemplateResult } from 'lit';
import { customElement } from 'lit/decorators.js';
import { keyed } from 'lit/directives/keyed.js';
import {
  algorithmOf,
  currentTool,
  optionSpecsOf,
  optionsOf,
  setOption,
} from '../../src/editor/tool-settings.js';
import { selectionTools } from '../../src/tools/selection-tools.js';
import { controls } from '../base/controls.js';
import { EditorElement } from '../base/editor-element.js';
import { optionField } from '../base/option-field.js';
import { selectionActions } from '../selection/selection-actions.js';
import { algorithmSelect } from './algorithm-select.js';

/** The current tool's algorithm and options. Its height is fixed, so the picture never moves when the tool changes. */
@customElement('jaggies-options-bar')
export class OptionsBar extends EditorElement {
  static override styles = [
    controls,
    css`
      :host {
        display: grid;
        grid-template: 40px 22px / minmax(0, 1fr);
        border-bottom: 1px solid var(--line);
      }
      .options {
        display: flex;
        align-items: center;
        gap: 14px;
        padding: 4px 12px 0;
        overflow: auto hidden;
        scrollbar-width: thin;
      }
      p {
        margin: 0 12px;
        font-size: 12px;
      }
    `,
  ];

  protected override render(): TemplateResult {
    const { editor } = this;
    const tool = currentTool(editor);
    const algorithm = algorithmOf(editor, tool);
    const values = optionsOf(editor, tool);
    const description = algorithm?.description ?? tool.hint;
    return html`<div class="options" role="group" aria-label="Tool options">
        ${
          algorithm
            ? html`<label class="field" title="A: next algorithm">
                <strong aria-hidden="true">Algorithm</strong>
                ${algorithmSelect('Algorithm', algorithm, (id) => setOption(editor, tool, 'algorithm', id))}
              </label>`
            : html`<strong class="field">${tool.name}</strong>`
        }
        ${optionSpecsOf(editor, tool).map((spec) =>
          keyed(
            `${tool.id} ${spec.id}`,
            optionField(spec, values[spec.id], (value) => setOption(editor, tool, spec.id, value)),
          ),
        )}
        ${selectionTools.includes(tool) ? selectionActions(editor) : nothing}
      </div>
      <p class="muted ellipsis" title=${description}>${description}</p>`;
  }
}
