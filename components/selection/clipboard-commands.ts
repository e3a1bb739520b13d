import { headOf } from '../../src/editor/core/actions.js';
import type { Command } from '../../src/editor/core/editor.js';
import { notify } from '../../src/editor/core/notices.js';
import { paintRefusal } from '../../src/editor/drawing/paintable.js';
import { hasSelection } from '../../src/editor/edits/selection-edits.js';
import { hasSelectedShapes } from '../../src/editor/shapes/selected-shapes.js';
import { writeClipboard } from './browser-clipboard.js';
import type { Copied } from './system-clipboard.js';

export const loadClipboard = (): Promise<typeof import('./system-clipboard.js')> =>
  import('./system-clipboard.js');

/** Asks for the clipboard before anything is awaited. Later commands wait for the copy, but not for its PNG. */
async function offer(copying: Promise<Copied>): Promise<void> {
  const taken = writeClipboard(copying.then(({ png }) => png)).then(
    () => true,
    () => false,
  );
  void taken.then((await copying).offered);
}

const menu = ['Edit', 'clipboard'] as const;

export const clipboardCommands: readonly Command[] = [
  {
    id: 'cut',
    label: 'Cut',
    keys: ['Mod+X'],
    menu,
    enabled: (editor) => hasSelection(editor) || hasSelectedShapes(editor),
    run(editor) {
      const refusal = paintRefusal(headOf(editor));
      return refusal ? notify(editor, refusal) : offer(loadClipboard().then(({ cut }) => cut(editor)));
    },
  },
  {
    id: 'copy',
    label: 'Copy',
    keys: ['Mod+C'],
    menu,
    run: (editor) => offer(loadClipboard().then(({ copy }) => copy(editor, { merged: false }))),
  },
  {
    id: 'copy-merged',
    label: 'Copy all visible layers',
    keys: ['Mod+Shift+C'],
    menu,
    run: (editor) => offer(loadClipboard().then(({ copy }) => copy(editor, { merged: true }))),
  },
  {
    id: 'paste',
    label: 'Paste',
    keys: ['Mod+V'],
    menu,
    run: async (editor) => (await loadClipboard()).askAndPaste(editor, 'selection'),
  },
  {
    id: 'paste-as-layer',
    label: 'Paste as new layer',
    keys: ['Mod+Shift+V'],
    menu,
    run: async (editor) => (await loadClipboard()).askAndPaste(editor, 'layer'),
  },
  {
    id: 'paste-as-picture',
    label: 'Paste as new picture',
    menu,
    run: async (editor) => (await loadClipboard()).askAndPaste(editor, 'picture'),
  },
];
