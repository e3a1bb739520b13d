import { css, html, nothing, type TemplateResult } from 'lit';
import { customElement, state } from 'lit/decorators.js';
import { Eye, TriangleAlert, X } from 'lucide';
import { perform, runCommand } from '../../src/editor/core/actions.js';
import { messageOf, notify } from '../../src/editor/core/notices.js';
import type { Incident } from '../../src/editor/core/shelf.js';
import { controls } from '../base/controls.js';
import { EditorElement } from '../base/editor-element.js';
import { icon } from '../base/icon.js';
import { browserHost } from '../files/browser-host.js';
import { riskToTell } from './storage-risks.js';

const INCIDENTS: Record<Incident['kind'], string> = {
  cleared:
    'The browser’s storage was cleared. This picture was kept from memory, without its history. Others must come from a backup.',
  copied: 'Another tab changed this picture too. To keep both, your work goes on in a copy.',
  damaged: 'A picture would not open, because it is damaged in storage. It has been left as it is.',
};

const action = (label: string, run: () => unknown): TemplateResult =>
  html`<button @click=${run}>${label}</button>`;

const banner = (urgent: boolean, text: string, ...actions: unknown[]): TemplateResult =>
  html`<div class="row banner ${urgent ? 'urgent' : ''}">
    <p role=${urgent ? 'alert' : 'status'}>${icon(urgent ? TriangleAlert : Eye)}${text}</p>
    ${actions}
  </div>`;

const hide = (run: () => unknown): TemplateResult =>
  html`<button class="icon" aria-label="Hide this notice" @click=${run}>${icon(X)}</button>`;

/** The notices that last as long as their cause. */
@customElement('jaggies-storage-banner')
export class StorageBanner extends EditorElement {
  static override styles = [
    controls,
    css`
      .banner {
        padding: 6px 12px;
        border-bottom: 1px solid var(--line);
        background: var(--accent-soft);
      }
      .urgent {
        background: color-mix(in srgb, var(--danger) 14%, var(--surface));
      }
      .urgent p svg {
        color: var(--danger);
      }
      p {
        display: flex;
        align-items: center;
        gap: 8px;
        margin: 0 4px 0 0;
      }
      p:has(+ button.icon) {
        flex: 1;
      }
      button.icon {
        margin-left: auto;
      }
    `,
  ];

  @state() private risk: string | undefined;

  protected override firstUpdated(): void {
    void riskToTell(this.editor).then((risk) => (this.risk = risk));
  }

  /** It does not queue: whatever is stuck must not hold up the way out. */
  private readonly rescue = (): Promise<void> =>
    import('../../src/editor/files/project-files.js')
      .then(({ downloadProject }) => downloadProject(this.editor, browserHost))
      .catch((error: unknown) => notify(this.editor, messageOf(error), 'error'));

  private incident({ kind, id }: Incident): TemplateResult {
    const { editor } = this;
    const recover = (): unknown => perform(editor, async () => (await editor.shelf.gallery()).recover(id));
    const dismiss = (): unknown => (editor.shelf.incident.value = undefined);
    return banner(
      true,
      INCIDENTS[kind],
      kind === 'damaged' ? action('Recover what is left', recover) : nothing,
      kind === 'cleared' ? action('Save a project file', this.rescue) : nothing,
      hide(dismiss),
    );
  }

  protected override render(): TemplateResult {
    const { editor } = this;
    const trouble = editor.shelf.trouble.value;
    const incident = editor.shelf.incident.value;
    const refusal = editor.document.value.refusal.value;
    const unbin = (): unknown =>
      perform(editor, async () => (await editor.shelf.gallery()).unbin(editor.document.value.id));
    const banners = [
      trouble &&
        banner(
          true,
          `${trouble} You can go on drawing, but your latest work is only in this tab until saving catches up.`,
          action('Save a project file', this.rescue),
        ),
      incident && this.incident(incident),
      editor.shelf.binned.value &&
        banner(
          false,
          'This picture has been moved to the bin. Changing it brings it back.',
          action('Take it out of the bin', unbin),
        ),
      this.risk &&
        banner(
          false,
          this.risk,
          hide(() => (this.risk = undefined)),
        ),
      refusal &&
        banner(
          false,
          refusal,
          action('Take over', () => perform(editor, () => editor.shelf.takeOver())),
          action('Make a copy', () => runCommand(editor, 'copy-picture')),
        ),
    ];
    return banners.some(Boolean)
      ? html`<section aria-label="Storage">${banners.filter(Boolean)}</section>`
      : html`${nothing}`;
  }
}
