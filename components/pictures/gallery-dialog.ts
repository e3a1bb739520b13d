import { html, nothing, type TemplateResult } from 'lit';
import { customElement, state } from 'lit/decorators.js';
import { repeat } from 'lit/directives/repeat.js';
import { Plus } from 'lucide';
import { runCommand } from '../../src/editor/core/actions.js';
import { messageOf, type Notice } from '../../src/editor/core/notices.js';
import { progress } from '../../src/editor/core/progress.js';
import { StorageFull, type Gallery, type PictureSummary } from '../../src/editor/core/shelf.js';
import { backUp, countOf } from '../../src/editor/files/backups.js';
import { takeInZip } from '../../src/editor/files/project-files.js';
import { DialogElement, type DialogParts } from '../base/dialogs/dialog-element.js';
import { icon } from '../base/icon.js';
import { examplesButton } from '../examples/examples-button.js';
import { browserHost } from '../files/browser-host.js';
import { chooseBackup } from './choose-backup.js';
import './gallery-card.js';
import type { CardAction, CardHost } from './gallery-card.js';
import { GalleryModel } from './gallery-model.js';
import { galleryStyles } from './gallery-styles.js';
import './storage-summary.js';

const DONE = { duplicate: 'has been duplicated', bin: 'is in the bin', unbin: 'is back among your pictures' };

@customElement('jaggies-gallery-dialog')
export default class GalleryDialog extends DialogElement implements CardHost {
  static override styles = [DialogElement.styles, galleryStyles];

  private model!: GalleryModel;
  @state() private notice: Notice | undefined;
  /** What will be deleted for good if the user agrees. */
  @state() private doomed:
    { readonly pictures: readonly PictureSummary[]; readonly why?: string } | undefined;

  override connectedCallback(): void {
    super.connectedCallback();
    this.model = new GalleryModel(this.editor.shelf);
    this.model.refresh().catch((error: unknown) => (this.notice = { text: messageOf(error), tone: 'error' }));
  }

  protected override updated(): void {
    void this.model.drawThumbnails(() => this.isConnected);
    // The control that had the focus may have gone with its picture.
    if (!this.shadowRoot?.activeElement) this.renderRoot.querySelector<HTMLElement>('.shelf')?.focus();
  }

  act(action: CardAction, picture: PictureSummary): void {
    const { shelf } = this.editor;
    const { id, name } = picture;
    if (action === 'erase') return void this.confirm([picture]);
    if (action === 'recover') return void this.attempt(async () => (await shelf.gallery()).recover(id));
    this.change(async (gallery) => {
      try {
        if (action === 'open') return await shelf.open(id).then(() => this.close());
        await gallery[action](id);
        return { text: `“${name}” ${DONE[action]}.`, tone: 'info' };
      } catch (error) {
        this.model.noteFailure(id, error);
        if (action !== 'bin' || !(error instanceof StorageFull)) throw error;
        return this.confirm([picture], 'Storage is too full even for the bin.');
      }
    });
  }

  rename({ id }: PictureSummary, name: string): void {
    this.change((gallery) => gallery.rename(id, name));
  }

  /** Runs `task` in the editor's queue, and shows the gallery as it is afterwards. */
  private change(task: (gallery: Gallery) => Promise<Notice | void>): void {
    this.notice = this.doomed = undefined;
    const run = async (): Promise<void> => {
      try {
        this.notice = (await task(await this.editor.shelf.gallery())) ?? undefined;
      } finally {
        if (this.isConnected) await this.model.refresh();
      }
    };
    void this.editor.queue.run(run, (error) => (this.notice = { text: messageOf(error), tone: 'error' }));
  }

  private async confirm(pictures: readonly PictureSummary[], why?: string): Promise<void> {
    this.doomed = { pictures, why };
    await this.updateComplete;
    this.renderRoot.querySelector<HTMLElement>('#keep')?.focus();
  }

