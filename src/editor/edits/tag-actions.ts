import { batch } from '@preact/signals-core';
import { nextId } from '../../document/lists.js';
import type { Tag } from '../../document/structure.js';
import { addTag, alterTag, removeTag } from '../../document/frames/tags.js';
import { chooseRange } from '../core/chosen-range.js';
import type { Editor } from '../core/editor.js';
import { transact } from '../core/transact.js';
import { favouredTagId } from '../view/current-tag.js';
import { chosenSpan, framesOf } from './frame-actions.js';

export const tagChosenFrames = (editor: Editor): Promise<void> =>
  transact(editor, 'Add tag', ({ picture }) => {
    const { from, to } = chosenSpan(editor);
    return {
      picture: addTag(picture, from, to),
      after: () => (favouredTagId(editor).value = nextId(picture)),
    };
  });

/** Chooses its frames, and makes it the current tag. */
export function chooseTag(editor: Editor, { id, from, to }: Tag): void {
  const frames = framesOf(editor).slice(from, to + 1);
  batch(() => {
    chooseRange(editor, { frameIds: frames.map((frame) => frame.id) });
    favouredTagId(editor).value = id;
  });
}

export const changeTag = (editor: Editor, { id, name }: Tag, altered: Partial<Tag>): Promise<void> =>
  transact(editor, `Change tag “${name}”`, ({ picture }) => alterTag(picture, id, altered));

export const deleteTag = (editor: Editor, { id, name }: Tag): Promise<void> =>
  transact(editor, `Delete tag “${name}”`, ({ picture }) => removeTag(picture, id));
