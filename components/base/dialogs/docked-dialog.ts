import { css, type CSSResultGroup, type TemplateResult } from 'lit';
import { state } from 'lit/decorators.js';
import { triedEdit, type Trial } from '../../../src/editor/view/tried-edit.js';
import { dock } from './dock.js';
import { EditDialog } from './edit-dialog.js';
import { focusedElement } from '../focused-element.js';
import { optionField } from '../option-field.js';

const PREVIEW = { id: 'preview', label: 'Preview', type: 'flag', initial: true } as const;

/**
 * A dialog in the place of the sidebar, whose edit is tried on the canvas. It is not modal: the picture stays in
 * sight, and can be panned, played and selected in.
 */
export abstract class DockedDialog extends EditDialog {
  static override styles: CSSResultGroup = [
    EditDialog.styles,
    css`
      dialog:not(:modal) {
        position: static;
        width: auto;
        margin: 0;
        max-height: none;
        border: 0;
        border-radius: 0;
        box-shadow: none;
      }
      :host,
      dialog[open],
      form {
        display: flex;
        flex-direction: column;
        min-height: 0;
      }
      form {
        gap: 6px;
        padding: 10px 12px;
      }
      /* Only this scrolls, so that the buttons cover none of it. */
      .contents {
        display: grid;
        grid-template-columns: minmax(0, 1fr);
        gap: 10px;
        margin: 0 -12px;
        padding: 4px 12px;
        overflow: hidden auto;
        scrollbar-width: thin;
      }
      .answers {
        position: static;
        margin: 0;
        padding: 0;
      }
      .answers > .wide {
        min-width: fit-content;
      }
      .answers > button {
        padding-inline: 10px;
      }
      .dismiss {
        top: 6px;
        right: 6px;
      }
      .fields .field > span:first-child {
        min-width: 72px;
      }
    `,
  ];

  @state() private previewing = true;
  private opener: Element | null = null;
  private host: HTMLElement | undefined;
  private documentId = '';

  /** What the main button would do now. If it throws, nothing is tried. */
  protected abstract trial(): Trial | undefined;

  /** For `aside`. */
  protected previewField(): TemplateResult {
    return optionField(PREVIEW, this.previewing, (value) => (this.previewing = value === true));
  }

  /** It takes the place of any other. Where there is no sidebar, it is modal after all. */
  protected override attach(): void {
    const { host } = dock(this.editor);
    this.opener = focusedElement();
    this.documentId = this.editor.document.value.id;
    if (!host?.isConnected) return void document.body.append(this);
    host.replaceChildren();
    host.toggleAttribute('docked', true);
    host.append(this);
    this.host = host;
  }

  protected override reveal(dialog: HTMLDialogElement): void {
    dialog.addEventListener('keydown', (event) => event.key === 'Escape' && this.close());
    if (this.host) dialog.show();
    else dialog.showModal();
    // A browser gives the first focus to what scrolls, in place of the first field in it.
    dialog.querySelector<HTMLElement>('.contents:focus :is(input, select, button):enabled')?.focus();
  }

  protected override close(): void {
    const hadFocus = this.matches(':focus-within');
    this.remove();
    if (hadFocus && this.opener instanceof HTMLElement) this.opener.focus();
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    triedEdit(this.editor).value = undefined;
    this.host?.removeAttribute('docked');
    // The sidebar may have left the page with the dialog still in it.
    this.remove();
  }

  protected override updated(): void {
    if (!this.isConnected) return;
    if (this.editor.document.peek().id !== this.documentId) return this.close();
    try {
      triedEdit(this.editor).value = this.previewing ? this.trial() : undefined;
    } catch {
      triedEdit(this.editor).value = undefined;
    }
  }
}
