import { addLayers } from '../../formats/add-layers.js';
import { detect, SIGNATURE_BYTES } from '../../formats/detect.js';
import { withoutExtension } from '../../formats/file-name.js';
import { collecting } from '../../formats/report.js';
import { firstEntry } from '../../history/journal.js';
import type { Color } from '../../pixels/color.js';
import { field, type Editor } from '../core/editor.js';
import { messageOf, notice, notify, type Notice } from '../core/notices.js';
import { Cancelled } from '../core/progress.js';
import { transact } from '../core/transact.js';
import { setPalette } from '../edits/palette-actions.js';
import type { FileHost } from './file-host.js';
import { openProjectFile } from './project-files.js';
import { couldNotOpen, readWithProgress } from './read-with-progress.js';

/** What files are opened as. A palette file becomes the palette whichever is asked for. */
export type Destination = 'picture' | 'layer' | 'palette';

const MOST_LINES = 8;

/** What was said about the files before. It goes when others are opened, or it would seem to be about them. */
const lastNotice = field((): { notice?: Notice } => ({}));

/** What the user is told about one file. */
interface FileMessage {
  readonly lines: readonly string[];
  readonly tone: Notice['tone'];
}

const toneOf = (losses: readonly string[]): Notice['tone'] => (losses.length > 0 ? 'warning' : 'info');

const openedMessage = (file: File, losses: readonly string[]): FileMessage => ({
  lines: losses.length > 0 ? [`Opened “${file.name}”, but not everything could be kept.`, ...losses] : [],
  tone: toneOf(losses),
});

async function usePalette(
  editor: Editor,
  file: File,
  colors: readonly Color[],
  losses: readonly string[],
): Promise<FileMessage> {
  await setPalette(editor, `Palette from ${file.name}`, colors);
  const count = colors.length === 1 ? 'the colour' : `the ${colors.length} colours`;
  return { lines: [`The palette is now ${count} of “${file.name}”.`, ...losses], tone: toneOf(losses) };
}

/** Runs the step that changes the editor. What it throws names the file. */
async function naming(file: File, step: () => Promise<FileMessage>): Promise<FileMessage> {
  try {
    return await step();
  } catch (error) {
    throw couldNotOpen(file, error);
  }
}

async function isZip(file: File): Promise<boolean> {
  // What cannot be read, such as a folder, is reported by the reading that follows.
  const head = await file
    .slice(0, SIGNATURE_BYTES)
    .arrayBuffer()
    .catch(() => new ArrayBuffer(0));
  return detect(new Uint8Array(head)) === 'zip';
}

async function openFile(
  editor: Editor,
  host: FileHost,
  file: File,
  destination: Destination,
): Promise<FileMessage> {
  if (destination === 'palette') {
    const { result, losses } = await readWithProgress(editor, host, 'palette', file);
    return naming(file, () => usePalette(editor, file, result, losses));
  }
  if (destination === 'picture' && (await isZip(file))) {
    await openProjectFile(editor, host, file);
    return openedMessage(file, []);
  }
  const { result, losses } = await readWithProgress(editor, host, 'open', file);
  const stem = withoutExtension(file.name);
  return naming(file, async () => {
    if ('colors' in result) return usePalette(editor, file, result.colors, losses);
    if (destination === 'picture') {
      await editor.shelf.add(firstEntry(result.name ?? stem, result.picture, `Open ${file.name}`));
      return openedMessage(file, losses);
    }
    const adding = collecting();
    await transact(editor, `Add ${file.name} as a layer`, (head) =>
      addLayers(head, result.picture, stem, adding.report),
    );
    return openedMessage(file, [...losses, ...adding.losses]);
  });
}

/**
 * Opens each file in turn, and tells the user what failed or could not be kept. It never throws.
 * Run it through the editor's queue, so that later commands wait for it.
 */
export async function openFiles(
  editor: Editor,
  host: FileHost,
  files: readonly File[],
  destination: Destination,
): Promise<void> {
  if (notice(editor).peek() === lastNotice(editor).notice) notice(editor).value = undefined;
  const messages: FileMessage[] = [];
  for (const file of files) {
    try {
      messages.push(await openFile(editor, host, file, destination));
    } catch (error) {
      messages.push({ lines: [messageOf(error)], tone: error instanceof Cancelled ? 'info' : 'error' });
      if (error instanceof Cancelled) break;
    }
  }
  const lines = messages.flatMap((message) => message.lines);
  const shown =
    lines.length > MOST_LINES + 1
      ? [...lines.slice(0, MOST_LINES), `And ${lines.length - MOST_LINES} more.`]
      : lines;
  if (shown.length === 0) return;
  const gravest = (['error', 'warning'] as const).find((tone) =>
    messages.some((message) => message.tone === tone),
  );
  notify(editor, shown.join('\n'), gravest);
  lastNotice(editor).notice = notice(editor).peek();
}
