import { signal } from '@preact/signals-core';
import type { Font } from '../../text/font.js';
import { BUNDLED_FONTS } from '../../text/text-style.js';
import { field, preference, type Editor } from '../core/editor.js';
import { messageOf } from '../core/notices.js';

/** Keeps the files of the user's own fonts between visits, by name. */
export interface FontStore {
  names(): Promise<string[]>;
  read(name: string): Promise<Uint8Array | undefined>;
  write(name: string, bytes: Uint8Array): Promise<void>;
  remove(name: string): Promise<void>;
}

/** What the rules about fonts need from a page. */
export interface FontHost {
  readonly store: FontStore;
  bundled(name: string): Promise<Font>;
  /** Throws an error that names the cause if the file is no font that we read. */
  parse(file: Blob): Promise<Font>;
}

export const fontHost = field((): { current?: FontHost } => ({}));

export const chosenFontName = preference<string>('font', BUNDLED_FONTS[0]);

/** The names of the user's own fonts, once `listOwnFonts` has run. */
export const ownFontNames = field(() => signal<readonly string[]>([]));

/** The fonts that have been asked for in this visit. Null for one that is not to be had. */
const known = field(() => signal<ReadonlyMap<string, Font | null>>(new Map()));

const isBundled = (name: string): boolean => BUNDLED_FONTS.some((bundled) => bundled === name);

function hostOf(editor: Editor): FontHost {
  const { current } = fontHost(editor);
  if (!current) throw new Error('Fonts cannot be loaded here.');
  return current;
}

function note(editor: Editor, name: string, font: Font | null): void {
  known(editor).value = new Map(known(editor).peek()).set(name, font);
}

/** Undefined until `loadFont` is done, and null if the font is missing. */
export const fontNamed = (editor: Editor, name: string): Font | null | undefined =>
  known(editor).value.get(name);

async function fetchFont(host: FontHost | undefined, name: string): Promise<Font | null> {
  if (!host) return null;
  if (isBundled(name)) return host.bundled(name);
  const bytes = await host.store.read(name);
  return bytes ? { ...(await host.parse(new Blob([bytes as Uint8Array<ArrayBuffer>]))), name } : null;
}

/** Does nothing if it is loaded already. One that was missing is looked for again. */
export async function loadFont(editor: Editor, name: string): Promise<void> {
  if (known(editor).peek().get(name)) return;
  try {
    note(editor, name, await fetchFont(fontHost(editor).current, name));
  } catch (cause) {
    note(editor, name, null);
    throw new Error(`The font ${name} could not be loaded. ${messageOf(cause)}`, { cause });
  }
}

function addNames(editor: Editor, names: readonly string[]): void {
  ownFontNames(editor).value = [...new Set([...ownFontNames(editor).peek(), ...names])].sort();
}

export async function listOwnFonts(editor: Editor): Promise<void> {
  addNames(
    editor,
    await hostOf(editor)
      .store.names()
      .catch(() => []),
  );
}

/** Reads the user's font and remembers it, in the place of any of its name. `unstored` is why it could not be kept. */
export async function addFont(editor: Editor, file: File): Promise<{ name: string; unstored?: string }> {
  const host = hostOf(editor);
  const font = await host.parse(file).catch((cause: unknown) => {
    throw new Error(`Could not load the font “${file.name}”. ${messageOf(cause)}.`, { cause });
  });
  const given = font.name || file.name;
  const name = isBundled(given) ? `${given} (yours)` : given;
  note(editor, name, { ...font, name });
  addNames(editor, [name]);
  return host.store.write(name, new Uint8Array(await file.arrayBuffer())).then(
    () => ({ name }),
    (cause: unknown) => ({ name, unstored: messageOf(cause) }),
  );
}

/** Texts that were set in it keep their outlines. */
export async function removeFont(editor: Editor, name: string): Promise<void> {
  await hostOf(editor).store.remove(name);
  note(editor, name, null);
  ownFontNames(editor).value = ownFontNames(editor)
    .peek()
    .filter((own) => own !== name);
}
