import { detect, SIGNATURE_BYTES, type Signature } from '../../formats/detect.js';
import type { FormatId } from '../../formats/export-formats.js';
import { headOf } from '../core/actions.js';
import type { Editor } from '../core/editor.js';
import type { PictureSummary } from '../core/shelf.js';
import { sameStamp, stampOf, type Disk, type FileLink } from './disk.js';
import type { FileHost } from './file-host.js';
import { openFiles } from './open-files.js';

/** The formats that a picture is saved back to. */
const WRITTEN_BACK: Partial<Record<Signature, FormatId>> = {
  Aseprite: 'aseprite',
  PNG: 'png',
  zip: 'jaggies',
};

/** Makes `file` the source of the open picture. */
async function link(editor: Editor, disk: Disk, file: File, unread: readonly string[]): Promise<void> {
  const [{ id }, { picture, stepCount }] = [editor.document.value, headOf(editor)];
  const signature = detect(new Uint8Array(await file.slice(0, SIGNATURE_BYTES).arrayBuffer()));
  const format = signature && WRITTEN_BACK[signature];
  if (!format) return;
  const source: FileLink = {
    name: file.name,
    format: format === 'png' && picture.frames.length > 1 ? 'apng' : format,
    options: { history: stepCount > 1 },
    handle: disk.handleOf(file),
    stamp: stampOf(file),
    unread,
  };
  await disk.setLinks(id, { source });
}

/** Without handles, a file is known by its name, size and time. */
async function isSource(disk: Disk, file: File, { name, handle, stamp }: FileLink): Promise<boolean> {
  const own = disk.handleOf(file);
  if (own && handle) return own.isSameEntry(handle).catch(() => false);
  return name === file.name && sameStamp(stamp, file);
}

/** The most recently changed picture, outside the bin, that came from `file`. */
async function pictureFrom(
  editor: Editor,
  disk: Disk,
  file: File,
): Promise<[PictureSummary, FileLink] | undefined> {
  const sources = new Map<string, FileLink>();
  for (const [id, { source }] of await disk.links())
    if (source && (await isSource(disk, file, source))) sources.set(id, source);
  if (sources.size === 0) return undefined;
  const pictures = await (await editor.shelf.gallery()).list();
  for (const id of sources.keys())
    if (!pictures.some((picture) => picture.id === id)) await disk.setLinks(id);
  const picture = pictures.find(({ id, binned, fault }) => sources.has(id) && !binned && !fault);
  const source = picture && sources.get(picture.id);
  return source && [picture, source];
}

/** Opens files as pictures that remember them. For a lone file that was opened before, it offers that picture. */
export async function openLinkedFiles(
  editor: Editor,
  host: FileHost,
  disk: Disk,
  files: readonly File[],
): Promise<void> {
  const open = (): Promise<void> =>
    openFiles(
      editor,
      { ...host, onOpened: (file, losses) => link(editor, disk, file, losses) },
      files,
      'picture',
    );
  const [file] = files;
  // Trouble with storage must not keep a file from opening.
  const known = files.length === 1 && (await pictureFrom(editor, disk, file).catch(() => undefined));
  if (!known) return open();
  const [{ id, name }, { stamp }] = known;
  const here = {
    label: 'Open the picture that is here',
    run: () => (id === editor.document.value.id ? undefined : editor.shelf.open(id)),
  };
  const afresh = { label: 'Open as a new picture', run: open };
  const isAsItWas = sameStamp(stamp, file);
  await disk.ask(editor, {
    heading: 'This file is already here',
    text: `“${file.name}” is here as the picture “${name}”, with your changes and its history.${isAsItWas ? '' : ' The file has changed on disk since.'}`,
    ...(isAsItWas ? { main: here, other: afresh } : { main: afresh, other: here }),
  });
}
