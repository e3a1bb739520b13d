import { batch, computed } from '@preact/signals-core';
import { newPicture } from '../../src/document/picture.js';
import { headOf } from '../../src/editor/core/actions.js';
import type { Editor } from '../../src/editor/core/editor.js';
import { messageOf } from '../../src/editor/core/notices.js';
import { firstEntry, type JournalEntry } from '../../src/history/journal.js';
import { isLabQuery, labQuery, labShown } from '../base/lab-place.js';

/** What an address asks for: `?new=64x64` a new picture, `?picture=…` a stored one. */
export function requestedPicture(search: string): { wanted?: string | JournalEntry; problem?: string } {
  const query = new URLSearchParams(search);
  const size = query.get('new');
  if (size === null) return { wanted: query.get('picture') ?? (history.state as string | null) ?? undefined };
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

/** Browsers refuse a page that rewrites its address many times a second, as dragging in the Lab would. */
const REWRITE_MS = 350;

/** Each entry's state is the open picture's id, which the Lab's address leaves out. */
function addressWriter(editor: Editor): (query: string) => void {
  let waiting: string | undefined;
  let resting = false;
  const write = (query: string): void => {
    const { id } = editor.document.peek();
    const unwritten = waiting;
    waiting = undefined;
    // Going between the picture and the Lab is a step that Back undoes, to the Lab as it was left.
    if (isLabQuery(query) !== isLabQuery(location.search)) {
      if (unwritten) history.replaceState(id, '', unwritten);
      return history.pushState(id, '', query);
    }
    if (!isLabQuery(query)) return history.replaceState(id, '', query);
    if (resting) return void (waiting = query);
    history.replaceState(id, '', query);
    resting = true;
    setTimeout(() => {
      resting = false;
      if (waiting) write(waiting);
    }, REWRITE_MS);
  };
  return write;
}

/** Keeps the address and the title those of the open picture or the Lab, so a reload reopens it. */
export function followAddress(editor: Editor): void {
  const pictureQuery = computed(() => `?picture=${editor.document.value.id}`);
  const write = addressWriter(editor);
  const query = computed(() => (labShown.value ? labQuery.value : pictureQuery.value));
  query.subscribe(write);
  computed(() => (labShown.value ? 'Lab' : headOf(editor).name)).subscribe(
    (name) => (document.title = `${name} – Jaggies`),
  );
  addEventListener('popstate', () =>
    batch(() => {
      labShown.value = isLabQuery(location.search);
      if (labShown.value) labQuery.value = location.search;
    }),
  );
}
