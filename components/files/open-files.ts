import { headOf } from '../../src/editor/core/actions.js';
import { field, type Editor } from '../../src/editor/core/editor.js';
import { messageOf, notice, notify, type Notice } from '../../src/editor/core/notices.js';
import { setPalette } from '../../src/editor/edits/palette-actions.js';
import { addLayers } from '../../src/formats/add-layers.js';
import { detect, SIGNATURE_BYTES } from '../../src/formats/detect.js';
import { withoutExtension } from '../../src/formats/file-name.js';
import { collecting } from '../../src/formats/report.js';
import { firstEntry } from '../../src/history/journal.js';
import type { Color } from '../../src/pixels/color.js';
import { Cancelled, couldNotOpen, readWithProgress } from './read-with-progress.js';

/** What files are opened as. A palette file becomes the palette whichever is asked for. */
export type Destination = 'picture' | 'layer' | 'palette';

const MOST_LINES = 8;

/** What was said about the files before. It goes when others are opened, or it would seem to be about them. */
const lastTold = field((): { notice?: Notice } => ({}));

/** What the user is told about one file. */
interface Told {
  readonly lines: readonly string[];
  readonly tone: Notice['tone'];
}

const toneOf = (losses: readonly string[]): Notice['tone'] => (losses.length > 0 ? 'warning' : 'info');

const toldOf = (file: File, losses: readonly string[]): Told => ({
  lines: losses.length > 0 ? [`Opened “${file.name}”, but not everything could be kept.`, ...losses] : [],
  tone: toneOf(losses),
});

function usePalette(editor: Editor, file: File, colors: readonly Color[], losses: readonly string[]): Told {
  setPalette(editor, `Palette from ${file.name}`, colors);
  const count = colors.length === 1 ? 'the colour' : `the ${colors.length} colours`;
  return { lines: [`The palette is now ${count} of “${file.name}”.`, ...losses], tone: toneOf(losses) };
}

/** Runs the step that changes the editor. What it throws names the file. */
async function naming(file: File, step: () => Promise<Told> | Told): Promise<Told> {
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

async function openFile(editor: Editor, file: File, destination: Destination): Promise<Told> {
  if (destination === 'palette') {
    const { result, losses } = await readWithProgress(editor, 'palette', file);
    return naming(file, () => usePalette(editor, file, result, losses));
  }
  if (destination === 'picture' && (await isZip(file))) {
    await (await import('../pictures/project-files.js')).openProjectFile(editor, file);
    return toldOf(file, []);
  }
  const { result, losses } = await readWithProgress(editor, 'open', file);
  const stem = withoutExtension(file.name);
  return naming(file, async () => {
    if ('colors' in result) return usePalette(editor, file, result.colors, losses);
    if (destination === 'picture') {
      await editor.shelf.add(firstEntry(result.name ?? stem, result.picture, `Open ${file.name}`));
      return toldOf(file, losses);
    }
    const adding = collecting();
    const { picture, focus } = addLayers(headOf(editor), result.picture, stem, adding.report);
    editor.document.value.commit(`Add ${file.name} as a layer`, picture, focus);
    return toldOf(file, [...losses, ...adding.losses]);
  });
}

/**
 * Opens each file in turn, and tells the user what failed or could not be kept. It never throws.
 * Run it through the editor's queue, so that later commands wait for it.
 */
export async function openFiles(
  editor: Editor,
  files: readonly File[],
  destination: Destination,
): Promise<void> {
  if (notice(editor).peek() === lastTold(editor).notice) notice(editor).value = undefined;
  const told: Told[] = [];
  for (const file of files) {
    try {
      told.push(await openFile(editor, file, destination));
    } catch (error) {
      told.push({ lines: [messageOf(error)], tone: error instanceof Cancelled ? 'info' : 'error' });
      if (error instanceof Cancelled) break;
    }
  }
  const lines = told.flatMap((file) => file.lines);
  const shown =
    lines.length > MOST_LINES + 1
      ? [...lines.slice(0, MOST_LINES), `And ${lines.length - MOST_LINES} more.`]
      : lines;
  if (shown.length === 0) return;
  const gravest = (['error', 'warning'] as const).find((tone) => told.some((file) => file.tone === tone));
  notify(editor, shown.join('\n'), gravest);
  lastTold(editor).notice = notice(editor).peek();
}
