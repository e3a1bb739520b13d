import { css, html, nothing, type TemplateResult } from 'lit';
import { customElement, state } from 'lit/decorators.js';
import { searchCommands } from '../../src/editor/commands/command-search.js';
import { DialogElement, type DialogParts } from '../base/dialog-element.js';
import { keyCap, keyCapStyles } from './key-cap.js';
import { sectionOf, SECTIONS } from './sections.js';

/** What is held and not pressed, and so is no command. */
const HELD: readonly (readonly [what: string, key: string])[] = [
  ['Pan', 'Space'],
  ['Pick a colour', 'Alt'],
  ['Constrain a shape', 'Shift'],
  ['Draw from the centre', 'Mod'],
];

const row = (label: string, keys: readonly string[]): TemplateResult =>
  html`<div>
    <dt>${label.replace('…', '')}</dt>
    <dd>${keys.map(keyCap)}</dd>
  </div>`;

const section = (heading: string, rows: readonly TemplateResult[]): TemplateResult | typeof nothing =>
  rows.length === 0
    ? nothing
    : html`<div class="section">
        <h3>${heading}</h3>
        <dl>${rows}</dl>
      </div>`;

/** Every key in the command table. */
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
      input {
        max-width: 280px;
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
      dl,
      dd {
        margin: 0;
      }
      dl > div {
        display: flex;
        align-items: baseline;
        justify-content: space-between;
        gap: 8px;
        padding: 1px 0;
      }
      dd {
        display: flex;
        gap: 4px;
      }
    `,
  ];

  @state() private query = '';

  protected override parts(): DialogParts {
    const keyed = this.editor.commands.filter(({ keys }) => keys?.length);
    const found = searchCommands(keyed, this.query, sectionOf);
    const rowsOf = (name: string): TemplateResult[] =>
      found.filter((command) => sectionOf(command) === name).map(({ label, keys = [] }) => row(label, keys));
    return {
      heading: 'All keys',
      body: html`<input
          aria-label="Filter the keys"
          placeholder="Filter by what a key does"
          @input=${({ target }: Event) => (this.query = (target as HTMLInputElement).value)}
        />
        <div class="sections">
          ${
            this.query
              ? nothing
              : section(
                  'While held',
                  HELD.map(([what, key]) => row(what, [key])),
                )
          }
          ${SECTIONS.map((name) => section(name, rowsOf(name)))}
        </div>
        ${found.length === 0 ? html`<p class="muted" role="status">No key matches. Try fewer or other words.</p>` : nothing}`,
    };
  }
}
