import { celOf } from '../document/picture.js';
import type { Tile } from '../pixels/tile.js';
import { compositeTile, stackOf, type CompositeLayer } from '../render/composite.js';
import { celStack } from '../render/stack.js';
import type { ToolContext } from './tool.js';

export type TileSource = (column: number, row: number) => Tile;

/** What a tool reads colours from, by its option `sample`: the current cel, or the frame as it is seen. */
export const sampledStack = ({ picture, focus, options }: ToolContext): CompositeLayer[] =>
  options.sample === 'layer' ? celStack(picture, focus) : stackOf(picture, focus.frameId);

/** What a fill compares. With no tolerance that is a cel's own pixels, so equal entries of a palette stay apart. */
export function sampledTiles(context: ToolContext): TileSource {
  const { picture, focus, options } = context;
  const cel = celOf(picture, focus);
  if (options.sample === 'layer' && !options.tolerance) return (column, row) => cel.rows[row][column];
  const stack = sampledStack(context);
  return (column, row) => compositeTile(stack, column, row);
}
