import type { Command } from '../src/editor/editor.js';
import { fileCommands } from './files/file-commands.js';
import { pictureCommands } from './pictures/picture-commands.js';

/** The rows of the command table that need a page. Their dialogs load on first use. */
export const pageCommands: readonly Command[] = [...pictureCommands, ...fileCommands];
