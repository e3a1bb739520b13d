import { itemAround } from '../../document/lists.js';
import { linkedCelsIn } from '../../document/frames/range-edits.js';
import { framesIn } from '../../document/frames/range.js';
import type { Tag } from '../../document/structure.js';
import { headOf } from '../core/actions.js';
import { chooseRange, chosenFrameIds, chosenItemIds, hasRange, rangeInHand } from '../core/chosen-range.js';
import type { Command, Editor } from '../core/editor.js';
import { toolInUse } from '../drawing/gesture.js';
import { clearChosenCels, linkChosenCels, placeCels, unlinkChosenCels } from '../edits/cel-actions.js';
import { stepBy } from '../edits/choosing.js';
import { frameIndex } from '../edits/frame-actions.js';
import { hasSelection } from '../edits/selection-edits.js';
import { chooseTag, deleteTag, tagChosenFrames } from '../edits/tag-actions.js';
import { currentTag, keepToTag } from '../view/current-tag.js';

const WAYS = [
  { way: 'left', down: 0, across: -1 },
  { way: 'right', down: 0, across: 1 },
  { way: 'up', down: -1, across: 0 },
  { way: 'down', down: 1, across: 0 },
];

const rangeCommands: readonly Command[] = [
  {
    id: 'choose-whole-layers',
    label: 'Choose these layers in all frames',
    menu: ['Select', 'range'],
    run: (editor) => chooseRange(editor, { itemIds: chosenItemIds(editor) }),
  },
  {
    id: 'choose-whole-frames',
    label: 'Choose these frames in all layers',
    menu: ['Select', 'range'],
    run: (editor) => chooseRange(editor, { frameIds: chosenFrameIds(editor) }),
  },
  {
    id: 'choose-one-cel',
    label: 'Choose only the current cel',
    keys: ['Escape'],
    menu: ['Select', 'range'],
    enabled: (editor) => hasRange(editor) && !hasSelection(editor) && !toolInUse(editor),
    run: (editor) => chooseRange(editor),
  },
  ...WAYS.map(({ way, down, across }): Command => ({
    id: `extend-range-${way}`,
    label: `Extend the timeline’s range ${way}`,
    run: (editor) => stepBy(editor, down, across, true),
  })),
];

const celCommands: readonly Command[] = [
  {
    id: 'link-cels',
    label: 'Link cels',
    menu: ['Layer', 'cels'],
    enabled: (editor) => framesIn(headOf(editor).picture, rangeInHand(editor)).length > 1,
    run: linkChosenCels,
  },
  {
    id: 'unlink-cels',
    label: 'Unlink cels',
    menu: ['Layer', 'cels'],
    enabled: (editor) => linkedCelsIn(headOf(editor).picture, rangeInHand(editor)).length > 0,
    run: unlinkChosenCels,
  },
  { id: 'clear-cels', label: 'Clear cels', menu: ['Layer', 'cels'], run: clearChosenCels },
  ...WAYS.flatMap(({ way, down, across }) =>
    [false, true].map((copy): Command => ({
      id: `${copy ? 'copy' : 'move'}-cels-${way}`,
      label: `${copy ? 'Copy' : 'Move'} cels ${way}`,
      run: (editor) => placeCels(editor, { layers: -down, frames: across }, copy),
    })),
  ),
];

const tagsOf = (editor: Editor): readonly Tag[] => headOf(editor).picture.tags ?? [];

const tagCommands: readonly Command[] = [
  { id: 'add-tag', label: 'Add tag', keys: ['Alt+T'], menu: ['Frame', 'tags'], run: tagChosenFrames },
  {
    id: 'delete-tag',
    label: 'Delete tag',
    menu: ['Frame', 'tags'],
    enabled: (editor) => currentTag(editor) !== undefined,
    run(editor) {
      const tag = currentTag(editor);
      return tag && deleteTag(editor, tag);
    },
  },
  {
    id: 'next-tag',
    label: 'Go to the next tag',
    keys: ['Alt+Shift+T'],
    enabled: (editor) => tagsOf(editor).length > 0,
    run(editor) {
      const [tags, current] = [tagsOf(editor).toSorted((a, b) => a.from - b.from), currentTag(editor)];
      const next = current
        ? tags.indexOf(current) + 1
        : tags.findIndex(({ from }) => from > frameIndex(editor));
      chooseTag(editor, itemAround(tags, Math.max(0, next)));
    },
  },
  {
    id: 'keep-to-tag',
    label: 'Keep to the current tag',
    menu: ['Frame', 'tags'],
    checked: (editor) => keepToTag(editor).value,
    run: (editor) => void (keepToTag(editor).value = !keepToTag(editor).value),
  },
];

export const timelineCommands: readonly Command[] = [...rangeCommands, ...celCommands, ...tagCommands];
