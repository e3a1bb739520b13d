import { moved, nextId } from '../../document/lists.js';
import { layerOf, type Picture } from '../../document/picture.js';
import type { Tileset } from '../../document/structure.js';
import { layersOfTileset } from '../../document/tiles/cells.js';
import { rearrangeTiles, settled, tidiedTiles, tileIndices } from '../../document/tiles/renumber.js';
import {
  addTilemapLayer,
  turnIntoTiles,
  withCellsOffCanvas,
  type TilesChoice,
} from '../../document/tiles/tile-layers.js';
import { tilesOfLayer } from '../../document/tiles/tilemap-pixels.js';
import { tileIndexOf } from '../../document/tiles/tileset.js';
import type { Work } from '../../pixels/work.js';
import { eraser, pencil } from '../../tools/freehand-tools.js';
import { canPlaceTiles } from '../../tools/tiles/on-tilemap.js';
import { asPixelLayers } from '../core/agreement.js';
import type { Editor } from '../core/editor.js';
import { notify } from '../core/notices.js';
import { Refusal } from '../core/refusal.js';
import { transact, type Edited } from '../core/transact.js';
import { checkPaintable } from '../drawing/paintable.js';
import { chosenTile, placesTiles, takeTile } from '../drawing/tile-in-hand.js';
import { chooseTool, currentTool } from '../drawing/tool-settings.js';
import { checkUnlocked } from '../edits/cel-actions.js';

const tilesText = (count: number): string =>
  `${count.toLocaleString('en')} ${count === 1 ? 'tile' : 'tiles'}`;

/** Takes a tile from the tileset, and with it the pencil, if the tool would not lay that tile. */
export function chooseTile(editor: Editor, cell: number): void {
  const tool = currentTool(editor);
  takeTile(editor, cell);
  if (!canPlaceTiles(tool) || tool.stamp || (tool === eraser && cell !== 0)) chooseTool(editor, pencil);
}

export const addTilemap = (editor: Editor, choice: TilesChoice): Promise<void> =>
  transact(editor, 'Add tilemap layer', function* ({ picture, focus }) {
    return {
      picture: yield* addTilemapLayer(picture, focus.layerId, choice),
      focus: { layerId: nextId(picture) },
      after: () => (placesTiles(editor).value = typeof choice === 'number'),
    };
  });

export const layerIntoTiles = (editor: Editor, choice: TilesChoice, upright = false): Promise<void> =>
  transact(editor, 'Turn layer into tiles', function* (head) {
    checkPaintable(head);
    const layer = layerOf(head.picture, head.focus);
    const plain = asPixelLayers(yield* withCellsOffCanvas(head.picture, layer), [layer]);
    return yield* turnIntoTiles(plain, layer, choice, upright);
  });

export const tilesIntoPixels = (editor: Editor): Promise<void> =>
  transact(editor, 'Turn tiles into pixels', function* (head) {
    checkPaintable(head);
    const layer = layerOf(head.picture, head.focus);
    return asPixelLayers(yield* withCellsOffCanvas(head.picture, layer), [layer]);
  });

/** An edit of the current layer's tileset. `index` is that of the tile in hand. */
const editTileset = (
  editor: Editor,
  label: string,
  edit: (picture: Picture, tileset: Tileset, index: number) => Work<Edited>,
): Promise<void> =>
  transact(editor, label, ({ picture, focus }) => {
    const tiles = tilesOfLayer(picture, layerOf(picture, focus));
    if (!tiles) throw new Refusal('The current layer is not a tilemap.');
    return edit(picture, settled(tiles.tileset), tileIndexOf(chosenTile(editor)));
  });

export const duplicateTile = (editor: Editor): Promise<void> =>
  editTileset(editor, 'Duplicate tile', function* (picture, tileset, index) {
    return {
      picture: yield* rearrangeTiles(picture, tileset, [...tileIndices(tileset), index]),
      after: () => takeTile(editor, tileset.count),
    };
  });

/** The cells that have it are emptied. */
export const deleteTile = (editor: Editor): Promise<void> =>
  editTileset(editor, 'Delete tile', function* (picture, tileset, index) {
    checkUnlocked(picture, layersOfTileset(picture, tileset.id), 'delete one of its tiles');
    return { picture: yield* rearrangeTiles(picture, tileset, tileIndices(tileset).toSpliced(index - 1, 1)) };
  });

/** Exchanges the tile in hand with its neighbour in the tileset. The maps look the same. */
export const moveTile = (editor: Editor, by: 1 | -1): Promise<void> =>
  editTileset(editor, 'Reorder tiles', function* (picture, tileset, index) {
    const order = moved(tileIndices(tileset), index - 1, index - 1 + by);
    return {
      picture: yield* rearrangeTiles(picture, tileset, order),
      after: () => takeTile(editor, order.indexOf(index) + 1),
    };
  });

export const tidyTileset = (editor: Editor): Promise<void> =>
  editTileset(editor, 'Remove unused and repeated tiles', function* (picture, tileset) {
    const tidied = yield* tidiedTiles(picture, tileset);
    const removed = tileset.count - (tidied.tilesets?.find(({ id }) => id === tileset.id)?.count ?? 0);
    const text =
      removed > 0 ? `Removed ${tilesText(removed)}.` : 'Every tile is used, and none is there twice.';
    return { picture: tidied, after: () => notify(editor, text) };
  });
