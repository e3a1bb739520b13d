import { css, html, type CSSResultGroup } from 'lit';
import { customElement, state } from 'lit/decorators.js';
import type { Edges } from '../../src/document/live-shape.js';
import type { Editor } from '../../src/editor/core/editor.js';
import { messageOf } from '../../src/editor/core/notices.js';
import type { FileHost, SvgQuestion } from '../../src/editor/files/file-host.js';
import type { ImageDataLike } from '../../src/pixels/frame-buffer.js';
import type { Size } from '../../src/pixels/rect.js';
import type { OptionSpec } from '../../src/raster/option.js';
import '../base/bitmap.js';
import type { DialogParts } from '../base/dialogs/dialog-element.js';
import { EditDialog } from '../base/dialogs/edit-dialog.js';
import { optionField } from '../base/option-field.js';
import { SizeForm } from '../base/dialogs/size-form.js';
import { previewLayout, PREVIEW_SIDE } from './preview-layout.js';

/** A file that asks for more is offered at this many pixels on its longer side. */
const LARGEST_OFFER = 1024;

const edgesOption: OptionSpec = {
  id: 'edges',
  label: 'Edges',
  type: 'choice',
  initial: 'smooth',
  choices: [
    { value: 'smooth', label: 'Smooth' },
    { value: 'hard', label: 'Hard' },
  ],
};

function within({ width, height }: Size, side: number): Size {
  const scaled = (length: number): number =>
    Math.max(1, Math.round(length * Math.min(1, side / Math.max(width, height))));
  return { width: scaled(width), height: scaled(height) };
}

@customElement('jaggies-svg-dialog')
class SvgDialog extends EditDialog {
  static override styles: CSSResultGroup = [
    EditDialog.styles,
    previewLayout,
    css`
      :host {
        --dialog-width: 700px;
      }
      .fields {
        gap: 12px;
      }
      .fields .field > span:first-child {
        min-width: 0;
      }
      h2,
      p {
        overflow-wrap: anywhere;
      }
    `,
  ];

  host!: FileHost;
  question!: SvgQuestion;
  @state() private edges: Edges = 'smooth';
  @state() private preview: { image?: ImageDataLike; notes: readonly string[] } = { notes: [] };
  private previewing?: { readonly key: string; readonly stop: AbortController };
  private readonly form = new SizeForm(this, {
    original: () => within(this.question.size, LARGEST_OFFER),
    changed: () => (this.problem = ''),
  });

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.previewing?.stop.abort();
  }

  private startPreview(wanted: Size): void {
    const request = { file: this.question.files[0], size: within(wanted, PREVIEW_SIDE), edges: this.edges };
    const key = JSON.stringify(request);
    if (key === this.previewing?.key || !this.isConnected) return;
    this.previewing?.stop.abort();
    const { signal } = (this.previewing = { key, stop: new AbortController() }).stop;
    this.host.runJob('svgPreview', request, { signal }).then(
      ({ result, losses }) => (this.preview = { image: result.image, notes: losses }),
      (error: unknown) => signal.aborted || (this.preview = { notes: [messageOf(error)] }),
    );
  }

  private open(): Promise<void> {
    const size = this.form.checked();
    return this.closeAndEdit(() => this.question.answer({ size, edges: this.edges }));
  }

  protected override parts(): DialogParts {
    const { files, size: own } = this.question;
    const note = (size: Size): unknown => {
      this.startPreview(size);
      return html`<p class="muted">
        ${files.length > 1 ? 'The first' : 'It'} is ${own.width} × ${own.height}, and opens as shapes that you
        can edit and redraw at any size.
        ${files.length > 1 ? 'The others get the same width, and keep their proportions.' : ''}
      </p>`;
    };
    return {
      heading: files.length > 1 ? `Open ${files.length} SVG files` : `Open “${files[0].name}”`,
      body: html`<div class="beside">
        <div class="fields">
          ${this.form.scaleFields()}
          ${optionField(edgesOption, this.edges, (edges) => (this.edges = edges as Edges))}
          ${this.form.account(note, this.problem)}
          <p role="status">${this.preview.notes.join(' ')}</p>
        </div>
        <div class="preview">
          <jaggies-bitmap .image=${this.preview.image} .fit=${PREVIEW_SIDE}></jaggies-bitmap>
        </div>
      </div>`,
      action: { label: 'Open', run: () => this.open() },
    };
  }
}

export const showSvgDialog = (editor: Editor, host: FileHost, question: SvgQuestion): Promise<void> =>
  Object.assign(new SvgDialog(), { host, question }).show(editor);
