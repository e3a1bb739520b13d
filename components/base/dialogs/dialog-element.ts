import { css, html, nothing, type CSSResultGroup, type TemplateResult } from 'lit';
import { state } from 'lit/decorators.js';
import { X } from 'lucide';
import type { Editor } from '../../../src/editor/core/editor.js';
import { messageOf } from '../../../src/editor/core/notices.js';
import { progress } from '../../../src/editor/core/progress.js';
import { controls } from '../controls.js';
import { EditorElement } from '../editor-element.js';
import { icon } from '../icon.js';
import { progressRow } from '../progress-row.js';

export interface DialogParts {
  readonly heading: string;
  readonly body: unknown;
  /** Another way on, at the far end of the row of buttons. */
  readonly aside?: unknown;
  /** The main button. It runs in the editor's queue, and the dialog then closes unless it threw. */
  readonly action?: { readonly label: string; run(): void | Promise<void> };
}

/** A modal dialog. It gives the focus back and removes itself when it closes. */
export abstract class DialogElement extends EditorElement {
  static override styles: CSSResultGroup = [
    controls,
    css`
      dialog {
        width: min(var(--dialog-width, 380px), 100vw - 24px);
        max-width: none;
        max-height: calc(100dvh - 24px);
        padding: 0;
        border: 1px solid var(--line);
        border-radius: 10px;
        background: var(--surface);
        color: inherit;
        box-shadow: var(--shadow);
        scroll-padding-bottom: 64px;
      }
      dialog::backdrop {
        background: #0006;
      }
      form {
        position: relative;
        display: grid;
        grid-template-columns: minmax(0, 1fr);
        gap: 14px;
        padding: 16px 20px 20px;
      }
      h2 {
        margin: 0 32px 0 0;
        font-size: 15px;
      }
      p {
        margin: 0;
      }
      .contents {
        display: contents;
      }
      /* The buttons stay in view while a long dialog scrolls. */
      .answers {
        position: sticky;
        bottom: 0;
        z-index: 2;
        margin: -8px 0 -12px;
        padding: 8px 0 12px;
        background: var(--surface);
      }
      .dismiss {
        position: absolute;
        top: 12px;
        right: 12px;
      }
      .fields {
        display: grid;
        grid-template-columns: minmax(0, 1fr);
        gap: 8px;
      }
      .fields .field > span:first-child {
        min-width: 104px;
      }
      .fields select {
        flex: 1;
        min-width: 0;
      }
      .field {
        gap: 8px;
      }
      .row:has(> .field) {
        column-gap: 14px;
      }
      .preview {
        display: grid;
        place-items: center;
        border-radius: var(--radius);
        background: var(--sunken);
      }
    `,
  ];

  /** Shown under the body. */
  @state() protected problem = '';

  @state() private working = false;

  protected abstract parts(): DialogParts;

  /** `typed` are keys that were pressed before it could show. */
  async show(editor: Editor, typed: readonly KeyboardEvent[] = []): Promise<void> {
    this.editor = editor;
    await this.attach();
    await this.updateComplete;
    for (const { key, ctrlKey, metaKey } of typed) {
      if (key === 'Escape') return this.close();
      if (key.length === 1 && !ctrlKey && !metaKey) document.execCommand('insertText', false, key);
    }
  }

  /** Puts it in the page. */
  protected attach(): void | Promise<void> {
    document.body.append(this);
  }

  protected reveal(dialog: HTMLDialogElement): void {
    dialog.showModal();
  }

  protected close(): void {
    this.renderRoot.querySelector('dialog')?.close();
  }

  /** Runs `task` in the editor's queue. The dialog closes if it succeeds, and shows why if it does not. */
  protected async attempt(task: () => void | Promise<void>): Promise<void> {
    if (this.working) return;
    this.problem = '';
    this.working = true;
    await this.editor.queue.run(
      async () => {
        await task();
        this.close();
      },
      (error) => (this.problem = messageOf(error)),
    );
    this.working = false;
  }

  protected override firstUpdated(): void {
    this.reveal(this.renderRoot.querySelector('dialog') as HTMLDialogElement);
    // Typing then replaces what the first field suggests.
    this.renderRoot.querySelector<HTMLInputElement>('input:focus, textarea:focus')?.select();
  }

  protected override render(): TemplateResult {
    const { heading, body, aside, action } = this.parts();
    const task = progress(this.editor).value;
    const submit = (event: Event): void => {
      event.preventDefault();
      if (action) void this.attempt(() => action.run());
    };
    return html`<dialog aria-labelledby="heading" @close=${() => this.remove()}>
      <form novalidate @submit=${submit}>
        <h2 id="heading">${heading}</h2>
        <div class="contents">${body}</div>
        ${this.problem ? html`<p class="error" role="alert">${this.problem}</p>` : nothing}
        ${
          task
            ? progressRow(task)
            : action
              ? html`<div class="row answers">
                  <span class="wide">${aside}</span>
                  <button type="button" @click=${this.close}>Cancel</button>
                  <button class="primary">${action.label}</button>
                </div>`
              : nothing
        }
        <button type="button" class="icon dismiss" aria-label="Close" @click=${this.close}>${icon(X)}</button>
      </form>
    </dialog>`;
  }
}
