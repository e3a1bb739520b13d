import { css, html, nothing, type TemplateResult } from 'lit';
import { customElement, state } from 'lit/decorators.js';
import { Check } from 'lucide';
import { isEnabled, runCommand } from '../../src/editor/core/actions.js';
import { searchCommands } from '../../src/editor/commands/command-search.js';
import { preference, type Command } from '../../src/editor/core/editor.js';
import { clamp } from '../../src/pixels/rect.js';
import { DialogElement, type DialogParts } from '../base/dialogs/dialog-element.js';
import { icon } from '../base/icon.js';
import { keyCap, keyCapStyles } from './key-cap.js';
import { sectionOf } from './sections.js';

/** The ids of the commands last run from here, latest first. */
const recent = preference<readonly string[]>('recent-commands', [], Array.isArray);
const RECENT_KEPT = 5;

/** Finds any command by name and runs it. */
@customElement('jaggies-command-palette')
export default class CommandPalette extends DialogElement {
  static override styles = [
    DialogElement.styles,
    keyCapStyles,
    css`
      dialog {
        --dialog-width: 520px;
        margin-top: min(12dvh, 110px);
      }
      form {
        gap: 10px;
        padding-bottom: 10px;
      }
      input {
        height: 34px;
        font-size: 14px;
      }
      [role='listbox'] {
        max-height: min(390px, 55dvh);
        margin: 0 -8px;
        overflow-y: auto;
        scrollbar-width: thin;
      }
      [role='option'] {
        display: flex;
        align-items: center;
        gap: 8px;
        height: 30px;
        padding: 0 8px;
        border-radius: var(--radius);
        cursor: pointer;
      }
      [aria-selected='true'] {
        background: var(--accent-soft);
      }
      [aria-disabled='true'] {
        color: var(--muted);
        cursor: default;
        font-style: italic;
      }
      .section {
        flex: none;
        width: 56px;
        font-size: 12px;
      }
    `,
  ];

  @state() private query = '';
  @state() private active = 0;

  /** Those that can run come first. */
  private get found(): Command[] {
    const { editor } = this;
    const used = recent(editor).value;
    const age = ({ id }: Command): number => (used.includes(id) ? used.indexOf(id) : RECENT_KEPT);
    const all = editor.commands.filter(({ id }) => id !== 'find-command').sort((a, b) => age(a) - age(b));
    return searchCommands(all, this.query, sectionOf).sort(
      (a, b) => Number(isEnabled(editor, b)) - Number(isEnabled(editor, a)),
    );
  }

  private run(command: Command | undefined): void {
    const { editor } = this;
    if (!command || !isEnabled(editor, command)) return;
    const others = recent(editor).value.filter((id) => id !== command.id);
    recent(editor).value = [command.id, ...others].slice(0, RECENT_KEPT);
    this.close();
    void runCommand(editor, command.id);
  }

  private async onKey(event: KeyboardEvent): Promise<void> {
    const by = { ArrowUp: -1, ArrowDown: 1, PageUp: -10, PageDown: 10 }[event.key];
    if (event.isComposing || (!by && event.key !== 'Enter')) return;
    event.preventDefault();
    if (!by) return this.run(this.found[this.active]);
    await this.activate(clamp(this.active + by, 0, this.found.length - 1));
  }

  private async activate(index: number): Promise<void> {
    this.active = index;
    await this.updateComplete;
    this.renderRoot.querySelector('[aria-selected=true]')?.scrollIntoView({ block: 'nearest' });
  }

  private onInput({ target }: Event): void {
    this.query = (target as HTMLInputElement).value;
    void this.activate(0);
  }

  private option(command: Command, index: number): TemplateResult {
    const checked = command.checked?.(this.editor);
    return html`<div
      id="option-${index}"
      role="option"
      aria-selected=${index === this.active}
      aria-checked=${checked ?? nothing}
      aria-disabled=${!isEnabled(this.editor, command)}
      @pointermove=${() => (this.active = index)}
      @click=${() => this.run(command)}
    >
      <span class="section muted">${sectionOf(command)}</span>
      <span class="wide ellipsis">${command.label}</span>
      ${checked ? icon(Check) : nothing} ${command.keys?.length ? keyCap(command.keys[0]) : nothing}
    </div>`;
  }

  protected override parts(): DialogParts {
    const { found } = this;
    const none = found.length === 0;
    return {
      heading: 'Find a command',
      body: html`<input
          role="combobox"
          aria-label="Command"
          aria-controls="found"
          aria-autocomplete="list"
          aria-expanded=${!none}
          aria-activedescendant=${none ? nothing : `option-${this.active}`}
          placeholder="Type what you want to do"
          autocomplete="off"
          spellcheck="false"
          @input=${this.onInput}
          @keydown=${this.onKey}
        />
        <div
          id="found"
          role="listbox"
          aria-label="Commands found"
          ?hidden=${none}
          @mousedown=${(event: Event) => event.preventDefault()}
        >
          ${found.map((command, index) => this.option(command, index))}
        </div>
        ${none ? html`<p class="muted" role="status">No command matches. Try fewer or other words.</p>` : nothing}`,
    };
  }
}
