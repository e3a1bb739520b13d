import { html, type ReactiveControllerHost, type TemplateResult } from 'lit';
import { Copy } from 'lucide';
import { toLatex } from '../../../src/lab/tables/latex.js';
import { toCsv, toMarkdown, type Table } from '../../../src/lab/tables/table.js';
import { icon } from '../../base/icon.js';
import { copyText } from '../copy-text.js';

const COPIED_MS = 2500;
const WRITERS = Object.entries({ CSV: toCsv, Markdown: toMarkdown, LaTeX: toLatex });

/** The buttons that copy a table, and the word that they did. */
export class TableCopier {
  private status = '';

  constructor(private readonly host: ReactiveControllerHost) {}

  private say(status: string): void {
    this.status = status;
    this.host.requestUpdate();
  }

  private async copy(text: string): Promise<void> {
    this.say((await copyText(text)) ? 'Copied' : 'The browser would not copy');
    setTimeout(() => this.say(''), COPIED_MS);
  }

  render(table: () => Table): TemplateResult {
    const buttons = WRITERS.map(
      ([format, write], index) =>
        html`<button
          class="quiet compact"
          aria-label=${`Copy as ${format}`}
          title=${`Copy the whole table as ${format}`}
          @click=${() => this.copy(write(table()))}
        >
          ${index === 0 ? icon(Copy) : ''}${format}
        </button>`,
    );
    return html`<span class="spacer muted" role="status">${this.status}</span
      ><span class="cluster">${buttons}</span>`;
  }
}
