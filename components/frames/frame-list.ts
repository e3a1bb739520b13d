import { css, html, nothing, type TemplateResult } from 'lit';
import { customElement, property } from 'lit/decorators.js';
import { guard } from 'lit/directives/guard.js';
import type { Picture } from '../../src/document/picture.js';
import { headOf, perform, runCommand } from '../../src/editor/core/actions.js';
import { chooseFrame, frameIndex, placeFrame } from '../../src/editor/edits/frame-actions.js';
import { playingFrame } from '../../src/editor/view/playback.js';
import { stackOf } from '../../src/render/composite.js';
import { controls } from '../base/controls.js';
import { EditorElement } from '../base/editor-element.js';
import { showContextMenu } from '../base/menu-button.js';
import '../base/sortable-list.js';
import type { ListModel, SortableList } from '../base/sortable-list.js';
import { sortableListStyles } from '../base/sortable-list-styles.js';
import '../base/thumbnail.js';
import { examplesButton } from '../examples/examples-button.js';

/** What keys do while a frame has the focus. */
const KEYS: Readonly<Record<string, string | undefined>> = { Enter: 'play', Delete: 'delete-frame' };

/** The frames in a row. */
@customElement('jaggies-frame-list')
export class FrameList extends EditorElement {
  static override styles = [
    controls,
    sortableListStyles,
    css`
      :host {
        container-type: inline-size;
        display: grid;
        grid-template: minmax(0, 1fr) / minmax(0, 1fr);
      }
      jaggies-sortable-list {
        grid-area: 1 / 1;
        overflow-y: hidden;
      }
      p {
        grid-area: 1 / 1;
        display: flex;
        align-items: center;
        gap: 10px;
        margin: 0;
        pointer-events: none;
      }
      p button {
        position: relative;
        color: var(--text);
        pointer-events: auto;
      }
      button.choice {
        display: grid;
        grid-template: auto 16px / auto;
        align-self: center;
        gap: 0;
        margin: 0 1px;
        padding: 4px 0 0;
        border: 0;
        background-color: var(--surface);
        outline-offset: -2px;
        font-size: 11px;
        font-variant-numeric: tabular-nums;
      }
      button[aria-current] {
        background-color: var(--accent-soft);
        box-shadow: inset 0 0 0 1px var(--accent);
      }
      button.playing {
        box-shadow: inset 0 -3px 0 var(--accent);
      }
      .caption {
        display: flex;
        justify-content: space-between;
        padding: 0 1px;
      }
      @container (width < 380px) {
        p {
          font-size: 12px;
        }
      }
      @container (width < 290px) {
        p span {
          display: none;
        }
      }
      @container (width < 190px) {
        p {
          display: none;
        }
      }
      @media (max-width: 720px) {
        .caption {
          justify-content: center;
        }
        .caption .muted {
          display: none;
        }
      }
    `,
  ];

  /** Of a thumbnail, in CSS pixels. */
  @property({ type: Number }) side = 64;

  private async onKey(event: KeyboardEvent): Promise<void> {
    const id = KEYS[event.key];
    if (!id) return;
    event.preventDefault();
    await runCommand(this.editor, id);
    await this.renderRoot.querySelector<SortableList>('jaggies-sortable-list')?.focusCurrent();
  }

  private frame(picture: Picture, index: number, current: boolean, playing: boolean): TemplateResult {
    const { editor, side } = this;
    const { id, ms } = picture.frames[index];
    const choose = (): Promise<void> => perform(editor, () => chooseFrame(editor, id));
    const showMenu = (event: MouseEvent): void => {
      void choose();
      showContextMenu(editor, 'Frame', event);
    };
    return html`<button
      class="choice ${playing ? 'playing' : ''}"
      tabindex=${current ? 0 : -1}
      aria-label="Frame ${index + 1}, ${ms} ms"
      aria-current=${current || nothing}
      title="${ms} ms · Drag to reorder"
      @click=${choose}
      @contextmenu=${showMenu}
      @keydown=${this.onKey}
    >
      <jaggies-thumbnail
        .style=${`width: ${side}px; height: ${side}px`}
        .side=${side}
        .size=${picture}
        .stack=${guard([picture], () => stackOf(picture, id))}
      ></jaggies-thumbnail>
      <span class="caption" aria-hidden="true"><b>${index + 1}</b> <span class="muted">${ms} ms</span></span>
    </button>`;
  }

  protected override render(): TemplateResult {
    const { editor } = this;
    const { picture } = headOf(editor);
    const { frames } = picture;
    const [current, playing] = [frameIndex(editor), playingFrame(editor).value];
    const model: ListModel = {
      count: frames.length,
      current,
      flow: 'across',
      perLine: 1,
      pitch: this.side + 10,
      key: (index) => frames[index].id,
      item: (index) => this.frame(picture, index, index === current, index === playing),
      choose: (index) => perform(editor, () => chooseFrame(editor, frames[index].id)),
      move: (from, to) => perform(editor, () => placeFrame(editor, frames[from].id, to)),
    };
    const hint = html`<p class="muted" .style=${`margin-left: ${model.pitch + 12}px`}>
      <span>To animate, add a frame or duplicate this one.</span> ${examplesButton(editor)}
    </p>`;
    return html`<jaggies-sortable-list label="Frames in order" .model=${model}></jaggies-sortable-list>
      ${frames.length === 1 ? hint : nothing}`;
  }
}
