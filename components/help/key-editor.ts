import { css, html, nothing, type TemplateResult } from 'lit';
import { customElement, property, state } from 'lit/decorators.js';
import { chordOf } from '../../src/editor/commands/chords.js';
import type { Command } from '../../src/editor/core/editor.js';
import { chordRefusal, clashesOf, hasChangedKeys, setKeys } from '../../src/editor/core/key-changes.js';
import { isChord } from '../../src/formats/project/changed-keys.js';
import { chordText, plainLabel } from '../base/command-button.js';
import { controls } from '../base/controls.js';
import { EditorElement } from '../base/editor-element.js';

const MODIFIER_KEYS = /^(Shift|Control|Alt|AltGraph|Meta|CapsLock|Fn)$/;

const quoted = (commands: readonly Command[]): string =>
  commands.map((command) => `“${plainLabel(command)}”`).join(' and ');

/** Waits for one command's new key, and asks before taking it from another. It sends `done`, with what happened. */
@customElement('jaggies-key-editor')
export class KeyEditor extends EditorElement {
  static override styles = [
    controls,
    css`
      .row {
        flex-wrap: wrap;
      }
      .listener {
        flex: 1 1 240px;
        padding: 4px 10px;
        border: 1px dashed var(--accent);
        border-radius: var(--radius);
        background: var(--accent-soft);
      }
    `,
  ];

  @property({ attribute: false }) command?: Command;

  @state() private adding = false;
  @state() private refusal = '';
  /** Keys that are asked for, of which another command has one. */
  @state() private contested?: readonly string[];

  protected override firstUpdated(): void {
    this.renderRoot.querySelector<HTMLElement>('.listener')?.focus();
  }

  private finish(outcome = ''): void {
    this.dispatchEvent(new CustomEvent('done', { detail: outcome }));
  }

  private rivalsFor(command: Command, keys: readonly string[]): Command[] {
    return [...new Set(keys.flatMap((chord) => clashesOf(this.editor, command, chord)))];
  }

  private give(command: Command, keys: readonly string[]): void {
    const keyless = this.rivalsFor(command, keys);
    setKeys(this.editor, command, keys);
    const left = keyless.filter((rival) => !rival.keys?.length);
    const has = command.keys?.map(chordText).join(', ') || 'no key';
    this.finish(
      `${quoted([command])} now has ${has}.${left.length ? ` No key is left for ${quoted(left)}.` : ''}`,
    );
  }

  private ask(command: Command, keys: readonly string[]): void {
    this.refusal = '';
    if (this.rivalsFor(command, keys).length > 0) this.contested = keys;
    else this.give(command, keys);
  }

  private listen(command: Command, event: KeyboardEvent): void {
    if (event.key === 'Tab' || event.key === 'Escape' || MODIFIER_KEYS.test(event.key)) return;
    event.preventDefault();
    if (event.repeat) return;
    const chord = chordOf(event);
    const refusal = isChord(chord) ? chordRefusal(command, chord) : 'cannot be told from other keys';
    this.contested = undefined;
    if (refusal) this.refusal = `${chordText(chord) || 'That key'} ${refusal}. Press another key.`;
    else this.ask(command, [...(this.adding ? (command.keys ?? []) : []), chord]);
  }

  private escape(event: KeyboardEvent): void {
    if (event.key !== 'Escape') return;
    event.preventDefault();
    this.finish();
  }

  private prompt(command: Command): string {
    if (!this.contested) return this.refusal || `Press the new key for ${quoted([command])}.`;
    const taken = this.contested.filter((chord) => clashesOf(this.editor, command, chord).length > 0);
    const rivals = quoted(this.rivalsFor(command, taken));
    return `${taken.map(chordText).join(', ')} is already the key of ${rivals}. Take it, or press another key.`;
  }

  protected override render(): TemplateResult | typeof nothing {
    const { command, contested } = this;
    if (!command) return nothing;
    const { keys = [], defaultKeys = [] } = command;
    const action = (label: string, act: () => void, className = ''): TemplateResult =>
      html`<button type="button" class=${className} @click=${act}>${label}</button>`;
    const keep = (): void => {
      this.adding = !this.adding;
      this.firstUpdated();
    };
    return html`<div class="row" @keydown=${this.escape}>
      <div
        class="listener"
        role="application"
        aria-label="New key for ${plainLabel(command)}"
        tabindex="0"
        @keydown=${(event: KeyboardEvent) => this.listen(command, event)}
      >
        <span role="alert">${this.prompt(command)}</span>
      </div>
      ${contested ? action('Take it', () => this.give(command, contested), 'primary') : nothing}
      ${
        keys.length > 0 && !contested
          ? html`<label class="field">
                <input type="checkbox" @change=${keep} .checked=${this.adding} />
                Keep ${keys.map(chordText).join(' and ')} too
              </label>
              ${action('No key', () => this.give(command, []))}`
          : nothing
      }
      ${hasChangedKeys(this.editor, command) && !contested ? action('Reset', () => this.ask(command, defaultKeys)) : nothing}
      ${action('Cancel', () => this.finish())}
    </div>`;
  }
}
