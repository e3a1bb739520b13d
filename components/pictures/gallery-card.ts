import { css, html, LitElement, nothing, type PropertyValues, type TemplateResult } from 'lit';
import { customElement, property, state } from 'lit/decorators.js';
import { ArchiveRestore, Copy, Pencil, Trash2, TriangleAlert, type IconNode } from 'lucide';
import type { PictureSummary } from '../../src/editor/core/shelf.js';
import type { ImageDataLike } from '../../src/pixels/frame-buffer.js';
import '../base/bitmap.js';
import { controls } from '../base/controls.js';
import { icon } from '../base/icon.js';
import { byteText } from '../base/byte-text.js';

export type CardAction = 'open' | 'recover' | 'duplicate' | 'bin' | 'unbin' | 'erase';

export interface CardHost {
  act(action: CardAction, picture: PictureSummary): void;
  rename(picture: PictureSummary, name: string): void;
}

const days = new Intl.DateTimeFormat(undefined, { dateStyle: 'medium' });
const hours = new Intl.DateTimeFormat(undefined, { timeStyle: 'short' });
const when = (time: number): string =>
  days.format(time) === days.format(Date.now()) ? hours.format(time) : days.format(time);

const FAULTS = { damaged: 'Damaged', newer: 'Needs a newer Jaggies' };

/** One picture of the gallery. */
@customElement('jaggies-gallery-card')
export class GalleryCard extends LitElement {
  static override shadowRootOptions = { ...LitElement.shadowRootOptions, delegatesFocus: true };
  static override styles = [
    controls,
    css`
      :host {
        position: relative;
        display: grid;
        grid-template-columns: minmax(0, 1fr);
        border: 1px solid var(--line);
        border-radius: 8px;
        background: var(--raised);
      }
      :host([current]) {
        border-color: var(--accent);
        box-shadow: 0 0 0 1px var(--accent);
      }
      button.open {
        display: grid;
        grid-template-columns: minmax(0, 1fr);
        gap: 0;
        padding: 0 0 2px;
        border: 0;
        border-radius: 7px;
        text-align: left;
        opacity: 1;
      }
      .image {
        display: grid;
        place-items: center;
        height: 144px;
        margin-bottom: 6px;
        border-radius: 7px 7px 0 0;
        background: var(--sunken);
      }
      .ellipsis {
        padding: 0 10px;
      }
      .name {
        font-weight: 600;
      }
      small {
        font-size: 12px;
      }
      input {
        position: absolute;
        top: 146px;
        left: 3px;
        width: calc(100% - 6px);
        height: 38px;
        outline-offset: -2px;
      }
      .actions {
        display: flex;
        align-items: center;
        padding: 0 3px 3px 0;
      }
      .actions small {
        flex: 1;
        padding-right: 0;
      }
    `,
  ];

  @property({ attribute: false }) picture!: PictureSummary;
  @property({ attribute: false }) image: ImageDataLike | undefined;
  @property({ attribute: false }) host!: CardHost;
  @property({ type: Boolean, reflect: true }) current = false;
  @state() private renaming = false;

  protected override updated(changed: PropertyValues): void {
    const input = this.renderRoot.querySelector('input');
    if (!changed.has('renaming') || !input) return;
    input.focus();
    input.select();
  }

  private nameField(): TemplateResult {
    const finish = (name: string): void => {
      if (!this.renaming) return;
      this.renaming = false;
      if (name && name !== this.picture.name) this.host.rename(this.picture, name);
    };
    const typed = ({ target }: Event): string => (target as HTMLInputElement).value.trim();
    const onKey = (event: KeyboardEvent): void => {
      if (event.isComposing || (event.key !== 'Enter' && event.key !== 'Escape')) return;
      event.preventDefault();
      finish(event.key === 'Enter' ? typed(event) : '');
      this.renderRoot.querySelector<HTMLElement>('.actions button')?.focus();
    };
    return html`<input
      aria-label="Name"
      .value=${this.picture.name}
      @keydown=${onKey}
      @blur=${(event: Event) => finish(typed(event))}
    />`;
  }

  private actions(): unknown[] {
    const { picture } = this;
    const button = (label: string, picture: IconNode, run: () => void): TemplateResult =>
      html`<button class="icon" title=${label} aria-label="${label}: ${this.picture.name}" @click=${run}>
        ${icon(picture)}
      </button>`;
    const send = (action: CardAction) => (): void => this.host.act(action, picture);
    if (picture.fault === 'newer') return [];
    if (picture.binned)
      return [
        button('Restore', ArchiveRestore, send('unbin')),
        button('Delete for good', Trash2, send('erase')),
      ];
    const bin = button('Move to the bin', Trash2, send('bin'));
    if (picture.fault) return [html`<button class="compact" @click=${send('recover')}>Recover</button>`, bin];
    return [
      button('Rename', Pencil, () => (this.renaming = true)),
      button('Duplicate', Copy, send('duplicate')),
      bin,
    ];
  }

  protected override render(): TemplateResult {
    const { name, width, height, modified, bytes, binned, fault } = this.picture;
    return html`<button
        class="quiet open"
        title=${name}
        aria-current=${this.current}
        ?disabled=${binned || fault !== undefined}
        @click=${() => this.host.act('open', this.picture)}
      >
        <span class="image">
          ${fault ? icon(TriangleAlert) : html`<jaggies-bitmap .image=${this.image} fit="128"></jaggies-bitmap>`}
        </span>
        <span class="name ellipsis">${name}</span>
        <small class="ellipsis ${fault ? 'error' : 'muted'}">
          ${fault ? FAULTS[fault] : `${width} × ${height} · ${when(modified)}`}
        </small>
      </button>
      ${this.renaming ? this.nameField() : nothing}
      <div class="actions">
        <small class="ellipsis muted">${fault ? nothing : byteText(bytes)}</small>${this.actions()}
      </div>`;
  }
}
