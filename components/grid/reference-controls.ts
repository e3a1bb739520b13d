import { nothing } from 'lit';
import { perform } from '../../src/editor/core/actions.js';
import type { Command, Editor } from '../../src/editor/core/editor.js';
import { currentTool } from '../../src/editor/drawing/tool-settings.js';
import { currentReference } from '../../src/editor/edits/reference-actions.js';
import { moveTool } from '../../src/tools/selection-tools.js';
import type { BarControl } from '../base/bar-control.js';
import { onDemand } from '../base/on-demand.js';
import type { Overlay } from '../canvas/overlay.js';
import { browserHost } from '../files/browser-host.js';
import { pickFiles } from '../files/file-commands.js';

export const referenceFileCommands: readonly Command[] = [
  {
    id: 'add-reference',
    label: 'Add reference layer…',
    menu: ['Layer', 'add'],
    run: pickFiles(false, (editor, [file]) =>
      perform(editor, async () =>
        (await import('../../src/editor/files/open-reference.js')).openReference(editor, browserHost, file),
      ),
    ),
  },
];

const placing = onDemand(() => import('./reference-placing.js'));

const isPlacing = (editor: Editor): boolean =>
  currentTool(editor) === moveTool && currentReference(editor) !== undefined;

export const referenceControls: BarControl = {
  place: 'options',
  shown: isPlacing,
  content: (editor) => placing()?.referenceFields(editor),
};

export const referenceOverlay: Overlay = (editor, unit) =>
  isPlacing(editor) ? placing()?.referenceHandles(editor, unit) : nothing;
