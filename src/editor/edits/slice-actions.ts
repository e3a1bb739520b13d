import { effect, signal } from '@preact/signals-core';
import { nextId } from '../../document/lists.js';
import { removeSlice, replaceSlice } from '../../document/slices.js';
import type { Slice } from '../../document/structure.js';
import { pressedSlice, sliceTool, slicesInFrame, type PlacedSlice } from '../../tools/slice-tool.js';
import { headOf } from '../core/actions.js';
import { field, preference, type Editor } from '../core/editor.js';
import { transact } from '../core/transact.js';
import { activeStroke, toolInUse } from '../drawing/gesture.js';

export const showSlices = preference('slices', true);

/** That of the slice last pressed, made or picked from the list. */
export const chosenSliceId = field((editor) => {
  const id = signal<number | undefined>(undefined);
  effect(() => {
    const stroke = toolInUse(editor)?.tool === sliceTool && activeStroke(editor);
    if (stroke) id.value = pressedSlice(headOf(editor), stroke)?.slice.id ?? nextId(headOf(editor).picture);
  });
  return id;
});

/** The chosen slice if it is in the current frame, or else the newest that is. */
export function currentSlice(editor: Editor): PlacedSlice | undefined {
  const [placed, id] = [slicesInFrame(headOf(editor)), chosenSliceId(editor).value];
  return placed.find(({ slice }) => slice.id === id) ?? placed.at(-1);
}

export const changeSlice = (editor: Editor, slice: Slice): Promise<void> =>
  transact(editor, `Change slice “${slice.name}”`, ({ picture }) => replaceSlice(picture, slice));

export const deleteSlice = (editor: Editor, { id, name }: Slice): Promise<void> =>
  transact(editor, `Delete slice “${name}”`, ({ picture }) => removeSlice(picture, id));
