import { computed } from '@preact/signals-core';
import { layerOf, type Picture } from '../../document/picture.js';
import { cellBox, mapOf, placeOf } from '../../document/tiles/cells.js';
import { finish } from '../../pixels/work.js';
import { pencil } from '../../tools/freehand-tools.js';
import { startTool } from '../../tools/start-tool.js';
import { resultOf } from '../../tools/tool.js';
import { headOf } from '../core/actions.js';
import { field, type Editor } from '../core/editor.js';
import { toolInUse } from '../drawing/gesture.js';
import { joinTarget } from '../drawing/join-preview.js';
import { strokeRefusal } from '../drawing/paintable.js';
import { currentTiles, tileInHand } from '../drawing/tile-in-hand.js';
import { contextFor } from '../drawing/tool-context.js';
import { currentTool } from '../drawing/tool-settings.js';
import { cursor } from './viewport.js';

/** Laying a tile copies the map, which on a larger one is too slow to do at every move. */
const MOST_CELLS = 256 * 256;

/** Where a click would print, if the tool is one that shows it. With a tile in hand, that is its cell's corner. */
function printedAt(editor: Editor, axis: 'x' | 'y'): number | undefined {
  const tool = currentTool(editor);
  const tile = tileInHand(editor) === undefined ? undefined : currentTiles(editor)?.tileset.tile;
  const at = (tool.stamp || (tile && tool === pencil)) && cursor(editor).value;
  if (!at) return undefined;
  if (!tile) return at[axis];
  const { picture, focus } = headOf(editor);
  if (picture.width * picture.height > MOST_CELLS * tile.width * tile.height) return undefined;
  const map = mapOf(picture, focus);
  return cellBox(map, tile, placeOf(map, tile, at))[axis];
}

const preview = field((editor) => {
  const [across, down] = [computed(() => printedAt(editor, 'x')), computed(() => printedAt(editor, 'y'))];
  return computed(() => {
    const [x, y] = [across.value, down.value];
    if (x === undefined || y === undefined || toolInUse(editor) || strokeRefusal(editor)) return undefined;
    const tool = currentTool(editor);
    const context = contextFor(editor, { tool, secondary: false });
    if (layerOf(context.picture, context.focus).kind === 'shapes') return undefined;
    const modifiers = { shift: joinTarget(editor).value !== undefined, mod: false, alt: false };
    try {
      return finish(resultOf(startTool(tool, context), { points: [{ x, y }], modifiers })).picture;
    } catch (error) {
      // A click that passes a limit will say so.
      if (error instanceof RangeError) return undefined;
      throw error;
    }
  });
});

/** The picture as a click would leave it, while a stamp or a tile is held over it. */
export const hoverPreview = (editor: Editor): Picture | undefined => preview(editor).value;
