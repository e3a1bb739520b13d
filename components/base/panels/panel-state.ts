import { signal } from '@preact/signals-core';
import { field, preference, type Command, type Editor } from '../../../src/editor/core/editor.js';
import { onItsSide, onPhone } from '../window-shape.js';

/** Only the picture and the tool's options show. It is not remembered, so that no visit starts without tools. */
export const panelsHidden = field(() => signal(false));

/** On a phone the sidebar shows only when asked for. */
export const sheetOpen = field(() => signal(false));

const timelineFolded = preference('timeline-folded', false);
const timelineFoldedSideways = preference('timeline-folded-sideways', true);

const foldedChoice = (editor: Editor): ReturnType<typeof timelineFolded> =>
  (onItsSide.value ? timelineFoldedSideways : timelineFolded)(editor);

/** Whether the layers and frames show under the timeline's buttons. On a phone they take turns with the sidebar. */
export const showsTimelineGrid = (editor: Editor): boolean =>
  !foldedChoice(editor).value && !(onPhone.value && sheetOpen(editor).value);

export const panelCommands: readonly Command[] = [
  {
    id: 'hide-panels',
    label: 'Hide panels',
    keys: ['\\', 'Mod+F'],
    menu: ['View', 'panels'],
    checked: (editor) => panelsHidden(editor).value,
    run(editor) {
      panelsHidden(editor).value = !panelsHidden(editor).value;
    },
  },
  {
    id: 'fold-timeline',
    label: 'Fold or unfold the timeline',
    run(editor) {
      const folds = showsTimelineGrid(editor);
      foldedChoice(editor).value = folds;
      if (!folds) sheetOpen(editor).value = false;
    },
  },
];
