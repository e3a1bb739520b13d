import { signal } from '@preact/signals-core';
import { field, type Editor } from './editor.js';

export interface Notice {
  readonly text: string;
  /** A warning, for what was done but not in full, and an error stay until they are dismissed. */
  readonly tone: 'info' | 'warning' | 'error';
}

export const notice = field(() => signal<Notice | undefined>(undefined));

export function notify(editor: Editor, text: string, tone: Notice['tone'] = 'info'): void {
  notice(editor).value = { text, tone };
}

/** How Chromium, Firefox and Safari say that an `import()` failed. They do not try it again until a reload. */
const NOT_LOADED = /dynamically imported module|module script failed/;

export function messageOf(error: unknown): string {
  const message = error instanceof Error ? error.message || error.name : String(error);
  return error instanceof TypeError && NOT_LOADED.test(message)
    ? 'This part of Jaggies could not be loaded. Check the connection, and reload once the picture is saved.'
    : message;
}
