import { computed, signal } from '@preact/signals-core';
import { indexOfId } from '../../document/lists.js';
import type { Tag } from '../../document/structure.js';
import { holdsFrame, tagAt } from '../../document/frames/tags.js';
import { headOf } from '../core/actions.js';
import { field, preference, type Editor } from '../core/editor.js';

/** The tag last chosen, which wins over others that hold the current frame too. */
export const favouredTagId = field(() => signal<number | undefined>(undefined));

export const keepToTag = preference('keep-to-tag', false);

const current = field((editor) =>
  computed(() => {
    const { picture, focus } = headOf(editor);
    const index = indexOfId(picture.frames, focus.frameId);
    const favoured = picture.tags?.find(({ id }) => id === favouredTagId(editor).value);
    return favoured && holdsFrame(favoured, index) ? favoured : tagAt(picture, index);
  }),
);

/** The tag that the current frame is in. */
export const currentTag = (editor: Editor): Tag | undefined => current(editor).value;

/** The tag that playing, the preview and the onion skin keep to, if they are asked to. */
export const keptTag = (editor: Editor): Tag | undefined =>
  keepToTag(editor).value ? currentTag(editor) : undefined;
