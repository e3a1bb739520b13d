import { svg } from 'lit';
import { cellBox, mapOf, placeOf } from '../../src/document/tiles/cells.js';
import { headOf } from '../../src/editor/core/actions.js';
import { drawingSettings } from '../../src/editor/drawing/drawing-settings.js';
import { shownPicture, toolInUse } from '../../src/editor/drawing/gesture.js';
import { currentTiles, tileInHand } from '../../src/editor/drawing/tile-in-hand.js';
import { currentTool, optionsOf } from '../../src/editor/drawing/tool-settings.js';
import { cursor, showGrid } from '../../src/editor/view/viewport.js';
import { wrap } from '../../src/paint/repeats.js';
import { canPlaceTiles } from '../../src/tools/tiles/on-tilemap.js';
import { mirroredPlaces } from '../../src/tools/tiles/place-tiles.js';
import type { Overlay } from '../canvas/overlay.js';
import { guidePath } from '../tools/guide-path.js';

/** Lines closer than this, in CSS pixels, would hide the picture. */
const CLOSEST = 20;

/** The edges of the current tilemap's cells. */
export const cellLines: Overlay = (editor, unit) => {
  const tile = currentTiles(editor)?.tileset.tile;
  if (!tile || !showGrid(editor).value || Math.min(tile.width, tile.height) < CLOSEST * unit)
    return undefined;
  const picture = shownPicture(editor);
  const map = mapOf(picture, headOf(editor).focus);
  let d = '';
  for (let x = wrap(map.x, tile.width) || tile.width; x < picture.width; x += tile.width)
    d += `M${x} 0V${picture.height}`;
  for (let y = wrap(map.y, tile.height) || tile.height; y < picture.height; y += tile.height)
    d += `M0 ${y}H${picture.width}`;
  return svg`<path d=${d} stroke="#7aa2ff" stroke-opacity="0.7" shape-rendering="crispEdges" />`;
};

/** While a tile is in hand: the cells that a click would fill, and fainter, their mirror images. */
export const cellCursor: Overlay = (editor) => {
  const tile = tileInHand(editor) === undefined ? undefined : currentTiles(editor)?.tileset.tile;
  const tool = toolInUse(editor)?.tool ?? currentTool(editor);
  const at = tile && canPlaceTiles(tool) && !tool.stamp && cursor(editor).value;
  if (!tile || !at) return undefined;
  const { picture, focus } = headOf(editor);
  const map = mapOf(picture, focus);
  const side = tool.algorithms ? Number(optionsOf(editor, tool).width) : 1;
  const path = `M${-(side >> 1) * tile.width} ${-(side >> 1) * tile.height}h${side * tile.width}v${side * tile.height}h${-side * tile.width}z`;
  return mirroredPlaces(map, tile, placeOf(map, tile, at), drawingSettings(editor)).map((place) => {
    const { x, y } = cellBox(map, tile, place);
    return svg`<g class="cell" transform="translate(${x} ${y})" opacity=${place.flips ? 0.5 : 1}>${guidePath(path)}</g>`;
  });
};
