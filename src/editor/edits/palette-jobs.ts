import {
  colorsOfPicture,
  colorsToIndex,
  replacePalette,
  toIndexed,
  type PaletteSource,
} from '../../document/color/color-mode.js';
import { filterCels } from '../../document/filter-cels.js';
import { MOST_ENTRIES } from '../../document/color/indexed.js';
import { lockOf } from '../../document/layers/layer-tree.js';
import { withEntries } from '../../document/color/palette-entries.js';
import { sortedColors } from '../../document/color/palette.js';
import { chiefColors } from '../../document/color/picture-colors.js';
import { selectionOf, type Picture } from '../../document/picture.js';
import { celsIn } from '../../document/frames/range.js';
import { swapping } from '../../document/color/recolor.js';
import { formatColor, type Color } from '../../pixels/color.js';
import { paletteFilter, type Dithering } from '../../pixels/palette-mapping.js';
import type { Work } from '../../pixels/work.js';
import type { Editor } from '../core/editor.js';
import { notify } from '../core/notices.js';
import { transact } from '../core/transact.js';
import { chooseSwatch } from './palette-actions.js';
import { celsToRetouch, lockedNote, recolorAndRedraw, type Retouching } from './retouching.js';

/** Makes the palette the picture's own colours, or the `most` that stand for them best. */
export const takePalette = (editor: Editor, most: number): Promise<void> =>
  transact(editor, 'Palette from picture', function* ({ picture }) {
    const tallies = yield* colorsOfPicture(picture);
    if (tallies.length === 0) throw new Error('The picture has no colours yet. Draw something first.');
    const room = picture.indexed ? Math.min(most, MOST_ENTRIES - 1) : most;
    return yield* replacePalette(picture, sortedColors(chiefColors(tallies, room), 'hue'));
  });

/** Keeps inside the selection, if there is one. The pixels of an indexed picture are in the palette already. */
export const mappingToPalette = (dithering: Dithering): Retouching =>
  function* (snapshot, range) {
    const { picture } = snapshot;
    if (picture.indexed) return picture;
    const filter = paletteFilter(picture.palette, dithering);
    return yield* filterCels(picture, celsToRetouch(snapshot, range, true), filter, selectionOf(picture));
  };

export interface Indexing {
  readonly source: PaletteSource;
  /** How many colours there may be, beside the transparent entry. */
  readonly most?: number;
  readonly dithering?: Dithering;
}

export const convertToIndexed = (editor: Editor, { source, most, dithering }: Indexing): Promise<void> =>
  transact(editor, 'Convert to indexed', function* ({ picture }) {
    if (picture.indexed) return picture;
    const colors = colorsToIndex(picture.palette, yield* colorsOfPicture(picture), source, most);
    return yield* toIndexed(picture, colors, dithering);
  });

/** With `recolor`, the pixels that had the entry's colour change too, on every layer that is not locked. Indexed ones always do. */
export function* withSwatch(picture: Picture, entry: number, color: Color, recolor: boolean): Work<Picture> {
  if (entry >= picture.palette.length) throw new Error('That colour is no longer in the palette.');
  const palette = picture.palette.with(entry, color);
  if (picture.indexed || !recolor) return yield* withEntries(picture, palette);
  const itemIds = picture.layers.filter((layer) => !lockOf(picture, layer)).map(({ id }) => id);
  const map = swapping(picture.palette, palette);
  return yield* recolorAndRedraw(picture, celsIn(picture, { itemIds }), {
    map,
    palette: 'alter',
    everywhere: true,
  });
}

/** What editing a swatch does about locked layers, if there are any. */
export const swatchLockNote = (picture: Picture): string | undefined =>
  picture.indexed
    ? lockedNote(picture, {}, ['follows the palette too', 'follow the palette too'])
    : lockedNote(picture, {}, ['keeps the old colour', 'keep the old colour']);

export const editSwatch = (editor: Editor, entry: number, color: Color, recolor: boolean): Promise<void> =>
  transact(editor, 'Recolouring', function* ({ picture }) {
    const note = (recolor || picture.indexed) && swatchLockNote(picture);
    return {
      picture: yield* withSwatch(picture, entry, color, recolor),
      label: `Change ${formatColor(picture.palette[entry])} to ${formatColor(color)}`,
      after(changed) {
        chooseSwatch(editor, entry);
        if (changed && note) notify(editor, note, picture.indexed ? 'info' : 'warning');
      },
    };
  });
