import { css, html, type TemplateResult } from 'lit';
import { customElement } from 'lit/decorators.js';
import { live } from 'lit/directives/live.js';
import { headOf, perform } from '../../src/editor/core/actions.js';
import { currentItem } from '../../src/editor/core/chosen-range.js';
import { blendName, percentOf, setBlend, setOpacity } from '../../src/editor/edits/layer-actions.js';
import { triedOpacity } from '../../src/editor/view/shown-stack.js';
import { blendModes, type BlendMode } from '../../src/pixels/blend.js';
import { controls } from '../base/controls.js';
import { EditorElement } from '../base/editor-element.js';

/** The current layer's or group's blend mode and opacity. A drag of the slider shows at once, and is one undo step. */
@customElement('jaggies-layer-blending')
export class LayerBlending extends EditorElement {
  static override styles = [
    controls,
    css`
      :host {
        --control: 26px;
        display: flex;
        align-items: center;
        gap: 6px;
      }
      select {
        padding: 0 4px;
      }
      input {
        height: var(--control);
        margin: 0;
      }
      span {
        width: 38px;
        font-variant-numeric: tabular-nums;
        text-align: right;
        white-space: nowrap;
      }
    `,
  ];

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    triedOpacity(this.editor).value = undefined;
  }

  private tryOpacity({ target }: Event): void {
    triedOpacity(this.editor).value = Math.round(((target as HTMLInputElement).valueAsNumber * 255) / 100);
  }

  private keepOpacity(): void {
    const { editor } = this;
    const [layer, opacity] = [currentItem(editor), triedOpacity(editor).value];
    if (opacity === undefined) return;
    void perform(editor, async () => {
      try {
        if (percentOf(opacity) !== percentOf(layer.opacity)) await setOpacity(editor, layer, opacity);
      } finally {
        triedOpacity(editor).value = undefined;
      }
    });
  }

  protected override render(): TemplateResult {
    const { editor } = this;
    const layer = currentItem(editor);
    const { groups, layers } = headOf(editor).picture;
    const group = groups?.find(({ id }) => id === layer.id);
    const passes = group !== undefined && !group.isolated;
    const isBackground = layer === layers[0] && layers[0].background === true;
    const percent = percentOf(triedOpacity(editor).value ?? (passes ? 255 : layer.opacity));
    const chooseBlend = ({ target }: Event): void => {
      const mode = (target as HTMLSelectElement).value as BlendMode | '';
      void perform(editor, () => setBlend(editor, layer, mode || undefined)).then(() => this.requestUpdate());
    };
    // A slider that is let go where it started sends no `change`.
    return html`<select
        aria-label="Blend mode"
        title="Blend mode"
        ?disabled=${isBackground}
        @change=${chooseBlend}
      >
        ${group && html`<option value="" .selected=${live(passes)}>Pass through</option>`}
        ${blendModes.map(
          (mode) =>
            html`<option value=${mode} .selected=${live(!passes && mode === layer.blend)}>
              ${blendName(mode)}
            </option>`,
        )}
      </select>
      <input
        class="wide"
        type="range"
        aria-label="Layer opacity"
        title="Layer opacity"
        ?disabled=${isBackground}
        .value=${live(String(percent))}
        @input=${this.tryOpacity}
        @change=${this.keepOpacity}
        @pointerup=${this.keepOpacity}
        @blur=${this.keepOpacity}
      />
      <span class="muted" aria-hidden="true">${percent} %</span>`;
  }
}
