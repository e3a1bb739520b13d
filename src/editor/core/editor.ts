import { signal, type ReadonlySignal, type Signal } from '@preact/signals-core';
import type { PictureShelf } from './shelf.js';
import type { OpenDocument } from './open-document.js';
import { Queue } from './queue.js';

/** What every feature shares. A feature's own state is a `field` or a `preference`, declared beside its code. */
export interface Editor {
  readonly document: ReadonlySignal<OpenDocument>;
  readonly shelf: PictureShelf;
  readonly preferences: Preferences;
  readonly commands: readonly Command[];
  readonly queue: Queue;
}

export type MenuName = 'File' | 'Edit' | 'Select' | 'Image' | 'Layer' | 'Frame' | 'View' | 'Help';

/** One row of the table that feeds the menus, the shortcuts, the tooltips and the command palette. */
export interface Command {
  readonly id: string;
  readonly label: string;
  /** Chords such as `Mod+Shift+Z`, `F3` or `[`. Mod is Ctrl, or Cmd on a Mac. The first is the one shown. */
  readonly keys?: readonly string[];
  /** A rule separates a menu's groups. */
  readonly menu?: readonly [menu: MenuName, group: string];
  enabled?(editor: Editor): boolean;
  checked?(editor: Editor): boolean;
  /** Runs when the command is asked for, so that whatever it queues has its turn first. */
  before?(editor: Editor): void;
  /** Later commands wait for the promise, so it must not wait for the user. What it throws is shown as a notice. */
  run(editor: Editor): void | Promise<void>;
}

/** Values that outlast a visit. */
export interface Preferences {
  get(key: string): unknown;
  set(key: string, value: unknown): void;
}

export const createEditor = (
  shelf: PictureShelf,
  preferences: Preferences,
  commands: readonly Command[],
): Editor => ({
  document: shelf.document,
  shelf,
  preferences,
  commands,
  queue: new Queue(),
});

/** Declares state of which each editor has its own, made on first use. */
export function field<T>(create: (editor: Editor) => T): (editor: Editor) => T {
  const values = new WeakMap<Editor, T>();
  return (editor) => {
    if (!values.has(editor)) values.set(editor, create(editor));
    return values.get(editor) as T;
  };
}

/** Declares a signal that is remembered between visits. A stored value that `accepts` rejects is ignored. */
export function preference<T>(
  key: string,
  initial: T,
  accepts = (stored: unknown): boolean => stored !== null && typeof stored === typeof initial,
): (editor: Editor) => Signal<T> {
  return field(({ preferences }) => {
    const stored = preferences.get(key);
    const value = signal(accepts(stored) ? (stored as T) : initial);
    let last = value.peek();
    value.subscribe((current) => {
      if (current !== last) preferences.set(key, (last = current));
    });
    return value;
  });
}
