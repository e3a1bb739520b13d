import { exportFormat } from '../../formats/export-formats.js';
import { withMetadataOf } from '../../formats/png/metadata.js';
import { repairOptions } from '../../raster/option.js';
import { headOf } from '../core/actions.js';
import type { Editor } from '../core/editor.js';
import { messageOf, notify } from '../core/notices.js';
import { withProgress } from '../core/progress.js';
import {
  alterLinks,
  linksOf,
  sameStamp,
  stampOf,
  type Disk,
  type FileHandle,
  type FileLink,
  type PictureLinks,
  type Stamp,
} from './disk.js';
import { entryToExport, mediaTypeOf, type ExportDraft } from './export-draft.js';
import type { FileHost } from './file-host.js';
import { downloadProject } from './project-files.js';

/** A picture's bytes on their way to one of its files. */
interface Delivery {
  readonly pictureId: string;
  readonly role: keyof PictureLinks;
  readonly link: FileLink;
  readonly bytes: Uint8Array;
  readonly losses: readonly string[];
}

const couldNotSave = (name: string, cause: unknown): Error =>
  new Error(`Could not save “${name}”, which is as it was. ${messageOf(cause).replace(/\.?$/, '.')}`, {
    cause,
  });

async function replaceFile(handle: FileHandle, bytes: Uint8Array): Promise<Stamp> {
  let writable;
  try {
    writable = await handle.createWritable();
    await writable.write(bytes as Uint8Array<ArrayBuffer>);
    await writable.close();
  } catch (cause) {
    await writable?.abort().catch(() => undefined);
    throw couldNotSave(handle.name, cause);
  }
  return stampOf(await handle.getFile());
}

/** The browser asks only just after a key or a click, so this comes before any long work. */
async function askLeave({ handle, name }: FileLink): Promise<void> {
  const answer = await handle?.requestPermission?.({ mode: 'readwrite' }).catch(() => 'denied');
  if (answer && answer !== 'granted')
    throw couldNotSave(name, 'The browser did not allow it. Try again, or use Export to download a copy');
}

async function prepare(
  editor: Editor,
  host: FileHost,
  role: Delivery['role'],
  link: FileLink,
): Promise<Delivery> {
  const format = exportFormat(link.format);
  if (!format) throw couldNotSave(link.name, `The format ${link.format} is unknown`);
  const [{ id, journal }, head] = [editor.document.value, headOf(editor)];
  const own = role === 'source' && { indexed: head.picture.indexed !== undefined };
  const options = { ...link.options, ...repairOptions(format.options, { ...link.options, ...own }) };
  const { result, losses } = await withProgress(editor, `Writing “${link.name}”`, async (task) => {
    const entry = await entryToExport(head, journal, { format, options, part: link.part }, task.signal);
    return host.runJob('export', { entry, format, options }, task);
  });
  // An export is expected to lose things, and its dialog said which.
  return { pictureId: id, role, link, bytes: result.bytes, losses: role === 'source' ? losses : [] };
}

/** Writes or downloads, but first asks about whatever the user has not yet agreed to. */
async function deliver(editor: Editor, host: FileHost, disk: Disk, delivery: Delivery): Promise<void> {
  const { pictureId, role, link, bytes, losses } = delivery;
  const { name, handle, unread = [], agreed = [] } = link;
  const old = await handle?.getFile().catch(() => undefined);
  const hasChanged = handle !== undefined && !sameStamp(old, link.stamp);
  const lost = [...(handle ? unread : []), ...losses.filter((loss) => !agreed.includes(loss))];
  if (hasChanged || lost.length > 0) {
    const change = old
      ? 'has changed on disk, and saving will replace those changes'
      : 'is no longer where it was';
    const accepted = { ...link, stamp: old && stampOf(old), unread: [], agreed: losses };
    return disk.ask(editor, {
      heading: hasChanged ? 'The file has changed' : 'The file will lose something',
      text: [
        hasChanged && `“${name}” ${change}.`,
        lost.length > 0 && `“${name}” cannot keep everything. The picture here still will.`,
      ]
        .filter(Boolean)
        .join(' '),
      details: lost,
      isRisky: true,
      main: { label: 'Save anyway', run: () => deliver(editor, host, disk, { ...delivery, link: accepted }) },
      other:
        hasChanged && lost.length === 0
          ? { label: 'Download a copy', run: () => host.download(name, bytes, mediaTypeOf(name)) }
          : { label: 'Download a project', run: () => downloadProject(editor, host) },
    });
  }
  if (!handle) {
    host.download(name, bytes, mediaTypeOf(name));
    return alterLinks(disk, pictureId, { [role]: link });
  }
  const isPng = role === 'source' && link.format.endsWith('png');
  const whole = old && isPng ? withMetadataOf(new Uint8Array(await old.arrayBuffer()), bytes) : bytes;
  await alterLinks(disk, pictureId, { [role]: { ...link, stamp: await replaceFile(handle, whole) } });
  notify(editor, `${role === 'source' ? 'Saved' : 'Exported'} to “${name}”.`);
}

/** Writes the open picture back to the file that it came from. One that came from none is downloaded as a project. */
export async function saveToSource(editor: Editor, host: FileHost, disk: Disk): Promise<void> {
  const { source } = await linksOf(disk, editor.document.value.id);
  if (!source) return downloadProject(editor, host);
  await askLeave(source);
  await deliver(editor, host, disk, await prepare(editor, host, 'source', source));
}

/** The link with a place that the user chooses, where the browser can ask. The browser warns of a file that is there. */
async function placed(disk: Disk, link: FileLink): Promise<FileLink> {
  const handle = await disk.choosePlace(link.name);
  return handle ? { ...link, handle, name: handle.name, stamp: stampOf(await handle.getFile()) } : link;
}

/** Downloads the draft, or writes it to a place that the user chooses, and remembers it for `exportAgain`. */
export async function finishExport(
  editor: Editor,
  host: FileHost,
  disk: Disk,
  draft: ExportDraft,
  inPlace: boolean,
): Promise<void> {
  const bytes = draft.written.value?.result.bytes;
  if (!bytes) throw new Error('Nothing was downloaded.');
  const { format, options, part } = draft.choice;
  const link = { name: draft.fileName, format: format.id, options, part };
  const delivery = { pictureId: editor.document.value.id, role: 'lastExport', bytes, losses: [] } as const;
  await deliver(editor, host, disk, { ...delivery, link: inPlace ? await placed(disk, link) : link });
}

/** Repeats the open picture's last export, and says whether it had one. If that was a download, it asks once for a place. */
export async function exportAgain(editor: Editor, host: FileHost, disk: Disk): Promise<boolean> {
  const { lastExport } = await linksOf(disk, editor.document.value.id);
  if (!lastExport) return false;
  await askLeave(lastExport);
  const link = lastExport.handle ? lastExport : await placed(disk, lastExport);
  await deliver(editor, host, disk, await prepare(editor, host, 'lastExport', link));
  return true;
}
