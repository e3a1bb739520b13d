import { followAddress, requestedPicture } from '../components/shell/address.js';
import { tokens } from '../components/base/tokens.js';
import { followCheckerboard } from '../components/canvas/checkerboard.js';
import { listenForFiles } from '../components/files/incoming-files.js';
import { listenToClipboard } from '../components/selection/clipboard.js';
import { pageCommands } from '../components/tables/commands.js';
import { guardWork } from '../components/pictures/guard-work.js';
import { waitForStorage } from '../components/pictures/storage-wait.js';
import { JaggiesApp } from '../components/shell/app.js';
import { keepOffline } from '../components/offline/offline.js';
import { listenForShortcuts } from '../components/shell/shortcuts.js';
import { followTheme } from '../components/base/theme.js';
import { offerFonts } from '../components/text/font-host.js';
import { commandTable } from './editor/commands/command-table.js';
import { createEditor } from './editor/core/editor.js';
import { notify } from './editor/core/notices.js';
import { openDatabase } from './storage/database.js';
import { storedFonts } from './storage/stored-fonts.js';
import { openShelf } from './storage/stored-shelf.js';
import { loadPreferences } from './storage/stored-preferences.js';

async function start(): Promise<void> {
  if (tokens.styleSheet) document.adoptedStyleSheets = [tokens.styleSheet];
  const database = openDatabase();
  const request = requestedPicture(location.search);
  const wait = waitForStorage();
  // A new picture needs nothing that is stored.
  const preferences = await loadPreferences(
    database,
    typeof request.wanted === 'object' ? wait.long : undefined,
  );
  const { shelf, problem = request.problem } = await openShelf(database, preferences, request.wanted);
  wait.end();
  const editor = createEditor(shelf, preferences, commandTable(pageCommands));
  if (problem) notify(editor, problem, 'error');
  followAddress(editor);
  followTheme(editor);
  followCheckerboard(editor);
  guardWork(editor, window);
  keepOffline(editor);
  offerFonts(editor, storedFonts(database));
  listenForShortcuts(editor, window);
  listenForFiles(editor, window);
  listenToClipboard(editor, window);
  document.body.append(Object.assign(new JaggiesApp(), { editor }));
}

void start();
