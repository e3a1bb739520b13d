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

export const messageOf = (error: unknown): string =>
  error instanceof Error ? error.message || error.name : String(error);
