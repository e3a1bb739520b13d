import { isEnabled } from '../core/actions.js';
import type { Command, Editor } from '../core/editor.js';
import { finishOpenShape, openShape, removeLastPoint } from '../drawing/pointing.js';
import { finishText, openDraft } from '../drawing/text-draft.js';

const enabled = (editor: Editor): boolean => openShape(editor) !== undefined;

/** The command, made to finish an open shape first, so that the shape is neither left out nor lost. */
export const afterOpenShape = (command: Command): Command => ({
  ...command,
  before(editor) {
    finishOpenShape(editor);
    command.before?.(editor);
  },
});

/** The command, made to skip the queue: by the time its turn came, the stroke under way might be another. */
export const onStroke = (command: Command): Command => ({
  ...command,
  atOnce(editor) {
    if (isEnabled(editor, command)) void command.run(editor);
    return true;
  },
});

export const openShapeCommands: readonly Command[] = [
  {
    id: 'finish-shape',
    label: 'Finish the shape',
    keys: ['Enter', 'Mod+Enter'],
    enabled,
    run: (editor: Editor) => (openDraft(editor) ? finishText(editor) : finishOpenShape(editor)),
  },
  { id: 'remove-point', label: 'Remove the last point', keys: ['Backspace'], enabled, run: removeLastPoint },
].map(onStroke);
