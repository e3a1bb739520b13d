import type { Command } from '../core/editor.js';
import { currentReference, fitReference, sendReference } from '../edits/reference-actions.js';

const onReference = (id: string, label: string, run: Command['run']): Command => ({
  id,
  label,
  enabled: (editor) => currentReference(editor) !== undefined,
  run,
});

export const referenceCommands: readonly Command[] = [
  onReference('fit-reference', 'Fit reference to the canvas', fitReference),
  onReference('reference-above', 'Put reference above the picture', (editor) =>
    sendReference(editor, 'above'),
  ),
  onReference('reference-below', 'Put reference below the picture', (editor) =>
    sendReference(editor, 'below'),
  ),
];
