import { css, html, nothing, type TemplateResult } from 'lit';
import { customElement, state } from 'lit/decorators.js';
import { keyed } from 'lit/directives/keyed.js';
import { searchCommands } from '../../src/editor/commands/command-search.js';
import type { Command } from '../../src/editor/core/editor.js';
import { hasChangedKeys, resetAllKeys } from '../../src/editor/core/key-changes.js';
import { chordText, plainLabel } from '../base/command-button.js';
import { DialogElement, type DialogParts } from '../base/dialogs/dialog-element.js';
import { keyCap, keyCapStyles } from './key-cap.js';
import './key-editor.js';
import { sectionOf, SECTIONS } from './sections.js';

/** What is held and not pressed, and so is no command. */
const HELD: readonly (readonly [what: string, key: string])[] = [
  ['Pan', 'Space'],
  ['Pick a colour', 'Alt'],
  ['Constrain a shape', 'Shift'],
  ['Draw from the centre', 'Mod'],
  ['Move, with pencil, eraser or fill', 'Mod'],
];

const heldRow = ([what, key]: (typeof HELD)[number]): TemplateResult =>
  html`<div class="line"><span>${what}</span>${keyCap(key)}</div>`;

const section = (heading: string, rows: readonly TemplateResult[]): TemplateResult | typeof nothing =>
  rows.length === 0
    ? nothing
    : html`<div class="section" role="group" aria-label=${heading}>
        <h3>${heading}</h3>
        ${rows}
      </div>`;

/** Every key in the command table, each of which can be changed here. */
@customElement('jaggies-keys-dialog')
export default class KeysDialog extends DialogElement {
  static override styles = [
    DialogElement.styles,
    keyCapStyles,
    css`
      dialog {
        --dialog-width: 1400px;
        margin-top: 12px;
      }
      .top > input {
        flex: 0 1 240px;
      }
      .sections {
        columns: 240px;
        column-gap: 28px;
      }
      .section {
        padding-bottom: 12px;
        break-inside: avoid;
      }
      h3 {
        margin: 0 0 4px;
        padding-bottom: 2px;
        border-bottom: 1px solid var(--line);
        font-size: inherit;
      }
      .top {
        position: sticky;
        top: 0;
        z-index: 1;
        flex-wrap: wrap;
        margin: -8px 0;
        padding: 8px 0;
        background: var(--surface);
      }
      .top > :last-child {
        flex: 1 1 320px;
      }
      [role='status'].wide {
        flex-basis: 240px;
      }
      .line,
      button.line {
        display: flex;
        align-items: center;
        gap: 4px;
        width: 100%;
        height: auto;
        min-height: 24px;
        padding: 0;
        border: 0;
        font-weight: inherit;
        text-align: left;
        white-space: normal;
        scroll-margin-top: 56px;
      }
      .line > span {
        flex: 1;
      }
      .changed kbd,
      .changed i {
        border-color: var(--accent);
        color: var(--accent);
      }
    `,
  ];

  @state() private query = '';
  @state() private showsAll = false;
  @state() private editing?: Command;
  @state() private outcome = '';

  private row(command: Command): TemplateResult {
    const changed = hasChangedKeys(this.editor, command);
    return html`<button
      type="button"
      class="line quiet ${changed ? 'changed' : ''}"
      data-command=${command.id}
      title=${changed ? `Changed from ${command.defaultKeys?.map(chordText).join(', ') || 'no key'}` : 'Change'}
      aria-pressed=${this.editing === command}
      @click=${() => (this.editing = this.editing === command ? undefined : command)}
    >
      <span>${plainLabel(command)}</span>
      ${command.keys?.length ? command.keys.map(keyCap) : html`<i class="muted">none</i>`}
    </button>`;
  }

  private done({ detail }: CustomEvent<string>): void {
    this.renderRoot.querySelector<HTMLElement>(`[data-command="${this.editing?.id}"]`)?.focus();
    this.editing = undefined;
    this.outcome = detail;
  }

  private resetAll(): void {
    resetAllKeys(this.editor);
    this.outcome = 'All keys are as they came.';
    this.renderRoot.querySelector('input')?.focus();
  }

  private changing(): unknown {
    const { editor, editing } = this;
    if (editing)
      return keyed(
        editing,
        html`<jaggies-key-editor
          .editor=${editor}
          .command=${editing}
          @done=${this.done}
        ></jaggies-key-editor>`,
      );
    const changed = editor.commands.some((command) => hasChangedKeys(editor, command));
    return html`<div class="row">
      <span class="wide muted" role="status">${this.outcome || 'Choose a command to change its key.'}</span>
      <label class="field">
        <input type="checkbox" .checked=${this.showsAll} @change=${() => (this.showsAll = !this.showsAll)} />
        Commands with no key
      </label>
      <button type="button" ?disabled=${!changed} @click=${this.resetAll}>Reset all keys</button>
    </div>`;
  }

  protected override parts(): DialogParts {
    const { editor, query } = this;
    const listed = editor.commands.filter(
      (command) => query || this.showsAll || command.keys?.length || hasChangedKeys(editor, command),
    );
    const found = searchCommands(listed, query, sectionOf);
    const rowsOf = (name: string): TemplateResult[] =>
      found.filter((command) => sectionOf(command) === name).map((command) => this.row(command));
    return {
      heading: 'All keys',
      body: html`<div class="row top">
          <input
            aria-label="Filter the keys"
            placeholder="Filter by what a key does"
            @input=${({ target }: Event) => (this.query = (target as HTMLInputElement).value)}
          />
          ${this.changing()}
        </div>
        <div class="sections">
          ${query ? nothing : section('While held', HELD.map(heldRow))}
          ${SECTIONS.map((name) => section(name, rowsOf(name)))}
        </div>
        ${found.length === 0 ? html`<p class="muted" role="status">No key matches. Try fewer or other words.</p>` : nothing}`,
    };
  }
}
