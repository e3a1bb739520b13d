import { clipOf, pictureOf, type Clip } from '../../src/document/selection/clip.js';
import type { Cutout } from '../../src/document/selection/cutout.js';
import { clearSelected } from '../../src/document/selection/floating.js';
import { deselect } from '../../src/document/selection/selection.js';
import { perform } from '../../src/editor/core/actions.js';
import { field, type Editor } from '../../src/editor/core/editor.js';
import { notify } from '../../src/editor/core/notices.js';
import { runWork } from '../../src/editor/core/progress.js';
import { transact } from '../../src/editor/core/transact.js';
import { copyPixels, paste, pasteAsLayer, pasteAsPicture } from '../../src/editor/edits/pasting.js';
import { openFiles } from '../../src/editor/files/open-files.js';
import { readWithProgress } from '../../src/editor/files/read-with-progress.js';
import { hasSelectedShapes, shapesInHand } from '../../src/editor/shapes/selected-shapes.js';
import { copyShapes, pasteShapes, shapesBeside } from '../../src/editor/shapes/shape-clipboard.js';
import { deleteShapes } from '../../src/editor/shapes/shape-edits.js';
import { isOnShapeLayer } from '../../src/editor/shapes/shape-layers.js';
import { exportFormats, type ExportFormat } from '../../src/formats/export-formats.js';
import { firstEntry } from '../../src/history/journal.js';
import { resolveOptions } from '../../src/raster/option.js';
import { chordText } from '../base/command-button.js';
import { browserHost } from '../files/browser-host.js';
import { PLAIN_IMAGE, readClipboard } from './browser-clipboard.js';

const PASTERS = { selection: paste, layer: pasteAsLayer, picture: pasteAsPicture };
type Destination = keyof typeof PASTERS;

interface OwnCopy {
  readonly cutout: Cutout;
  /** True while the system's clipboard can only hold something older: it refused ours, or has not got it yet. */
  newest: boolean;
}

/** The exact pixels last copied here, with their shape and place. */
const kept = field((): { copy?: OwnCopy } => ({}));

/** What is to go to the system's clipboard. */
export interface Copied {
  readonly png: Promise<Blob>;
  /** Hears whether the clipboard took it. */
  offered(taken: boolean): void;
}

/** The PNG is written off the main thread. */
async function pngOf(cutout: Cutout): Promise<Blob> {
  const format = exportFormats.find(({ id }) => id === 'png') as ExportFormat;
  const entry = firstEntry('Copy', pictureOf(cutout));
  const { result } = await browserHost.runJob('export', {
    entry,
    format,
    options: resolveOptions(format.options, {}),
  });
  return new Blob([result.bytes as Uint8Array<ArrayBuffer>], { type: 'image/png' });
}

export async function copy(editor: Editor, { merged }: { merged: boolean }): Promise<Copied> {
  const ofShapes = !merged && shapesInHand(editor).length > 0;
  const cutout = await (ofShapes ? runWork(editor, 'Copy', copyShapes(editor)) : copyPixels(editor, merged));
  const own: OwnCopy = { cutout, newest: true };
  kept(editor).copy = own;
  // Once the user has been in another program, the clipboard may hold something newer.
  window.addEventListener('blur', () => (own.newest = false), { once: true });
  return {
    png: pngOf(own.cutout),
    offered(taken) {
      if (taken) own.newest = false;
      else notify(editor, 'Copied, but only for this tab: the browser kept it from the system’s clipboard.');
    },
  };
}

export async function cut(editor: Editor): Promise<Copied> {
  const copied = await copy(editor, { merged: false });
  if (hasSelectedShapes(editor)) await deleteShapes(editor, 'Cut %');
  else
    await transact(editor, 'Cut', function* ({ picture, focus }) {
      return deselect(yield* clearSelected(picture, focus));
    });
  return copied;
}

async function clipFrom(editor: Editor, file: File): Promise<Clip> {
  const { image } = (await readWithProgress(editor, browserHost, 'image', file)).result;
  return runWork(editor, 'Paste', clipOf(image, kept(editor).copy?.cutout));
}

/** Pastes what the system's clipboard gave, or else our own copy. Run it through the editor's queue. */
export async function pasteFiles(
  editor: Editor,
  files: readonly File[],
  destination: Destination,
): Promise<void> {
  const own = kept(editor).copy;
  const put = (editor: Editor, clip: Clip): Promise<void> => {
    const staysLive = destination === 'layer' || (destination === 'selection' && isOnShapeLayer(editor));
    const shapes = staysLive && shapesBeside(clip.cutout);
    return shapes ? pasteShapes(editor, shapes, destination === 'layer') : PASTERS[destination](editor, clip);
  };
  if (own && (own.newest || files.length === 0)) return put(editor, { cutout: own.cutout, placed: true });
  if (files.length === 0) return notify(editor, 'The clipboard holds no image. Copy one first.');
  if (files.length === 1 && PLAIN_IMAGE.test(files[0].type))
    return put(editor, await clipFrom(editor, files[0]));
  await openFiles(editor, browserHost, files, destination === 'layer' ? 'layer' : 'picture');
}

/** For a paste that no paste event brings. The browser may ask the user first, so the queue does not wait for it. */
export function askAndPaste(editor: Editor, destination: Destination): Promise<void> | undefined {
  if (kept(editor).copy?.newest) return pasteFiles(editor, [], destination);
  const go = (files: readonly File[]): Promise<void> =>
    perform(editor, () => pasteFiles(editor, files, destination));
  void readClipboard().then(go, () =>
    kept(editor).copy
      ? go([])
      : notify(editor, `The browser would not show the clipboard. Press ${chordText('Mod+V')} to paste.`),
  );
  return undefined;
}
