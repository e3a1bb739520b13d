import { batch, computed, effect, signal, untracked } from '@preact/signals-core';
import { layerOf } from '../../document/picture.js';
import { tilesOfLayer, type DrawnTileset } from '../../document/tiles/tilemap-pixels.js';
import { flipsOf, isSquare } from '../../document/tiles/flips.js';
import { TILE_FLIPS, tileIndexOf } from '../../document/tiles/tileset.js';
import { headOf } from '../core/actions.js';
import { field, type Editor } from '../core/editor.js';
import { firstColor, swatchesTaken } from './colors.js';

/** The current layer's tileset, if it is a tilemap. */
export function currentTiles(editor: Editor): DrawnTileset | undefined {
  const { picture, focus } = headOf(editor);
  return picture.tilesets && tilesOfLayer(picture, layerOf(picture, focus));
}

/** Whether the tools lay whole tiles on a tilemap. Choosing a colour or opening another picture goes back to pixels. */
export const placesTiles = field((editor) => {
  const places = signal(false);
  effect(() => {
    void [firstColor(editor).value, swatchesTaken(editor).value, editor.document.value];
    untracked(() => (places.value = false));
  });
  return places;
});

const chosen = field(() => signal(1));

const fitted = field((editor) =>
  computed(() => {
    const tileset = currentTiles(editor)?.tileset;
    if (!tileset) return 0;
    const cell = chosen(editor).value;
    const index = Math.min(tileIndexOf(cell), tileset.count - 1);
    return index && index + (flipsOf(cell) & (isSquare(tileset.tile) ? ~0 : ~TILE_FLIPS.diagonal));
  }),
);

/** The cell that the left button lays: a tile of the current tileset, with its flips. */
export const chosenTile = (editor: Editor): number => fitted(editor).value;

export function takeTile(editor: Editor, cell: number): void {
  batch(() => {
    chosen(editor).value = cell;
    placesTiles(editor).value = true;
  });
}

/** The cell that this button lays, unless the tools paint pixels. The right one empties cells. */
export function tileInHand(editor: Editor, secondary = false): number | undefined {
  if (!placesTiles(editor).value || !currentTiles(editor)) return undefined;
  return secondary ? 0 : chosenTile(editor);
}
