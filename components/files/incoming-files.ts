import { perform } from '../../src/editor/core/actions.js';
import type { Editor } from '../../src/editor/core/editor.js';
import type { Destination } from '../../src/editor/files/open-files.js';
import { browserHost } from './browser-host.js';
import { DropZones } from './drop-zones.js';
import { droppedFiles } from './file-handles.js';

/** Opens files once the commands before them are done. The readers load on first use. */
export const takeFiles = (
  editor: Editor,
  given: readonly File[] | Promise<File[]>,
  destination: Destination,
): Promise<void> =>
  perform(editor, async () => {
    const [{ browserDisk, openFiles, openLinkedFiles }, files] = await Promise.all([
      import('./disk-actions.js'),
      given,
    ]);
    if (destination === 'picture') await openLinkedFiles(editor, browserHost, browserDisk, files);
    else await openFiles(editor, browserHost, files, destination);
  });

const carriesFiles = (event: DragEvent): boolean => event.dataTransfer?.types.includes('Files') ?? false;

const destinationOf = (event: DragEvent): Destination =>
  event.composedPath().some((target) => target instanceof HTMLElement && target.dataset.drop === 'layer')
    ? 'layer'
    : 'picture';

/** Files dropped anywhere on the page open as pictures, or as layers if dropped on the zone for that. */
export function listenForFiles(editor: Editor, target: Window): void {
  const zones = new DropZones();
  target.addEventListener('dragover', (event) => {
    if (!carriesFiles(event)) return;
    event.preventDefault();
    zones.aim = destinationOf(event);
    if (!zones.isConnected) target.document.body.append(zones);
  });
  // No pointer event comes during a drag, so one shows that a drag has ended unannounced.
  target.addEventListener('pointermove', () => zones.remove());
  target.addEventListener('dragleave', (event) => {
    if (!event.relatedTarget) zones.remove();
  });
  target.addEventListener('drop', (event) => {
    zones.remove();
    if (!carriesFiles(event) || event.defaultPrevented) return;
    event.preventDefault();
    void takeFiles(editor, droppedFiles(event), destinationOf(event));
  });
}
