import { html, type ReactiveControllerHost, type TemplateResult } from 'lit';
import { live } from 'lit/directives/live.js';
import { checkLimits } from '../../../src/document/checks/limits.js';
import { messageOf } from '../../../src/editor/core/notices.js';
import type { Size } from '../../../src/pixels/rect.js';

const PERCENTAGES = [50, 100, 200, 300, 400];

interface SizeRules {
  /** The size that there is now. */
  original(): Size;
  /** Throws a RangeError if the size cannot be had. With none, the limits of any picture hold. */
  check?(size: Size): void;
  /** Hears that another size was typed. */
  changed(): void;
}

/** A dialog's fields for a new width and height. */
export class SizeForm {
  /** As typed, so that a half-typed number is left alone. */
  private typed: Readonly<Record<keyof Size, string>> | undefined;

  constructor(
    private readonly host: ReactiveControllerHost,
    private readonly rules: SizeRules,
    private proportional = true,
  ) {}

  size(): Size {
    const { width, height } = this.typed ?? this.rules.original();
    return { width: Number(width), height: Number(height) };
  }

  /** Throws why the size cannot be had. */
  checked(): Size {
    (this.rules.check ?? checkLimits)(this.size());
    return this.size();
  }

  /** `describe`'s account of the size, or why it cannot be had, unless the dialog shows a `problem` already. */
  account(describe: (size: Size) => unknown, problem: string): unknown {
    try {
      this.checked();
    } catch (error) {
      return problem ? undefined : html`<p class="error">${messageOf(error)}</p>`;
    }
    return describe(this.size());
  }

  private take(typed: Record<keyof Size, string>): void {
    this.typed = typed;
    this.rules.changed();
    this.host.requestUpdate();
  }

  private scaled(factor: number): Record<keyof Size, string> {
    const side = (length: number): string => String(Math.max(1, Math.round(length * factor)));
    return { width: side(this.rules.original().width), height: side(this.rules.original().height) };
  }

  private type(side: keyof Size, text: string): void {
    const follows = this.proportional && Number(text) > 0;
    const others = follows
      ? this.scaled(Number(text) / this.rules.original()[side])
      : (this.typed ?? this.scaled(1));
    this.take({ ...others, [side]: text });
  }

  sizeFields(): TemplateResult {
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
      ${field('Width', 'width')} ${field('Height', 'height')} <span class="muted unit">pixels</span>
    </div>`;
  }

  /** The size fields, with the controls that suit scaling. */
  scaleFields(): TemplateResult {
    const { width, height } = this.size();
    const preset = (percent: number): TemplateResult => {
      const size = this.scaled(percent / 100);
      return html`<button
        type="button"
        class="compact"
        aria-pressed=${Number(size.width) === width && Number(size.height) === height}
        @click=${() => this.take(size)}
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
