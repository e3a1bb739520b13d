import { perform } from '../../src/editor/core/actions.js';
import type { Command } from '../../src/editor/core/editor.js';
import { notify } from '../../src/editor/core/notices.js';
import { openDialog } from '../base/dialogs/open-dialog.js';
import { browserHost } from '../files/browser-host.js';
import { chooseBackup } from './choose-backup.js';

const projectFiles = (): Promise<typeof import('../../src/editor/files/project-files.js')> =>
  import('../../src/editor/files/project-files.js');

export const pictureCommands: readonly Command[] = [
  {
    id: 'new',
    label: 'New picture…',
    keys: ['Mod+Alt+N'],
    menu: ['File', 'pictures'],
    run: openDialog(() => import('./new-dialog.js')),
  },
  {
    id: 'gallery',
    label: 'My pictures…',
    keys: ['Mod+Shift+O'],
    menu: ['File', 'pictures'],
    run: openDialog(() => import('./gallery-dialog.js')),
  },
  {
    id: 'rename',
    label: 'Rename picture…',
    keys: ['F2'],
    menu: ['File', 'pictures'],
    run: openDialog(() => import('./rename-dialog.js')),
  },
  {
    id: 'copy-picture',
    label: 'Make a copy',
    menu: ['File', 'pictures'],
    run: async (editor) => (await projectFiles()).openCopy(editor),
  },
  {
    id: 'save-project',
    label: 'Save a project file',
    keys: ['Mod+Shift+S'],
    menu: ['File', 'backup'],
    run: async (editor) => (await projectFiles()).downloadProject(editor, browserHost),
  },
  {
    id: 'back-up',
    label: 'Back up all pictures',
    menu: ['File', 'backup'],
    async run(editor) {
      const { backUp } = await import('../../src/editor/files/backups.js');
      const { text, tone } = await backUp(editor, browserHost);
      notify(editor, text, tone);
    },
  },
  {
    id: 'restore-backup',
    label: 'Restore a backup…',
    menu: ['File', 'backup'],
    run: (editor) =>
      chooseBackup((file) =>
        perform(editor, async () => (await projectFiles()).openProjectFile(editor, browserHost, file)),
      ),
  },
];
