import { css, html, type ReactiveController, type ReactiveControllerHost, type TemplateResult } from 'lit';
import { live } from 'lit/directives/live.js';
import { ChevronFirst, ChevronLast, ChevronLeft, ChevronRight, Pause, Play } from 'lucide';
import { icon } from '../../base/icon.js';
import { iconButton, select } from '../lab-controls.js';

/** What is stepped through. Beats count from 0. */
export interface Reel {
  readonly beat: number;
  readonly beatCount: number;
  show(beat: number): void;
}

const PACES = [1, 3, 10, 60].map((pace) => ({ id: String(pace), name: `${pace} a second` }));

export const transportStyles = css`
  input[type='range'] {
    flex: 1;
    min-width: 7em;
    height: 24px;
    margin: 0;
  }
  .count {
    min-width: 3.5em;
    font-variant-numeric: tabular-nums;
  }
  button.play {
    padding: 0 0.7em;
  }
`;

/** Forward, back, play and scrub. */
export class Transport implements ReactiveController {
  private timer: ReturnType<typeof setInterval> | undefined;
  private pace = 1;

  constructor(
    private readonly host: ReactiveControllerHost,
    private readonly reel: Reel,
  ) {
    host.addController(this);
  }

  get playing(): boolean {
    return this.timer !== undefined;
  }

  hostDisconnected(): void {
    this.pause();
  }

  pause(): void {
    clearInterval(this.timer);
    this.timer = undefined;
    this.host.requestUpdate();
  }

  private play(): void {
    const { reel } = this;
    this.pause();
    if (reel.beat >= reel.beatCount - 1) reel.show(0);
    this.timer = setInterval(() => {
      if (reel.beat < reel.beatCount - 1) reel.show(reel.beat + 1);
      if (reel.beat >= reel.beatCount - 1) this.pause();
    }, 1000 / this.pace);
  }

  private go(beat: number): void {
    this.pause();
    this.reel.show(Math.max(0, Math.min(beat, this.reel.beatCount - 1)));
  }

  /** Left and right step, unless the control with the focus has its own use for them. */
  onKey(event: KeyboardEvent): void {
    const by = { ArrowLeft: -1, ArrowRight: 1 }[event.key];
    if (!by || event.altKey || event.metaKey || (event.target as Element).matches('input, select, .rows'))
      return;
    event.preventDefault();
    event.stopPropagation();
    this.go(this.reel.beat + by);
  }

  render(): TemplateResult {
    const { beat, beatCount } = this.reel;
    const last = beatCount - 1;
    const setPace = (pace: string): void => {
      this.pace = Number(pace);
      if (this.playing) this.play();
    };
    const action = this.playing ? 'Pause' : 'Play';
    return html`<span class="cluster">
        ${iconButton('First step', ChevronFirst, () => this.go(0), beat > 0)}
        ${iconButton('Step back', ChevronLeft, () => this.go(this.reel.beat - 1), beat > 0)}
        <button
          class="primary play"
          aria-label=${action}
          title=${action}
          @click=${() => (this.playing ? this.pause() : this.play())}
        >
          ${icon(this.playing ? Pause : Play)}
        </button>
        ${iconButton('Step forward', ChevronRight, () => this.go(this.reel.beat + 1), beat < last)}
        ${iconButton('Last step', ChevronLast, () => this.go(last), beat < last)}
      </span>
      <input
        type="range"
        aria-label="Progress"
        min="0"
        max=${last}
        .value=${live(String(beat))}
        @input=${({ target }: Event) => this.go((target as HTMLInputElement).valueAsNumber)}
      />
      <span class="count muted">${beat} of ${last}</span>
      ${select('Pace', PACES, String(this.pace), setPace)}`;
  }
}