  private toolbar(): TemplateResult {
    const { model } = this;
    const { bin } = model.view.value;
    const search = ({ target }: Event): void => model.look({ search: (target as HTMLInputElement).value });
    // Left to themselves, browsers differ: WebKit's search field keeps even the Escape that it has no use for.
    const escape = (event: KeyboardEvent): void => {
      if (event.key !== 'Escape' || event.isComposing) return;
      event.preventDefault();
      const field = event.target as HTMLInputElement;
      if (field.value) model.look({ search: (field.value = '') });
      else this.close();
    };
    const create = (): void => (this.close(), void runCommand(this.editor, 'new'));
    const show = (bin: boolean): void => {
      this.doomed = undefined;
      model.look({ bin });
    };
    const binned = model.binned.value;
    return html`<div class="row">
      <input
        type="search"
        aria-label="Search by name"
        placeholder="Search by name"
        @input=${search}
        @keydown=${escape}
      />
      ${plain('Pictures', () => show(false), { pressed: !bin })}
      ${plain(`Bin (${binned.length})`, () => show(true), { pressed: bin })}
      ${
        bin
          ? plain('Empty the bin', () => this.confirm(binned), { disabled: binned.length === 0 })
          : [examplesButton(this.editor), plain(html`${icon(Plus)}New picture`, create)]
      }
    </div>`;
  }

  private shelf(): TemplateResult {
    const { model } = this;
    const { bin, search } = model.view.value;
    const shown = model.shown.value;
    const [images, openId] = [model.images.value, this.editor.document.value.id];
    const onScroll = ({ target }: Event): void => {
      const { scrollHeight, scrollTop, clientHeight } = target as HTMLElement;
      if (scrollHeight - scrollTop < 2 * clientHeight) model.showMore();
    };
    const card = (picture: PictureSummary): TemplateResult =>
      html`<jaggies-gallery-card
        role="listitem"
        .picture=${picture}
        .image=${images.get(picture.id)}
        .host=${this}
        .current=${picture.id === openId}
      ></jaggies-gallery-card>`;
    const none = bin
      ? 'The bin is empty. What you delete stays here until you empty it.'
      : 'No pictures yet. Start a new one, or open an example.';
    const empty = model.pictures.value && (search.trim() ? `No name here matches “${search}”.` : none);
    return html`<div class="shelf" tabindex="-1" @scroll=${onScroll}>
      ${
        shown.length > 0
          ? html`<div class="cards" role="list">${repeat(shown, ({ id }) => id, card)}</div>`
          : html`<p class="muted">${empty}</p>`
      }
    </div>`;
  }

  private message(): unknown {
    const running = progress(this.editor).value;
    if (running) {
      return html`<div class="row">
        ${running.label} <progress aria-label=${running.label} .value=${running.done}></progress>
        ${plain('Stop', running.cancel)}
      </div>`;
    }
    if (this.doomed) {
      const { pictures, why } = this.doomed;
      const erase = async (gallery: Gallery): Promise<Notice> => {
        for (const { id } of pictures) await gallery.erase(id);
        return { text: `Deleted ${countOf(pictures.length)}.`, tone: 'info' };
      };
      const what = pictures.length === 1 ? `“${pictures[0].name}”` : countOf(pictures.length);
      const question = `${why ?? ''} Delete ${what} for good? This cannot be undone.`;
      return html`<div class="row">
        <p class="report error" role="alert">${question}</p>
        <button type="button" id="keep" @click=${() => (this.doomed = undefined)}>Keep</button>
        ${plain('Delete for good', () => this.change(erase))}
      </div>`;
    }
    const { text, tone } = this.notice ?? {};
    return text ? html`<p class="report ${tone}" role="alert">${text}</p>` : nothing;
  }

  protected override parts(): DialogParts {
    const { editor } = this;
    const restore = (file: File): void =>
      this.change(async () => (await takeInZip(editor, browserHost, file)) ?? this.close());
    const body = html`${this.toolbar()} ${this.shelf()} ${this.message()}
      <div class="row">
        <jaggies-storage-summary .pictures=${this.model.pictures.value ?? []}></jaggies-storage-summary>
        ${plain('Back up all', () => this.change(() => backUp(editor, browserHost)))}
        ${plain('Restore a backup…', () => chooseBackup(restore))}
      </div>`;
    return { heading: 'My pictures', body };
  }
}

function plain(
  label: unknown,
  run: () => unknown,
  is: { pressed?: boolean; disabled?: boolean } = {},
): TemplateResult {
  return html`<button
    type="button"
    aria-pressed=${is.pressed ?? nothing}
    ?disabled=${is.disabled}
    @click=${run}
  >
    ${label}
  </button>`;
}
