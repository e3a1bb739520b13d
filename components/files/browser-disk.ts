import type { Disk } from '../../src/editor/files/disk.js';
import { storedLinks } from '../../src/storage/file-links.js';
import { choosePlace, handles } from './file-handles.js';
import { QuestionDialog } from './question-dialog.js';

export const browserDisk: Disk = {
  ...storedLinks(),
  handleOf: (file) => handles.get(file),
  choosePlace,
  ask: (editor, question) => Object.assign(new QuestionDialog(), { question }).show(editor),
};
