import { css, html, nothing, type TemplateResult } from 'lit';
import { customElement, state } from 'lit/decorators.js';
import { matchNotes, type Finding } from '../../../src/lab/notes/match-notes.js';
import type { Walk } from '../../../src/lab/steps/walk.js';
import { maths } from '../lab-controls.js';
import { LabElement } from '../lab-element.js';
import { remarkList, workingStyles } from './working.js';

/** Takes a student's own pixels or p values, and finds what gives them. */
@customElement('jaggies-lab-notes')
export class MyNotes extends LabElement {
  static override styles = [
    LabElement.styles,
    workingStyles,
    css`
      form {
        align-items: start;
      }
      textarea {
        flex: 1 1 16em;
        padding: 0.3em 0.5em;
        font-family: var(--mono);
        resize: vertical;
      }
      [role='status'] {
        flex: 1 1 20em;
      }
    `,
  ];

  /** It holds for as long as that walk shows. */
  @state() private found: { readonly finding: Finding; readonly walk: Walk } | undefined;

  private get field(): HTMLTextAreaElement {
    return this.renderRoot.querySelector('textarea') as HTMLTextAreaElement;
  }

  protected override firstUpdated(): void {
    this.field.focus();
  }

  private check(event: Event): void {
    event.preventDefault();
    const { lab } = this;
    const finding = matchNotes(this.field.value, lab.walk.value);
    if (finding.variant) lab.trace(finding.variant.algorithm.id, finding.variant.options);
    if (finding.row !== undefined) lab.change({ row: finding.row });
    this.found = { finding, walk: lab.walk.value };
  }

  private onKey(event: KeyboardEvent): void {
    event.stopPropagation();
    if (event.key === 'Enter' && (event.ctrlKey || event.metaKey)) this.check(event);
  }

  protected override render(): TemplateResult {
    const finding = this.lab.walk.value === this.found?.walk ? this.found.finding : undefined;
    return html`<form class="row" @submit=${this.check}>
      <textarea
        rows="2"
        aria-label="Pixels or p values from your notes"
        placeholder="Type or paste pixels, as (1, 1) (2, 1) …, or p values, as 3, 1, −1 …"
        @keydown=${this.onKey}
      ></textarea>
      <button class="primary">Check</button>
      <div role="status">
        ${finding ? html`<div class="remarks verdict ${finding.agrees ? 'right' : ''}"><b>${maths(finding.headline)}</b>${remarkList(finding.why)}</div>` : nothing}
      </div>
    </form>`;
  }
}
