import { effect, signal } from '@preact/signals-core';
import { field, type Editor } from './editor.js';

/** A way on, which a notice shows as a button. */
export interface Offer {
  readonly label: string;
  run(): void | Promise<void>;
}

export interface Notice {
  readonly text: string;
  /** A warning, for what was done but not in full, and an error stay until they are dismissed. */
  readonly tone: 'info' | 'warning' | 'error';
  readonly offers?: readonly Offer[];
}

export const notice = field(() => signal<Notice | undefined>(undefined));

export function notify(editor: Editor, text: string, tone: Notice['tone'] = 'info'): void {
  notice(editor).value = { text, tone };
}

/** A notice with ways on. It stays until one is taken, or the picture or the current cel changes. */
export function offer(editor: Editor, text: string, offers: readonly Offer[]): void {
  const shown: Notice = { text, tone: 'info', offers };
  const head = editor.document.peek().head.peek();
  notice(editor).value = shown;
  effect(function (this: { dispose(): void }) {
    const isShown = notice(editor).value === shown;
    if (isShown && editor.document.value.head.value === head) return;
    this.dispose();
    if (isShown) notice(editor).value = undefined;
  });
}

/** How Chromium, Firefox and Safari say that an `import()` failed. They do not try it again until a reload. */
const NOT_LOADED = /dynamically imported module|module script failed/;

export function messageOf(error: unknown): string {
  const message = error instanceof Error ? error.message || error.name : String(error);
  return error instanceof TypeError && NOT_LOADED.test(message)
    ? 'This part of Jaggies could not be loaded. Check the connection, and reload once the picture is saved.'
    : message;
}
