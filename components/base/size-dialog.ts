import { html, type TemplateResult } from 'lit';
import { state } from 'lit/decorators.js';
import { live } from 'lit/directives/live.js';
import { checkLimits } from '../../src/document/limits.js';
import { messageOf } from '../../src/editor/core/notices.js';
import type { Size } from '../../src/pixels/rect.js';
import { EditDialog } from './edit-dialog.js';

const PERCENTAGES = [50, 100, 200, 300, 400];

/** A dialog that asks for a new width and height. */
export abstract class SizeDialog extends EditDialog {
  @state() protected proportional = true;
  /** As typed, so that a half-typed number is left alone. */
  @state() private typed: Readonly<Record<keyof Size, string>> | undefined;

  /** The size that there is now. */
  protected abstract original(): Size;

  protected size(): Size {
    const { width, height } = this.typed ?? this.original();
    return { width: Number(width), height: Number(height) };
  }

  /** Throws a RangeError if the size cannot be had. */
  protected check(size: Size): void {
    checkLimits(size);
  }

  /** `describe`'s account of the size, or why it cannot be had. */
  protected account(describe: (size: Size) => unknown): unknown {
    try {
      this.check(this.size());
    } catch (error) {
      return this.problem ? undefined : html`<p class="error">${messageOf(error)}</p>`;
    }
    return describe(this.size());
  }

  private scaled(factor: number): Record<keyof Size, string> {
    const side = (length: number): string => String(Math.max(1, Math.round(length * factor)));
    return { width: side(this.original().width), height: side(this.original().height) };
  }

  private type(side: keyof Size, text: string): void {
    const follows = this.proportional && Number(text) > 0;
    const others = follows
      ? this.scaled(Number(text) / this.original()[side])
      : (this.typed ?? this.scaled(1));
    this.typed = { ...others, [side]: text };
    this.problem = '';
  }

  protected sizeFields(): TemplateResult {
    const field = (label: string, side: keyof Size): TemplateResult =>
      html`<label class="field">
        ${label}
        <input
          type="number"
          min="1"
          .value=${live((this.typed ?? this.scaled(1))[side])}
          @focus=${({ target }: Event) => (target as HTMLInputElement).select()}
          @input=${({ target }: Event) => this.type(side, (target as HTMLInputElement).value)}
        />
      </label>`;
    return html`<div class="row">
      ${field('Width', 'width')} ${field('Height', 'height')} <span class="muted">pixels</span>
    </div>`;
  }

  /** The size fields, with the controls that suit scaling. */
  protected scaleFields(): TemplateResult {
    const { width, height } = this.size();
    const preset = (percent: number): TemplateResult => {
      const size = this.scaled(percent / 100);
      return html`<button
        type="button"
        class="compact"
        aria-pressed=${Number(size.width) === width && Number(size.height) === height}
        @click=${() => Object.assign(this, { typed: size, problem: '' })}
      >
        ${percent} %
      </button>`;
    };
    return html`${this.sizeFields()}
      <div class="row" role="group" aria-label="Presets">${PERCENTAGES.map(preset)}</div>
      <label class="field">
        <input
          type="checkbox"
          .checked=${this.proportional}
          @change=${() => (this.proportional = !this.proportional)}
        />
        Keep proportions
      </label>`;
  }
}
