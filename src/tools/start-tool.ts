import { layerOf } from '../document/picture.js';
import { referenceOf } from '../document/layers/reference.js';
import { tilesOfLayer } from '../document/tiles/tilemap-pixels.js';
import { startOnShapeLayer } from './shapes/on-shape-layer.js';
import { startOnTilemap } from './tiles/on-tilemap.js';
import type { Follower, Tool, ToolContext } from './tool.js';

/** Starts a tool as it works on the current layer. */
export function startTool(tool: Tool, context: ToolContext): Follower {
  if (tool.onReference && referenceOf(context.picture, context.focus)) return tool.onReference(context);
  const layer = layerOf(context.picture, context.focus);
  if (layer.kind === 'shapes') return startOnShapeLayer(tool, context);
  const tiles = tilesOfLayer(context.picture, layer);
  return tiles ? startOnTilemap(tool, context, tiles) : tool.start(context);
}
