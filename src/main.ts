import { followAddress, requestedPicture } from '../components/shell/address.js';
import { tokens } from '../components/base/tokens.js';
import { listenForFiles } from '../components/files/incoming-files.js';
import { listenToClipboard } from '../components/selection/clipboard.js';
import { pageCommands } from '../components/page-commands.js';
import { guardWork } from '../components/pictures/guard-work.js';
import { JaggiesApp } from '../components/shell/app.js';
import { keepOffline } from '../components/shell/offline.js';
import { listenForShortcuts } from '../components/shell/shortcuts.js';
import { followTheme } from '../components/shell/theme.js';
import { commandTable } from './editor/command-table.js';
import { createEditor } from './editor/editor.js';
import { notify } from './editor/notices.js';
import { openDatabase } from './storage/database.js';
import { openLibrary } from './storage/stored-library.js';
import { loadPreferences } from './storage/stored-preferences.js';

async function start(): Promise<void> {
  if (tokens.styleSheet) document.adoptedStyleSheets = [tokens.styleSheet];
  const database = openDatabase();
  const preferences = await loadPreferences(database);
  const request = requestedPicture(location.search);
  const { library, problem = request.problem } = await openLibrary(database, preferences, request.wanted);
  const editor = createEditor(library, preferences, commandTable(pageCommands));
  if (problem) notify(editor, problem, 'error');
  followAddress(editor);
  followTheme(editor);
  guardWork(editor, window);
  keepOffline(editor);
  listenForShortcuts(editor, window);
  listenForFiles(editor, window);
  listenToClipboard(editor, window);
  document.body.append(Object.assign(new JaggiesApp(), { editor }));
}

void start();
