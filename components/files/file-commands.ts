import { perform } from '../../src/editor/core/actions.js';
import type { Command, Editor } from '../../src/editor/core/editor.js';
import { openDialog } from '../base/dialogs/open-dialog.js';
import { browserHost } from './browser-host.js';
import { pickWithHandles } from './file-handles.js';
import { takeFiles } from './incoming-files.js';

/** A command's `run` that asks for files. Any file may be chosen, since its format is told from its content. */
export const pickFiles =
  (multiple: boolean, take: (editor: Editor, files: File[]) => unknown): Command['run'] =>
  (editor) => {
    const input = Object.assign(document.createElement('input'), { type: 'file', multiple, hidden: true });
    input.addEventListener('cancel', () => input.remove());
    input.addEventListener('change', () => {
      input.remove();
      if (input.files?.length) take(editor, [...input.files]);
    });
    // Safari sends no events to an input that is outside the page.
    document.body.append(input);
    input.click();
  };

const pickPictures = pickFiles(true, (editor, files) => takeFiles(editor, files, 'picture'));

/** Asks for files that can be saved back to, where the browser allows. The queue does not wait for the user. */
const openPictures: Command['run'] = (editor) =>
  void pickWithHandles().then((files) => {
    if (!files) return pickPictures(editor);
    if (files.length > 0) return takeFiles(editor, files, 'picture');
  });

const openExport = openDialog(() => import('./export-dialog.js'));

export const fileCommands: readonly Command[] = [
  {
    id: 'open',
    label: 'Open file…',
    keys: ['Mod+O'],
    menu: ['File', 'open'],
    run: openPictures,
  },
  {
    id: 'open-layer',
    label: 'Import as layer…',
    menu: ['File', 'open'],
    run: pickFiles(true, (editor, files) => takeFiles(editor, files, 'layer')),
  },
  {
    id: 'open-sheet',
    label: 'Import sprite sheet…',
    menu: ['File', 'open'],
    run: pickFiles(false, (editor, [file]) =>
      perform(editor, async () => (await import('./sprite-sheet-dialog.js')).openSpriteSheet(editor, file)),
    ),
  },
  {
    id: 'open-palette',
    label: 'Load palette…',
    menu: ['File', 'open'],
    run: pickFiles(false, (editor, files) => takeFiles(editor, files, 'palette')),
  },
  {
    id: 'save',
    label: 'Save to file',
    keys: ['Mod+S'],
    menu: ['File', 'export'],
    async run(editor) {
      const { browserDisk, saveToSource } = await import('./disk-actions.js');
      await saveToSource(editor, browserHost, browserDisk);
    },
  },
  {
    id: 'export',
    label: 'Export…',
    keys: ['Mod+E'],
    menu: ['File', 'export'],
    run: openExport,
  },
  {
    id: 'export-again',
    label: 'Export again',
    keys: ['Mod+Shift+X'],
    menu: ['File', 'export'],
    async run(editor) {
      const { browserDisk, exportAgain } = await import('./disk-actions.js');
      if (!(await exportAgain(editor, browserHost, browserDisk))) await openExport(editor);
    },
  },
  {
    id: 'export-palette',
    label: 'Save palette…',
    menu: ['File', 'export'],
    run: openDialog(async () => ({ default: (await import('./export-dialog.js')).PaletteExportDialog })),
  },
];
