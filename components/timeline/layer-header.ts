import { html, nothing, type TemplateResult } from 'lit';
import { guard } from 'lit/directives/guard.js';
import { ChevronDown, ChevronRight, Eye, EyeOff, Lock, LockOpen, type IconNode } from 'lucide';
import type { LayerRow } from '../../src/document/layers/layer-rows.js';
import type { TreeItem } from '../../src/document/structure.js';
import { headOf, perform } from '../../src/editor/core/actions.js';
import type { Editor } from '../../src/editor/core/editor.js';
import {
  blendName,
  LONGEST_NAME,
  percentOf,
  renameLayer,
  toggleFolded,
  toggleLocked,
  toggleSolo,
  toggleVisible,
} from '../../src/editor/edits/layer-actions.js';
import { celStack } from '../../src/render/stack.js';
import { icon } from '../base/icon.js';
import '../base/thumbnail.js';
import { layerKinds } from './layer-kinds.js';
import { INDENT, type Look } from './layout.js';

/** Deeper groups are indented no further, so that their names can still be read. */
const DEEPEST_INDENT = 5;

/** How a layer blends, where that is not the usual way. */
const blendingOf = ({ blend, opacity }: TreeItem): string =>
  [blend !== 'normal' && blendName(blend), opacity < 255 && `${percentOf(opacity)} %`]
    .filter(Boolean)
    .join(' ');

/** The field in which a name is typed. `done` is told whether a key ended that. */
export function nameField(editor: Editor, item: TreeItem, done: (byKey: boolean) => void): TemplateResult {
  const rename = ({ target }: Event): void => {
    const { value } = target as HTMLInputElement;
    done(false);
    void perform(editor, () => renameLayer(editor, item, value));
  };
  const onKey = (event: KeyboardEvent): void => {
    if (event.isComposing || (event.key !== 'Enter' && event.key !== 'Escape')) return;
    event.preventDefault();
    if (event.key === 'Escape') (event.target as HTMLInputElement).value = item.name;
    done(true);
  };
  return html`<input
    class="wide own"
    aria-label="Layer name"
    maxlength=${LONGEST_NAME}
    .value=${item.name}
    @blur=${rename}
    @keydown=${onKey}
  />`;
}

function nameButton(editor: Editor, row: LayerRow, { isCurrent, isPictured }: Look): TemplateResult {
  const { picture, focus } = headOf(editor);
  const { id, name } = row.item;
  const kind = layerKinds.find(({ is }) => is(row));
  const blending = blendingOf(row.item);
  const look = kind
    ? icon(kind.icon)
    : !isPictured
      ? nothing
      : html`<jaggies-thumbnail
          .side=${20}
          .size=${picture}
          .stack=${guard([picture, focus.frameId], () => celStack(picture, { ...focus, layerId: id }))}
        ></jaggies-thumbnail>`;
  return html`<button
    class="quiet wide name"
    tabindex="-1"
    aria-label=${blending ? `${name} ${blending}` : name}
    aria-current=${isCurrent || nothing}
    title=${[name, kind?.name, blending, 'Double-click to rename, drag to reorder'].filter(Boolean).join(' · ')}
  >
    <span class="look">${look}</span><span class="ellipsis">${name}</span>
    ${blending ? html`<small class="ellipsis muted">${blending}</small>` : nothing}
  </button>`;
}

/** A row's eye, lock, fold and name. `field` takes the name's place while that is typed. */
export function layerHeader(
  editor: Editor,
  row: LayerRow,
  look: Look,
  field?: TemplateResult,
): TemplateResult {
  const { item } = row;
  const flag = (
    verb: string,
    on: boolean,
    picture: IconNode,
    act: (event: MouseEvent) => Promise<void>,
    hint = '',
  ): TemplateResult =>
    html`<button
      class="icon own ${on ? 'on' : ''}"
      tabindex=${look.isCurrent ? 0 : -1}
      aria-label="${verb} ${item.name}"
      title=${verb + hint}
      @click=${(event: MouseEvent) => perform(editor, () => act(event))}
    >
      ${icon(picture)}
    </button>`;
  const eye = flag(
    item.visible ? 'Hide' : 'Show',
    !item.visible,
    item.visible ? Eye : EyeOff,
    ({ altKey }) => (altKey ? toggleSolo : toggleVisible)(editor, item),
    ' · Alt+click: show only this layer',
  );
  const lock = flag(item.locked ? 'Unlock' : 'Lock', item.locked, item.locked ? Lock : LockOpen, () =>
    toggleLocked(editor, item),
  );
  const folded = row.children && row.item.folded;
  const fold = row.children
    ? flag(folded ? 'Unfold' : 'Fold', true, folded ? ChevronRight : ChevronDown, () =>
        toggleFolded(editor, item),
      )
    : nothing;
  return html`<span .style=${`flex: none; width: ${Math.min(row.depth, DEEPEST_INDENT) * INDENT}px`}></span>
    ${fold}${field ?? nameButton(editor, row, look)}${lock}${eye}`;
}
