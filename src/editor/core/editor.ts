import { signal, type ReadonlySignal, type Signal } from '@preact/signals-core';
import type { PictureShelf } from './shelf.js';
import type { OpenDocument } from './open-document.js';
import { isChangedKeys, type ChangedKeys } from '../../formats/project/changed-keys.js';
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
  /** In an editor's table `keys` are as the user has changed them, and these are as they came. */
  readonly defaultKeys?: readonly string[];
  /** A rule separates a menu's groups. */
  readonly menu?: readonly [menu: MenuName, group: string];
  enabled?(editor: Editor): boolean;
  checked?(editor: Editor): boolean;
  /** Runs when the command is asked for, so that whatever it queues has its turn first. */
  before?(editor: Editor): void;
  /** Acts on the stroke under way when the command is asked for. If it says true, that was all, and nothing is queued. */
  atOnce?(editor: Editor): boolean;
  /** Later commands wait for the promise, so it must not wait for the user. What it throws is shown as a notice. */
  run(editor: Editor): void | Promise<void>;
}

/** Values that outlast a visit. */
export interface Preferences {
  get(key: string): unknown;
  set(key: string, value: unknown): void;
}

export function createEditor(
  shelf: PictureShelf,
  preferences: Preferences,
  table: readonly Command[],
): Editor {
  const commands = table.map((command): Command => ({
    ...command,
    defaultKeys: command.keys ?? [],
    get keys() {
      return changedKeys(editor).value[command.id] ?? command.keys;
    },
  }));
  const editor: Editor = { document: shelf.document, shelf, preferences, commands, queue: new Queue() };
  return editor;
}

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

export const changedKeys = preference<ChangedKeys>('keys', {}, isChangedKeys);
