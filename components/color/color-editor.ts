import { html, LitElement, nothing, type TemplateResult } from 'lit';
import { customElement, property, state } from 'lit/decorators.js';
import { live } from 'lit/directives/live.js';
import 'vanilla-colorful/hsva-color-picker.js';
import { BLACK, formatColor, tryParseColor, type Color } from '../../src/pixels/color.js';
import { colorOfHsva, hsvaOf, type Hsva } from '../../src/pixels/hsv.js';
import { clamp } from '../../src/pixels/rect.js';
import { controls } from '../base/controls.js';
import { colorEditorStyles } from './color-editor-styles.js';

const FIELDS = [
  { part: 'h', name: 'Hue in degrees', max: 360 },
  { part: 's', name: 'Saturation in percent', max: 100 },
  { part: 'v', name: 'Value in percent', max: 100 },
  { part: 'a', name: 'Alpha', max: 255 },
] as const;

/** As the picker has it: whole numbers, and alpha in hundredths. */
const forPicker = ({ h, s, v, a }: Hsva): Hsva => ({
  h: Math.round(h),
  s: Math.round(s),
  v: Math.round(v),
  a: Math.round((a * 100) / 255) / 100,
});

/** Edits one colour by hex, by picker, or by HSV and alpha. Its children go before the hex field. */
@customElement('jaggies-color-editor')
export class ColorEditor extends LitElement {
  static override styles = [controls, colorEditorStyles];

  @property({ attribute: false }) color: Color = BLACK;
  @property({ attribute: false }) changed!: (color: Color) => void;
  /** What was typed as hex, if it is no colour. */
  @state() private rejected: string | undefined;
  /** The hex field's text until it is confirmed. */
  private typing: string | undefined;
  /** Holds more than `color` does: the hue of a grey, say. */
  private hsva = hsvaOf(BLACK);

  override focus(): void {
    void this.updateComplete.then(() => this.renderRoot.querySelector('input')?.focus());
  }

  get valid(): boolean {
    return this.rejected === undefined;
  }

  protected override willUpdate(changed: Map<string, unknown>): void {
    if (changed.has('color')) this.rejected = undefined;
    if (changed.has('color') && tryParseColor(this.typing ?? '') !== this.color) this.typing = undefined;
    if (colorOfHsva(this.hsva) !== this.color) this.hsva = hsvaOf(this.color, this.hsva);
  }

  private alter(parts: Partial<Hsva>): void {
    // Choosing a hue for an invisible colour would seem to do nothing.
    this.hsva = { ...this.hsva, a: this.hsva.a || 255, ...parts };
    this.rejected = this.typing = undefined;
    this.changed((this.color = colorOfHsva(this.hsva)));
    this.requestUpdate();
  }

  /** The picker rounds everything, so only what it moved is taken from it. */
  private onPick({ detail }: CustomEvent<{ value: Hsva }>): void {
    const before = forPicker(this.hsva);
    const picked = { ...detail.value, a: Math.round(detail.value.a * 255) };
    const moved = FIELDS.filter(({ part }) => detail.value[part] !== before[part]);
    this.alter(Object.fromEntries(moved.map(({ part }) => [part, picked[part]])));
  }

  /** Six or eight digits count at once. Three may be the start of six. */
  private onHexInput({ target }: Event): void {
    this.typing = (target as HTMLInputElement).value;
    const color = /^#?\w{6,}$/.test(this.typing.trim()) ? tryParseColor(this.typing) : undefined;
    if (color !== undefined) this.changed((this.color = color));
  }

  private onHex({ target }: Event): void {
    this.typing = undefined;
    const { value } = target as HTMLInputElement;
    const color = tryParseColor(value);
    this.rejected = color === undefined ? value : undefined;
    if (color !== undefined) this.changed((this.color = color));
    this.requestUpdate();
  }

  private field({ part, name, max }: (typeof FIELDS)[number]): TemplateResult {
    const change = ({ target }: Event): void => {
      const typed = Math.round((target as HTMLInputElement).valueAsNumber);
      if (Number.isNaN(typed)) this.requestUpdate();
      else this.alter({ [part]: clamp(typed, 0, max) });
    };
    return html`<label title="${name}, 0 to ${max}">
      <span class="muted" aria-hidden="true">${part.toUpperCase()}</span>
      <input
        type="number"
        aria-label=${name}
        min="0"
        max=${max}
        .value=${live(String(Math.round(this.hsva[part])))}
        @change=${change}
      />
    </label>`;
  }

  protected override render(): TemplateResult {
    const { rejected } = this;
    return html`<div class="top">
        <slot></slot>
        <input
          class="wide hex"
          aria-label="Hex colour"
          title="#rgb, #rrggbb or #rrggbbaa"
          spellcheck="false"
          autocomplete="off"
          autocapitalize="off"
          aria-invalid=${rejected !== undefined}
          .value=${live(this.typing ?? rejected ?? formatColor(this.color))}
          @focus=${({ target }: Event) => (target as HTMLInputElement).select()}
          @input=${this.onHexInput}
          @change=${this.onHex}
          @blur=${() => (this.typing = undefined)}
        />
      </div>
      ${rejected === undefined ? nothing : html`<div class="error" role="alert">That is not a colour. Write it as #rrggbb or #rrggbbaa.</div>`}
      <div class="mixer">
        <hsva-color-picker .color=${forPicker(this.hsva)} @color-changed=${this.onPick}></hsva-color-picker>
        <div class="numbers">${FIELDS.map((spec) => this.field(spec))}</div>
      </div>`;
  }
}
