import type { Command } from '../../src/editor/core/editor.js';
import { hasSelection } from '../../src/editor/edits/selection-edits.js';

export const loadClipboard = (): Promise<typeof import('./system-clipboard.js')> =>
  import('./system-clipboard.js');

const menu = ['Edit', 'clipboard'] as const;

export const clipboardCommands: readonly Command[] = [
  {
    id: 'cut',
    label: 'Cut',
    keys: ['Mod+X'],
    menu,
    enabled: hasSelection,
    run: async (editor) => (await loadClipboard()).cut(editor),
  },
  {
    id: 'copy',
    label: 'Copy',
    keys: ['Mod+C'],
    menu,
    run: async (editor) => (await loadClipboard()).copy(editor, { merged: false }),
  },
  {
    id: 'copy-merged',
    label: 'Copy all visible layers',
    keys: ['Mod+Shift+C'],
    menu,
    run: async (editor) => (await loadClipboard()).copy(editor, { merged: true }),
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
