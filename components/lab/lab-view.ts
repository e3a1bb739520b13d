import { css, html, nothing, type TemplateResult } from 'lit';
import { customElement } from 'lit/decorators.js';
import { Import, Link } from 'lucide';
import { perform, runCommand } from '../../src/editor/core/actions.js';
import { lastShape } from '../../src/editor/drawing/finished-stroke.js';
import { notify } from '../../src/editor/core/notices.js';
import { writeLabQuery } from '../../src/lab/state/lab-link.js';
import { LabModel } from '../../src/lab/state/lab-model.js';
import { controls } from '../base/controls.js';
import { EditorElement } from '../base/editor-element.js';
import { icon } from '../base/icon.js';
import { copyText } from './copy-text.js';
import './lab-bench.js';
import { labQuery, labShown } from '../base/lab-place.js';
import { sendToPicture } from './picture-exchange.js';

/** The Lab beside Draw: a bench whose state is the page's address, and which can reach the picture. */
@customElement('jaggies-lab-view')
export class LabView extends EditorElement {
  static override styles = [
    controls,
    css`
      :host {
        display: grid;
        grid-template: minmax(0, 1fr) / minmax(0, 1fr);
      }
      button svg.icon {
        width: 1.23em;
        height: 1.23em;
      }
      @container (max-width: 1000px) {
        span {
          position: absolute;
          clip-path: inset(50%);
          width: 1px;
          overflow: hidden;
        }
      }
    `,
  ];

  private readonly lab = new LabModel();
  private stopFollowing: (() => void)[] = [];

  override connectedCallback(): void {
    super.connectedCallback();
    const { lab } = this;
    // A link stays as it was written until something is changed, so that a wrong one can be mended in place.
    let agreed: { query?: string; state?: unknown } = {};
    this.stopFollowing = [
      labQuery.subscribe((query) => {
        if (query === agreed.query) return;
        lab.open(query);
        agreed = { query, state: lab.state.peek() };
      }),
      lab.state.subscribe((state) => {
        if (state === agreed.state) return;
        agreed = { query: writeLabQuery(state), state };
        labQuery.value = agreed.query as string;
      }),
    ];
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    for (const stop of this.stopFollowing) stop();
  }

  private readonly send = (id: string): void => {
    void perform(this.editor, async () => {
      const { shape, options } = this.lab.state.value;
      await sendToPicture(this.editor, shape, id, options);
      labShown.value = false;
    });
  };

  private async copyLink(): Promise<void> {
    const link = new URL(writeLabQuery(this.lab.state.value), location.href).href;
    if (await copyText(link)) notify(this.editor, 'Copied a link to what the Lab shows now.');
    else notify(this.editor, 'The browser would not copy. The address bar has the same link.', 'error');
  }

  protected override render(): TemplateResult {
    const { editor } = this;
    return html`<jaggies-lab-bench .lab=${this.lab} .send=${this.send}>
      ${
        lastShape(editor).value
          ? html`<button
              class="quiet compact"
              title="Study the shape you drew last"
              @click=${() => runCommand(editor, 'shape-to-lab')}
            >
              ${icon(Import)}<span>My last shape</span>
            </button>`
          : nothing
      }
      <button class="quiet compact" title="Copy a link to this very case" @click=${this.copyLink}>
        ${icon(Link)}<span>Copy link</span>
      </button>
    </jaggies-lab-bench>`;
  }
}
