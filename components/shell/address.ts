import { computed } from '@preact/signals-core';
import { newPicture } from '../../src/document/picture.js';
import { headOf } from '../../src/editor/actions.js';
import type { Editor } from '../../src/editor/editor.js';
import { messageOf } from '../../src/editor/notices.js';
import { firstEntry, type JournalEntry } from '../../src/history/journal.js';

/** What an address asks for: `?new=64x64` a new picture, `?picture=…` a stored one. */
export function requestedPicture(search: string): { wanted?: string | JournalEntry; problem?: string } {
  const query = new URLSearchParams(search);
  const size = query.get('new');
  if (size === null) return { wanted: query.get('picture') ?? undefined };
  const sides = /^(\d+)[x×](\d+)$/i.exec(size);
  if (!sides) return { problem: `The link asks for the size “${size}”. Write it as 64x64.` };
  try {
    return {
      wanted: firstEntry('Untitled', newPicture({ width: Number(sides[1]), height: Number(sides[2]) })),
    };
  } catch (error) {
    return { problem: messageOf(error) };
  }
}

/** Keeps the address and the title those of the open picture, so a reload reopens it. */
export function followAddress(editor: Editor): void {
  editor.document.subscribe(({ id }) => history.replaceState(null, '', `?picture=${id}`));
  computed(() => headOf(editor).name).subscribe((name) => (document.title = `${name} – Jaggies`));
}
