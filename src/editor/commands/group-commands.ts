import { ancestorsOf } from '../../document/layers/layer-tree.js';
import { groupItems, ungroup, withBackground } from '../../document/layers/layers.js';
import { nextId } from '../../document/lists.js';
import type { Group } from '../../document/structure.js';
import { headOf } from '../core/actions.js';
import { chooseRange, chosenItemIds, currentItem } from '../core/chosen-range.js';
import type { Command, Editor } from '../core/editor.js';
import { Refusal } from '../core/refusal.js';
import { transact } from '../core/transact.js';
import { checkUnlocked } from '../edits/cel-actions.js';
import { currentLayer, itemsText, toggleFolded } from '../edits/layer-actions.js';

/** The chosen group, or else the one that the current layer is in. */
function currentGroup(editor: Editor): Group | undefined {
  const [{ picture }, item] = [headOf(editor), currentItem(editor)];
  return picture.groups?.find((group) => group === item) ?? ancestorsOf(picture, item)[0];
}

const onGroup = (act: (editor: Editor, group: Group) => Promise<void>): Pick<Command, 'enabled' | 'run'> => ({
  enabled: (editor) => currentGroup(editor) !== undefined,
  run(editor) {
    const group = currentGroup(editor);
    return group && act(editor, group);
  },
});

function toggleBackground(editor: Editor): Promise<void> {
  const layer = currentLayer(editor);
  const label = `Make “${layer.name}” ${layer.background ? 'an ordinary layer' : 'the background'}`;
  return transact(editor, label, ({ picture }) => {
    checkUnlocked(picture, [layer]);
    if (layer.background) return withBackground(picture);
    const [{ name, background }] = picture.layers;
    if (background) throw new Refusal(`“${name}” is the background already, and a picture has only one.`);
    return withBackground(picture, layer);
  });
}

export const groupCommands: readonly Command[] = [
  {
    id: 'group-layers',
    label: 'Group layers',
    keys: ['Mod+G'],
    menu: ['Layer', 'groups'],
    enabled(editor) {
      const [{ id, background }] = headOf(editor).picture.layers;
      return !background || !chosenItemIds(editor).includes(id);
    },
    run: (editor) =>
      transact(editor, `Group ${itemsText(editor)}`, ({ picture }) => ({
        picture: groupItems(picture, chosenItemIds(editor)),
        after: () => chooseRange(editor, { itemIds: [nextId(picture)] }),
      })),
  },
  {
    id: 'ungroup',
    label: 'Ungroup',
    keys: ['Mod+Shift+G'],
    menu: ['Layer', 'groups'],
    ...onGroup((editor, { id, name }) =>
      transact(editor, `Ungroup “${name}”`, ({ picture }) => ungroup(picture, id)),
    ),
  },
  {
    id: 'fold-group',
    label: 'Fold group',
    keys: ['Shift+E'],
    menu: ['Layer', 'groups'],
    checked: (editor) => currentGroup(editor)?.folded === true,
    ...onGroup(toggleFolded),
  },
  {
    id: 'background-layer',
    label: 'Background layer',
    menu: ['Layer', 'state'],
    enabled: (editor) => currentItem(editor) === currentLayer(editor) && !currentLayer(editor).kind,
    checked: (editor) => currentLayer(editor).background === true,
    run: toggleBackground,
  },
];
