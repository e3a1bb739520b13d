import { drawnCels } from '../../document/cels.js';
import { filterCels } from '../../document/filter-cels.js';
import { sortedColors } from '../../document/palette.js';
import { chiefColors, countColors } from '../../document/picture-colors.js';
import { celOf, selectionOf } from '../../document/picture.js';
import type { CelAddress } from '../../document/structure.js';
import type { Snapshot } from '../../history/change.js';
import { alpha, formatColor, type Color } from '../../pixels/color.js';
import { paletteFilter, type Dithering, type RowFilter } from '../../pixels/palette-mapping.js';
import type { Editor } from '../core/editor.js';
import { transact } from '../core/transact.js';
import { paintRefusal } from '../drawing/gesture.js';
import { notify } from '../core/notices.js';
import { chooseSwatch } from './palette-actions.js';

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
export const takePalette = (editor: Editor, most: number): Promise<void> =>
  transact(editor, 'Palette from picture', function* ({ picture }) {
    const tallies = yield* countColors(drawnCels(picture).map((address) => celOf(picture, address)));
    if (tallies.length === 0) throw new Error('The picture has no colours yet. Draw something first.');
    return { ...picture, palette: sortedColors(chiefColors(tallies, most), 'hue') };
  });

/** Keeps inside the selection, if there is one. */
export const mapToPalette = (editor: Editor, reach: Reach, dithering: Dithering): Promise<void> =>
  transact(editor, dithering === 'none' ? 'Map to palette' : 'Map to palette, dithered', function* (head) {
    const { picture } = head;
    const refusal = reach === 'cel' ? paintRefusal(head) : undefined;
    if (refusal) throw new Error(refusal);
    const filter = paletteFilter(picture.palette, dithering);
    return {
      picture: yield* filterCels(picture, celsWithin(head, reach), filter, selectionOf(picture)),
      after: (changed) => changed || notify(editor, 'Nothing changed: there was no other colour to map.'),
    };
  });

const replacing =
  (from: Color, to: Color): RowFilter =>
  (pixels) => {
    for (let x = 0; x < pixels.length; x++) if (pixels[x] === from) pixels[x] = to;
  };

/** With `recolor`, the pixels that had the entry's colour change too, on every layer that is not locked. */
export const editSwatch = (editor: Editor, index: number, color: Color, recolor: boolean): Promise<void> =>
  transact(editor, 'Recolouring', function* (head) {
    const old = head.picture.palette[index];
    const cels = recolor && alpha(old) > 0 ? celsWithin(head, 'picture') : [];
    const picture = yield* filterCels(head.picture, cels, replacing(old, color));
    return {
      picture: { ...picture, palette: picture.palette.with(index, color) },
      label: `Change ${formatColor(old)} to ${formatColor(color)}`,
      after: () => chooseSwatch(editor, index),
    };
  });
