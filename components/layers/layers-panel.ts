import { html, nothing, type TemplateResult } from 'lit';
import { customElement, query, state } from 'lit/decorators.js';
import { Copy, Eye, EyeOff, Lock, LockOpen, Plus, Trash2, type IconNode } from 'lucide';
import { indexOfId } from '../../src/document/lists.js';
import { celOf } from '../../src/document/picture.js';
import type { Layer } from '../../src/document/structure.js';
import { headOf, perform, runCommand } from '../../src/editor/core/actions.js';
import type { Editor } from '../../src/editor/core/editor.js';
import {
  blendName,
  chooseLayer,
  LONGEST_NAME,
  percentOf,
  placeLayer,
  renameLayer,
  toggleLocked,
  toggleSolo,
  toggleVisible,
} from '../../src/editor/edits/layer-actions.js';
import { menuGroups } from '../../src/editor/commands/menus.js';
import type { Snapshot } from '../../src/history/change.js';
import { commandButton } from '../base/command-button.js';
import { controls } from '../base/controls.js';
import { EditorElement } from '../base/editor-element.js';
import { icon } from '../base/icon.js';
import { menuButton, showContextMenu } from '../base/menu-button.js';
import '../base/sortable-list.js';
import type { ListModel, SortableList } from '../base/sortable-list.js';
import { sortableListStyles } from '../base/sortable-list-styles.js';
import '../base/thumbnail.js';
import type { SidebarPanel } from '../base/sidebar-panel.js';
import './layer-blending.js';
import { layersPanelStyles } from './layers-panel-styles.js';

const ROW_HEIGHT = 36;

/** The buttons beside the panel's heading. */
const layerActions = (editor: Editor): TemplateResult =>
  html`${commandButton(editor, 'add-layer', Plus)} ${commandButton(editor, 'duplicate-layer', Copy)}
  ${commandButton(editor, 'delete-layer', Trash2)}
  ${menuButton(editor, 'Layer commands', menuGroups(editor.commands, 'Layer'))}`;

/** How a layer blends, where that is not the usual way. */
const blendingOf = ({ blend, opacity }: Layer): string =>
  [blend !== 'normal' && blendName(blend), opacity < 255 && `${percentOf(opacity)} %`]
    .filter(Boolean)
    .join(' · ');

/** The layers, topmost first. */
@customElement('jaggies-layers-panel')
export class LayersPanel extends EditorElement {
  static override styles = [controls, sortableListStyles, layersPanelStyles];

  /** The id of the layer whose name is being typed. */
  @state() private renaming: number | undefined;
  /** Whether the focus goes back to the row afterwards. */
  private cameByKey = false;
  @query('jaggies-sortable-list') private list!: SortableList;

  private async startRenaming({ id }: Layer, byKey: boolean): Promise<void> {
    this.cameByKey = byKey;
    this.renaming = id;
    await this.updateComplete;
    await this.list.updateComplete;
    const input = this.list.querySelector('input');
    input?.focus();
    input?.select();
  }

  private nameField(layer: Layer): TemplateResult {
    const finish = ({ target }: Event): void => {
      if (this.renaming !== layer.id) return;
      const { value } = target as HTMLInputElement;
      this.renaming = undefined;
      void perform(this.editor, () => renameLayer(this.editor, layer, value));
    };
    const onKey = (event: KeyboardEvent): void => {
      if (event.isComposing || (event.key !== 'Enter' && event.key !== 'Escape')) return;
      event.preventDefault();
      if (event.key === 'Enter') finish(event);
      this.renaming = undefined;
      if (this.cameByKey) void this.list.focusCurrent();
    };
    return html`<input
      class="wide"
      aria-label="Layer name"
      maxlength=${LONGEST_NAME}
      .value=${layer.name}
      @blur=${finish}
      @keydown=${onKey}
    />`;
  }

  private async onKey(event: KeyboardEvent, layer: Layer): Promise<void> {
    if (event.key !== 'F2' && event.key !== 'Delete') return;
    event.preventDefault();
    if (event.key === 'F2') return this.startRenaming(layer, true);
    await runCommand(this.editor, 'delete-layer');
    await this.list.focusCurrent();
  }

  private row({ picture, focus }: Snapshot, layer: Layer): TemplateResult {
    const { editor } = this;
    const { id, name, visible, locked } = layer;
    const current = id === focus.layerId;
    const tabindex = current ? 0 : -1;
    const choose = (): Promise<void> => perform(editor, () => chooseLayer(editor, id));
    const flag = (
      label: string,
      hint: string,
      on: boolean,
      look: IconNode,
      act: (event: MouseEvent) => void,
    ): TemplateResult =>
      html`<button
        class="icon ${on ? 'on' : ''}"
        tabindex=${tabindex}
        aria-label="${label} ${name}"
        title=${label + hint}
        @click=${(event: MouseEvent) => perform(editor, () => act(event))}
      >
        ${icon(look)}
      </button>`;
    const showMenu = (event: MouseEvent): void => {
      if (this.renaming === id) return;
      void choose();
      showContextMenu(editor, 'Layer', event);
    };
    const shown = { surface: celOf(picture, { ...focus, layerId: id }), opacity: 255, blend: 'normal' };
    const choice = html`<button
      class="quiet wide choice"
      tabindex=${tabindex}
      aria-current=${current || nothing}
      title="${name} · Double-click to rename, drag to reorder"
      @click=${choose}
      @dblclick=${() => this.startRenaming(layer, false)}
      @keydown=${(event: KeyboardEvent) => this.onKey(event, layer)}
    >
      <jaggies-thumbnail .size=${picture} .stack=${[shown]}></jaggies-thumbnail>
      <span class="ellipsis">${name}<small class="ellipsis muted">${blendingOf(layer)}</small></span>
    </button>`;
    return html`<div
      class="layer ${current ? 'current' : ''} ${visible ? '' : 'hidden'}"
      @contextmenu=${showMenu}
    >
      ${this.renaming === id ? this.nameField(layer) : choice}
      ${flag(locked ? 'Unlock' : 'Lock', '', locked, locked ? Lock : LockOpen, () => toggleLocked(editor, layer))}
      ${flag(
        visible ? 'Hide' : 'Show',
        ' · Alt+click: show only this layer',
        !visible,
        visible ? Eye : EyeOff,
        ({ altKey }) => (altKey ? toggleSolo : toggleVisible)(editor, layer),
      )}
    </div>`;
  }

  protected override render(): TemplateResult {
    const { editor } = this;
    const head = headOf(editor);
    const layers = head.picture.layers.toReversed();
    const model: ListModel = {
      count: layers.length,
      current: indexOfId(layers, head.focus.layerId),
      flow: 'down',
      perLine: 1,
      pitch: ROW_HEIGHT,
      key: (index) => layers[index].id,
      item: (index) => this.row(head, layers[index]),
      choose: (index) => perform(editor, () => chooseLayer(editor, layers[index].id)),
      move: (from, to) => perform(editor, () => placeLayer(editor, layers[from], layers.length - 1 - to)),
    };
    return html`<jaggies-layer-blending .editor=${editor}></jaggies-layer-blending>
      <jaggies-sortable-list label="Layers, topmost first" .model=${model}></jaggies-sortable-list>`;
  }
}

export const layersPanel: SidebarPanel = {
  heading: 'Layers',
  place: 'lower',
  content: (editor) => html`<jaggies-layers-panel .editor=${editor}></jaggies-layers-panel>`,
  actions: layerActions,
};
