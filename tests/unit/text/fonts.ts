import { readdirSync, readFileSync } from 'node:fs';
import { fontHost } from '../../../src/editor/drawing/fonts.js';
import { readFont } from '../../../src/formats/font/read.js';
import { pixelFont } from '../../../src/text/font.js';

/** The files of a bundled font, the Latin one first. */
export function filesOf(name: string): string[] {
  const folder = `node_modules/@fontsource/${name.toLowerCase().replaceAll(' ', '-')}/files`;
  const files = readdirSync(folder).filter((file) => file.endsWith('400-normal.woff'));
  return files
    .sort((a, b) => Number(b.includes('latin-4')) - Number(a.includes('latin-4')))
    .map((file) => `${folder}/${file}`);
}

const read = new Map();

export function bundled(name: string) {
  if (!read.has(name))
    read.set(
      name,
      pixelFont(
        name,
        8,
        filesOf(name).map((file) => readFont(readFileSync(file))),
      ),
    );
  return read.get(name);
}

/** Gives an editor the bundled fonts, and `kept` to remember the user's in. */
export function offerFonts(editor, kept = new Map()) {
  fontHost(editor).current = {
    bundled: async (name) => bundled(name),
    parse: async (file) => readFont(new Uint8Array(await file.arrayBuffer())),
    store: {
      names: async () => [...kept.keys()],
      read: async (name) => kept.get(name),
      write: async (name, bytes) => void kept.set(name, bytes),
      remove: async (name) => void kept.delete(name),
    },
  };
  return editor;
}
