import type { Head } from '../../history/journal.js';
import type { Command, Editor } from './editor.js';
import { messageOf, notify } from './notices.js';
import { Cancelled } from './progress.js';
import { FINISHED } from './queue.js';

/** Where the open document stands. */
export const headOf = (editor: Editor): Head => editor.document.value.head.value;

/** Names the open picture at its present size, for what holds only as long as both do. */
export function pictureKey(editor: Editor): string {
  const { width, height } = headOf(editor).picture;
  return `${editor.document.value.id} ${width} ${height}`;
}

/** Runs `task` after all that was asked before it. What it throws becomes a notice. */
export const perform = (editor: Editor, task: () => void | Promise<void>): Promise<void> =>
  editor.queue.run(task, (error) =>
    notify(editor, messageOf(error), error instanceof Cancelled ? 'info' : 'error'),
  );

export function findCommand(editor: Editor, id: string): Command {
  const command = editor.commands.find((candidate) => candidate.id === id);
  if (!command) throw new RangeError(`Unknown command "${id}"`);
  return command;
}

export const isEnabled = (editor: Editor, command: Command): boolean => command.enabled?.(editor) ?? true;

/** Whether the command is enabled is decided when its turn comes. */
export function runCommand(editor: Editor, id: string): Promise<void> {
  const command = findCommand(editor, id);
  if (command.atOnce?.(editor)) return FINISHED;
  command.before?.(editor);
  return perform(editor, () => (isEnabled(editor, command) ? command.run(editor) : undefined));
}
