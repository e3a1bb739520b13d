import { flippedCell, isSquare, turnedCell } from '../../document/tiles/flips.js';
import { TILE_FLIPS, tileIndexOf } from '../../document/tiles/tileset.js';
import type { TileEdits } from '../../document/tiles/absorb.js';
import type { Command, Editor } from '../core/editor.js';
import { tileEdits } from '../core/consequences.js';
import { chosenTile, currentTiles, placesTiles, takeTile } from '../drawing/tile-in-hand.js';
import {
  chooseTile,
  deleteTile,
  duplicateTile,
  moveTile,
  tidyTileset,
  tilesIntoPixels,
} from '../tiles/tile-actions.js';

export const isOnTilemap = (editor: Editor): boolean => currentTiles(editor) !== undefined;

const hasTile = (editor: Editor): boolean => chosenTile(editor) !== 0;
const countOf = (editor: Editor): number => currentTiles(editor)?.tileset.count ?? 0;

const editing = (edits: TileEdits, label: string): Command => ({
  id: `tile-edits-${edits}`,
  label,
  enabled: isOnTilemap,
  checked: (editor) => !placesTiles(editor).value && tileEdits(editor).value === edits,
  run(editor) {
    tileEdits(editor).value = edits;
    placesTiles(editor).value = false;
  },
});

const reorienting = (
  id: string,
  label: string,
  key: string,
  reorient: (cell: number) => number,
): Command => ({
  id,
  label,
  keys: [key],
  enabled: hasTile,
  run: (editor) => takeTile(editor, reorient(chosenTile(editor))),
});

const stepping = (id: string, label: string, key: string, by: number): Command => ({
  id,
  label,
  keys: [key],
  enabled: (editor) => countOf(editor) > 1,
  run: (editor) =>
    chooseTile(editor, (tileIndexOf(chosenTile(editor)) + by + countOf(editor)) % countOf(editor)),
});

const moving = (id: string, label: string, by: 1 | -1): Command => ({
  id,
  label,
  enabled(editor) {
    const to = tileIndexOf(chosenTile(editor)) + by;
    return hasTile(editor) && to > 0 && to < countOf(editor);
  },
  run: (editor) => moveTile(editor, by),
});

export const tileCommands: readonly Command[] = [
  {
    id: 'tiles-to-pixels',
    label: 'Turn tiles into pixels',
    menu: ['Layer', 'tiles'],
    enabled: isOnTilemap,
    run: tilesIntoPixels,
  },
  {
    id: 'place-tiles',
    label: 'Place tiles',
    keys: ['Alt+W'],
    enabled: isOnTilemap,
    checked: (editor) => placesTiles(editor).value,
    run: (editor) => void (placesTiles(editor).value = !placesTiles(editor).value),
  },
  editing('everywhere', 'Paint every use of a tile'),
  editing('new', 'Paint a new tile'),
  reorienting('flip-tile-horizontally', 'Flip tile horizontally', 'Alt+H', (cell) =>
    flippedCell(cell, TILE_FLIPS.x),
  ),
  reorienting('flip-tile-vertically', 'Flip tile vertically', 'Alt+V', (cell) =>
    flippedCell(cell, TILE_FLIPS.y),
  ),
  {
    ...reorienting('turn-tile', 'Turn tile right', 'Alt+R', turnedCell),
    enabled(editor) {
      const tile = currentTiles(editor)?.tileset.tile;
      return hasTile(editor) && tile !== undefined && isSquare(tile);
    },
  },
  stepping('next-tile', 'Next tile', 'Alt+Q', 1),
  stepping('previous-tile', 'Previous tile', 'Alt+Shift+Q', -1),
  { id: 'duplicate-tile', label: 'Duplicate tile', enabled: hasTile, run: duplicateTile },
  { id: 'delete-tile', label: 'Delete tile', enabled: hasTile, run: deleteTile },
  moving('tile-earlier', 'Move tile earlier', -1),
  moving('tile-later', 'Move tile later', 1),
  { id: 'tidy-tileset', label: 'Remove unused and repeated tiles', enabled: isOnTilemap, run: tidyTileset },
];
