import type { Layer } from '../../document/structure.js';
import type { Snapshot } from '../../history/change.js';
import { alpha } from '../../pixels/color.js';
import { colorAt, stackOf, type CompositeLayer } from '../../render/composite.js';

/** A layer is looked at in up to this many places each way. */
const SAMPLES = 32;

/** How much of the canvas a layer must hide to be taken for a backdrop: if it lies under the current one, and if not. */
const BACKDROP = { below: 0.5, other: 0.85 };

/** The share of the canvas where nothing can be seen through the layer, or hardly. */
function coverOf(layer: CompositeLayer): number {
  const { width, height } = layer.surface;
  const [across, down] = [Math.min(SAMPLES, width), Math.min(SAMPLES, height)];
  const stack = [layer];
  let covered = 0;
  for (let row = 0; row < down; row++) {
    for (let column = 0; column < across; column++) {
      const x = Math.floor(((column + 0.5) * width) / across);
      if (alpha(colorAt(stack, x, Math.floor(((row + 0.5) * height) / down))) >= 224) covered++;
    }
  }
  return covered / (across * down);
}

export interface GhostPlace {
  /** Whether the neighbouring frames show a layer. */
  includes(layer: Layer): boolean;
  /** Over how many layers of the current frame's stack they lie. */
  readonly depth: number;
  readonly tint: boolean;
}

/** The onion skin lies behind the drawing, but in front of whatever would hide it. */
export function placeGhosts({ picture, focus }: Snapshot, oneLayer: boolean): GhostPlace {
  const stack = stackOf(picture, focus.frameId);
  const current = stack.findIndex(({ layerId }) => layerId === focus.layerId);
  const backdrop = stack.findLastIndex(
    (layer, at) =>
      layer.blend === 'normal' && coverOf(layer) >= (at < current ? BACKDROP.below : BACKDROP.other),
  );
  // On a backdrop itself the ghosts must lie on top, where a tint would wash over the whole picture.
  const onBackdrop = current >= 0 && current <= backdrop;
  const left = new Set(stack.slice(0, onBackdrop ? 0 : backdrop + 1).map(({ layerId }) => layerId));
  let depth = Math.max(backdrop + 1, oneLayer ? current : 0);
  // They must not part the layers of an isolated group.
  const groupAt = (at: number): number | undefined => stack[at]?.groups?.[0]?.id;
  const step = groupAt(depth) === groupAt(backdrop) ? 1 : -1;
  while (groupAt(depth) !== undefined && groupAt(depth) === groupAt(depth - 1)) depth += step;
  return {
    includes: ({ id }) => !left.has(id) && (!oneLayer || id === focus.layerId),
    depth,
    tint: !onBackdrop,
  };
}
