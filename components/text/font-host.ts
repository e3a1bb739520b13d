import type { Editor } from '../../src/editor/core/editor.js';
import { fontHost, type FontStore } from '../../src/editor/drawing/fonts.js';

/** Lets the editor load fonts. The reader and the bundled files load on first use. */
export function offerFonts(editor: Editor, store: FontStore): void {
  fontHost(editor).current = {
    store,
    bundled: async (name) => (await import('./font-files.js')).bundledFont(name),
    parse: async (file) => (await import('./font-files.js')).parseFont(file),
  };
}
