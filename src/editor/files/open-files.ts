import { detect, SIGNATURE_BYTES, type Signature } from '../../formats/detect.js';
import { withoutExtension } from '../../formats/file-name.js';
import { addLayers } from '../../formats/reading/add-layers.js';
import { collecting } from '../../formats/report.js';
import type { SvgRequest } from '../../formats/svg/read.js';
import { firstEntry } from '../../history/journal.js';
import type { Color } from '../../pixels/color.js';
import type { Size } from '../../pixels/rect.js';
import { field, type Editor } from '../core/editor.js';
import { messageOf, notice, notify, type Notice } from '../core/notices.js';
import { Cancelled } from '../core/progress.js';
import { transact } from '../core/transact.js';
import { chooseFontFile } from '../drawing/text-draft.js';
import { setPalette } from '../edits/palette-actions.js';
import type { FileHost, SvgQuestion } from './file-host.js';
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

async function signatureOf(file: File): Promise<Signature | undefined> {
  // What cannot be read, such as a folder, is reported by the reading that follows.
  const head = await file
    .slice(0, SIGNATURE_BYTES)
    .arrayBuffer()
    .catch(() => new ArrayBuffer(0));
  return detect(new Uint8Array(head));
}

async function openFile(
  editor: Editor,
  host: FileHost,
  file: File,
  destination: Destination,
  svg?: SvgRequest,
): Promise<FileMessage> {
  if (destination === 'palette') {
    const { result, losses } = await readWithProgress(editor, host, 'palette', file);
    return naming(file, () => usePalette(editor, file, result, losses));
  }
  const signature = await signatureOf(file);
  if (signature === 'font') return { lines: [await chooseFontFile(editor, file)], tone: 'info' };
  if (destination === 'picture' && signature === 'zip') {
    const before = editor.document.value.id;
    await openProjectFile(editor, host, file);
    // A backup opens no picture.
    if (editor.document.value.id !== before) await host.onOpened?.(file, []);
    return openedMessage(file, []);
  }
  const { result, losses } = svg
    ? await readWithProgress(editor, host, 'openSvg', file, { ...svg, file })
    : await readWithProgress(editor, host, 'open', file);
  const stem = withoutExtension(file.name);
  return naming(file, async () => {
    if ('colors' in result) return usePalette(editor, file, result.colors, losses);
    if (destination === 'picture') {
      await editor.shelf.add(firstEntry(result.name ?? stem, result.picture, `Open ${file.name}`));
      await host.onOpened?.(file, losses);
      return openedMessage(file, losses);
    }
    const adding = collecting();
    await transact(editor, `Add ${file.name} as a layer`, (head) =>
      addLayers(head, result.picture, stem, adding.report),
    );
    return openedMessage(file, [...losses, ...adding.losses]);
  });
}

/** `sizes` are the files' own. */
function svgQuestion(
  sizes: ReadonlyMap<File, Size>,
  open: (requests: ReadonlyMap<File, SvgRequest>) => Promise<void>,
): SvgQuestion {
  const [first] = sizes.values();
  const scaled = (own: Size, { width, height }: Size): Size => ({
    width,
    height: own === first ? height : Math.max(1, Math.round((own.height * width) / own.width)),
  });
  return {
    files: [...sizes.keys()],
    size: first,
    answer: ({ size, edges }) =>
      open(new Map([...sizes].map(([file, own]) => [file, { size: scaled(own, size), edges }]))),
  };
}

/**
 * Opens each file in turn, and tells the user what failed or could not be kept. It never throws.
 * Run it through the editor's queue, so that later commands wait for it. An SVG that is not in `svgRequests` is
 * left until the user has given its size.
 */
export async function openFiles(
  editor: Editor,
  host: FileHost,
  files: readonly File[],
  destination: Destination,
  svgRequests?: ReadonlyMap<File, SvgRequest>,
): Promise<void> {
  if (!svgRequests && notice(editor).peek() === lastNotice(editor).notice) notice(editor).value = undefined;
  const messages: FileMessage[] = [];
  const asks = host.askAboutSvg && !svgRequests && destination !== 'palette';
  const svgSizes = new Map<File, Size>();
  for (const file of files) {
    try {
      if (asks && (await signatureOf(file)) === 'SVG')
        svgSizes.set(file, (await readWithProgress(editor, host, 'svgSize', file)).result);
      else messages.push(await openFile(editor, host, file, destination, svgRequests?.get(file)));
    } catch (error) {
      messages.push({ lines: [messageOf(error)], tone: error instanceof Cancelled ? 'info' : 'error' });
      if (error instanceof Cancelled) break;
    }
  }
  if (svgSizes.size > 0) {
    const question = svgQuestion(svgSizes, (requests) =>
      openFiles(editor, host, [...requests.keys()], destination, requests),
    );
    await host
      .askAboutSvg?.(editor, question)
      .catch((error: unknown) => messages.push({ lines: [messageOf(error)], tone: 'error' }));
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
