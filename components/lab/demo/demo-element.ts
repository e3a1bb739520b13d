import { html, LitElement, type CSSResultGroup, type TemplateResult } from 'lit';
import { property, state } from 'lit/decorators.js';
import { keyed } from 'lit/directives/keyed.js';
import { Maximize2, Pause, Play } from 'lucide';
import { formatSettings, parseSettings } from '../../../src/lab/demo/settings.js';
import type { OptionSpec, OptionValues } from '../../../src/raster/option.js';
import { controls } from '../../base/controls.js';
import { icon } from '../../base/icon.js';
import { optionField } from '../../base/option-field.js';
import { demoStyles } from './demo-styles.js';
import type { Demo, Motion } from './demo.js';
import { FrameClock } from './frame-clock.js';
import { slider } from './slider.js';

const speedOption: OptionSpec = {
  id: 'speed',
  label: 'Speed',
  type: 'choice',
  initial: '1',
  choices: ['0.25', '0.5', '1', '2', '4'].map((value) => ({ value, label: `${value}×` })),
};

/** The phase at which the motion is held; absent while it plays. */
const heldOption: OptionSpec = { id: 'at', label: 'Held at', type: 'number', min: 0, max: 1, integer: false };

const reducedMotion = matchMedia('(prefers-reduced-motion: reduce)');

/** Shows one of several demos at a time. Fires `state-change`, with the new `state`, when the user alters a setting. */
export class DemoElement extends LitElement {
  static override styles: CSSResultGroup = [controls, demoStyles];

  @state() private settings: OptionValues;
  @state() private phase: number;
  @state() private askedToPlay = false;
  private readonly specs: readonly OptionSpec[];

  constructor(private readonly demos: readonly Demo[]) {
    super();
    const choices = demos.map(({ id, name }) => ({ value: id, label: name }));
    this.specs = [
      { id: 'show', label: 'Demonstration', type: 'choice', initial: demos[0].id, choices },
      ...new Set(demos.flatMap(({ options }) => options)),
      speedOption,
      heldOption,
    ];
    this.settings = parseSettings(this.specs, '');
    this.phase = this.demo.motion?.start ?? 0;
    new FrameClock(
      this,
      () => this.playing,
      (seconds) => this.advance(seconds),
    );
  }

  /** The settings that differ from their defaults, as `name:value,name:value`. Bad ones are dropped. */
  @property()
  set state(text: string) {
    this.adopt(parseSettings(this.specs, String(text ?? '')));
  }

  get state(): string {
    return formatSettings(this.specs, this.settings);
  }

  override connectedCallback(): void {
    super.connectedCallback();
    reducedMotion.addEventListener('change', this.refresh);
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    reducedMotion.removeEventListener('change', this.refresh);
  }

  private readonly refresh = (): void => this.requestUpdate();

  private get demo(): Demo {
    return this.demos.find(({ id }) => id === this.settings.show) ?? this.demos[0];
  }

  private get playing(): boolean {
    return (
      !!this.demo.motion && this.settings.at === undefined && (this.askedToPlay || !reducedMotion.matches)
    );
  }

  private adopt(settings: OptionValues): void {
    const before = this.demo;
    this.settings = settings;
    if (this.demo !== before) {
      this.phase = this.demo.motion?.start ?? 0;
      this.askedToPlay = false;
    }
    if (settings.at !== undefined) this.phase = Number(settings.at);
  }

  private readonly change = (altered: OptionValues): void => {
    const before = this.state;
    this.adopt({ ...this.settings, ...altered });
    if (this.state === before) return;
    this.dispatchEvent(
      new CustomEvent('state-change', { detail: this.state, bubbles: true, composed: true }),
    );
  };

  private advance(seconds: number): void {
    const loop = this.demo.motion?.seconds(this.settings) ?? Infinity;
    this.phase = (this.phase + (seconds * Number(this.settings.speed)) / loop) % 1;
  }

  private hold(phase: number): void {
    this.change({ at: Number(phase.toFixed(4)) });
  }

  private togglePlay(): void {
    if (this.playing) return this.hold(this.phase);
    this.askedToPlay = true;
    this.change({ at: undefined });
  }

  private toggleFullScreen(): void {
    void (this.matches(':fullscreen') ? document.exitFullscreen() : this.requestFullscreen());
  }

  private field(spec: OptionSpec): TemplateResult {
    const value = this.settings[spec.id];
    const set = (chosen: OptionValues[string]): void => this.change({ [spec.id]: chosen });
    return spec.type === 'number'
      ? slider({ ...spec, step: 1 }, Number(value), String(value), set)
      : optionField(spec, value, set);
  }

  private transport({ label, text }: Motion): TemplateResult {
    return html`<button class="primary play" @click=${this.togglePlay}>
        ${icon(this.playing ? Pause : Play)}${this.playing ? 'Freeze' : 'Animate'}
      </button>
      ${slider({ label, min: 0, max: 1, step: 0.001 }, this.phase, text(this.phase, this.settings), (phase) => this.hold(phase))}
      ${this.field(speedOption)}`;
  }

  protected override render(): TemplateResult {
    const { demo } = this;
    const tab = ({ id, name }: Demo): TemplateResult =>
      html`<button
        class="quiet"
        aria-pressed=${id === demo.id}
        @click=${() => id !== demo.id && this.change({ show: id, at: undefined })}
      >
        ${name}
      </button>`;
    return html`<div class="tabs">
        <div class="row wide" role="group" aria-label="Demonstration">${this.demos.map(tab)}</div>
        <button
          class="icon"
          aria-label="Full screen"
          title="Full screen"
          ?hidden=${!document.fullscreenEnabled}
          @click=${this.toggleFullScreen}
        >
          ${icon(Maximize2)}
        </button>
      </div>
      <p class="lesson">${demo.lesson}</p>
      ${keyed(
        demo,
        html`<div class="row settings">
            ${demo.motion && this.transport(demo.motion)} ${demo.options.map((spec) => this.field(spec))}
          </div>
          ${demo.view(this.settings, this.phase, this.change)}`,
      )}`;
  }
}
