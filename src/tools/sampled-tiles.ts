import { celOf } from '../document/picture.js';
import type { Tile } from '../pixels/tile.js';
import { compositeTile, stackOf } from '../render/composite.js';
import type { ToolContext } from './tool.js';

export type TileSource = (column: number, row: number) => Tile;

/** What a tool reads colours from, by its option `sample`: the current cel, or the frame as it is seen. */
export function sampledTiles({ picture, focus, options }: ToolContext): TileSource {
  const cel = celOf(picture, focus);
  if (options.sample === 'layer') return (column, row) => cel.rows[row][column];
  const stack = stackOf(picture, focus.frameId);
  return (column, row) => compositeTile(stack, column, row);
}
