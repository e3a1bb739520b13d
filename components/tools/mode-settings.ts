import { css, html, nothing, type TemplateResult } from 'lit';
import { customElement, property, state } from 'lit/decorators.js';
import { live } from 'lit/directives/live.js';
import { headOf, runCommand } from '../../src/editor/core/actions.js';
import {
  axesOf,
  inkOf,
  mirrorX,
  mirrorY,
  moveAxes,
  setInk,
} from '../../src/editor/drawing/drawing-settings.js';
import { penOptions, penSettings, setPen } from '../../src/editor/drawing/pen.js';
import { inkKinds, inkOptions, type InkSettings } from '../../src/paint/ink-settings.js';
import { controls } from '../base/controls.js';
import { EditorElement } from '../base/editor-element.js';
import { optionField } from '../base/option-field.js';

const SHADE_HELP = {
  hue: 'The button with the darker colour darkens; the other lightens.',
  range: 'Follows the palette between the two colours, towards the one of the button you press.',
};

/** What the options bar's dropdowns hold: the ink, the pen, or the axes of symmetry. */
@customElement('jaggies-mode-settings')
export class ModeSettings extends EditorElement {
  static override styles = [
    controls,
    css`
      :host {
        display: block;
      }
      .kind {
        display: grid;
        grid-template-columns: auto 72px 1fr;
        align-items: center;
        gap: 8px;
        min-height: 30px;
        padding: 0 8px;
        border-radius: var(--radius);
        cursor: pointer;
      }
      .kind:hover {
        background: var(--hover);
      }
      .section {
        display: grid;
        justify-items: start;
        gap: 2px;
        padding: 6px 8px 2px;
      }
      :host([panel='ink']) .section {
        margin-top: 6px;
        border-top: 1px solid var(--line);
      }
      :host(:not([panel='ink'])) .section {
        justify-items: stretch;
        gap: 6px;
      }
      :host(:not([panel='ink'])) .field {
        justify-content: space-between;
      }
      p {
        width: 0;
        min-width: 100%;
        margin: 2px 0;
      }
      .muted {
        font-size: 12px;
      }
    `,
  ];

  @property() panel: 'ink' | 'pen' | 'axes' = 'ink';

  /** Whether its dropdown is. A closed one holds no controls. */
  @state() private open = false;

  override connectedCallback(): void {
    super.connectedCallback();
    // This module loads when a dropdown first opens.
    this.open = this.parentElement?.matches(':popover-open') ?? false;
    this.parentElement?.addEventListener('beforetoggle', ({ newState }) => (this.open = newState === 'open'));
  }

  private inkPanel(): TemplateResult {
    const { editor } = this;
    const ink = inkOf(editor);
    const field = (id: keyof InkSettings): TemplateResult =>
      optionField(inkOptions[id], ink[id], (value) => setInk(editor, id, value));
    return html`${inkKinds.map(
        ({ value, label, description }) =>
          html`<label class="kind">
            <input
              type="radio"
              name="ink"
              .checked=${live(ink.kind === value)}
              @change=${() => setInk(editor, 'kind', value)}
            />
            ${label} <span class="muted">${description}</span>
          </label>`,
      )}
      ${ink.kind === 'dither' ? html`<div class="section">${field('density')}${field('twoColors')}</div>` : nothing}
      ${
        ink.kind === 'shade'
          ? html`<div class="section">
              ${field('ramp')}
              <p class="muted">${SHADE_HELP[ink.ramp]}</p>
            </div>`
          : nothing
      }
      <div class="section">
        <span class="muted">Antialiasing</span>${field('linearLight')}${field('paletteOnly')}
      </div>`;
  }

  private axesPanel(): TemplateResult {
    const { editor } = this;
    const { picture } = headOf(editor);
    const field = (axis: 'x' | 'y', label: string, side: number): TemplateResult =>
      html`<label class="field">
        ${label}
        <input
          type="number"
          min="0.5"
          max=${side - 0.5}
          step="0.5"
          .value=${live(String(axesOf(editor)[axis]))}
          @change=${({ target }: Event) => moveAxes(editor, { [axis]: (target as HTMLInputElement).valueAsNumber })}
        />
      </label>`;
    return html`<div class="section">
      ${mirrorX(editor).value ? field('x', 'Axis from the left', picture.width) : nothing}
      ${mirrorY(editor).value ? field('y', 'Axis from the top', picture.height) : nothing}
      <button @click=${() => runCommand(editor, 'centre-axes')}>Centre</button>
      <p class="muted">Or drag the round handle at the picture’s edge.</p>
    </div>`;
  }

  private penPanel(): TemplateResult {
    const { editor } = this;
    const values = penSettings(editor);
    return html`<div class="section">
      ${penOptions.map(
        (spec) =>
          html`${optionField(spec, values[spec.id], (value) => setPen(editor, spec.id, value))}
            <p class="muted">${spec.description}.</p>`,
      )}
    </div>`;
  }

  protected override render(): TemplateResult | typeof nothing {
    if (!this.open) return nothing;
    if (this.panel === 'pen') return this.penPanel();
    return this.panel === 'ink' ? this.inkPanel() : this.axesPanel();
  }
}
