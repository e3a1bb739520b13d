import { drawnCels } from '../../document/cels.js';
import { filterCels } from '../../document/filter-cels.js';
import { sortedColors } from '../../document/palette.js';
import { chiefColors, countColors } from '../../document/picture-colors.js';
import { celOf, selectionOf, type CelAddress } from '../../document/picture.js';
import type { Snapshot } from '../../history/change.js';
import { alpha, formatColor, type Color } from '../../pixels/color.js';
import { paletteFilter, type Dithering, type RowFilter } from '../../pixels/palette-mapping.js';
import { headOf } from '../core/actions.js';
import type { Editor } from '../core/editor.js';
import { paintRefusal } from '../drawing/gesture.js';
import { notify } from '../core/notices.js';
import { chooseSwatch, paletteOf, setPalette } from './palette-actions.js';
import { runWork } from '../core/progress.js';

/** How much of the picture: all of it, every layer of the current frame, or the current layer of that frame. */
export type Reach = 'picture' | 'frame' | 'cel';

/** Locked layers are out of reach. */
function celsWithin({ picture, focus }: Snapshot, reach: Reach): CelAddress[] {
  const layers = picture.layers.filter(
    ({ id, locked }) => !locked && (reach !== 'cel' || id === focus.layerId),
  );
  const ids = new Set(layers.map(({ id }) => id));
  return drawnCels(picture).filter(
    ({ layerId, frameId }) => ids.has(layerId) && (reach === 'picture' || frameId === focus.frameId),
  );
}

/** Makes the palette the picture's own colours, or the `most` that stand for them best. */
export async function takePalette(editor: Editor, most: number): Promise<void> {
  const { picture } = headOf(editor);
  const cels = drawnCels(picture).map((address) => celOf(picture, address));
  const tallies = await runWork(editor, 'Counting colours', countColors(cels));
  if (tallies.length === 0) throw new Error('The picture has no colours yet. Draw something first.');
  setPalette(editor, 'Palette from picture', sortedColors(chiefColors(tallies, most), 'hue'));
}

/** Keeps inside the selection, if there is one. */
export async function mapToPalette(editor: Editor, reach: Reach, dithering: Dithering): Promise<void> {
  const head = headOf(editor);
  const { picture } = head;
  const refusal = reach === 'cel' ? paintRefusal(head) : undefined;
  if (refusal) throw new Error(refusal);
  const filter = paletteFilter(picture.palette, dithering);
  const job = filterCels(picture, celsWithin(head, reach), filter, selectionOf(picture));
  const label = dithering === 'none' ? 'Map to palette' : 'Map to palette, dithered';
  editor.document.value.commit(label, await runWork(editor, 'Mapping to the palette', job));
  if (headOf(editor).step === head.step) notify(editor, 'Nothing changed: there was no other colour to map.');
}

const replacing =
  (from: Color, to: Color): RowFilter =>
  (pixels) => {
    for (let x = 0; x < pixels.length; x++) if (pixels[x] === from) pixels[x] = to;
  };

/** With `recolor`, the pixels that had the entry's colour change too, on every layer that is not locked. */
export async function editSwatch(
  editor: Editor,
  index: number,
  color: Color,
  recolor: boolean,
): Promise<void> {
  const head = headOf(editor);
  const old = paletteOf(editor)[index];
  const cels = recolor && alpha(old) > 0 ? celsWithin(head, 'picture') : [];
  const picture = await runWork(editor, 'Recolouring', filterCels(head.picture, cels, replacing(old, color)));
  const label = `Change ${formatColor(old)} to ${formatColor(color)}`;
  editor.document.value.commit(label, { ...picture, palette: picture.palette.with(index, color) });
  chooseSwatch(editor, index);
}
