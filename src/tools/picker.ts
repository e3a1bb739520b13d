import { Pipette } from 'lucide';
import { pixelIndex } from '../document/color/indexed.js';
import { referenceImage, referenceOf } from '../document/layers/reference.js';
import { wrapPoint } from '../paint/repeats.js';
import { alpha, formatColor } from '../pixels/color.js';
import { boundsOf, contains } from '../pixels/rect.js';
import { offsetInTile, TILE_SHIFT } from '../pixels/tile.js';
import { pixelShowing } from '../render/bake.js';
import { colorAt } from '../render/composite.js';
import { referencePixel, shownReferences, uncoveredReference } from '../render/shown-references.js';
import { sampleOption } from './options.js';
import { sampledStack } from './sampled-tiles.js';
import type { Tool } from './tool.js';

export const picker: Tool = {
  id: 'picker',
  name: 'Picker',
  icon: Pipette,
  key: 'I',
  hint: 'Click to pick a colour · Right button: second colour',
  gesture: 'click',
  paints: false,
  options: [sampleOption('all')],
  start: (context) => (stroke) => {
    const { picture, focus, drawing, options } = context;
    // The point may lie between pixels, since a reference's own can be much smaller.
    const at = wrapPoint({ x: stroke.points[0].x + 0.5, y: stroke.points[0].y + 0.5 }, picture, drawing);
    const [x, y] = [Math.floor(at.x), Math.floor(at.y)];
    if (!contains(boundsOf(picture), x, y)) return { picture };
    const stack = sampledStack(context);
    const own = options.sample === 'layer' && referenceOf(picture, focus);
    const image = own && referenceImage(picture, own);
    const references = options.sample === 'layer' ? [] : shownReferences(picture, focus.frameId, stack);
    const traced = own && image ? referencePixel(own, image, at) : uncoveredReference(references, stack, at);
    if (alpha(traced) > 0)
      return { picture, picked: traced, status: `${formatColor(traced)}, of the reference` };
    const picked = colorAt(stack, x, y);
    const pixel = pixelShowing(stack, picked, [x >> TILE_SHIFT, y >> TILE_SHIFT, offsetInTile(x, y)]);
    if (!picture.indexed || pixel === undefined) return { picture, picked, status: formatColor(picked) };
    const pickedEntry = pixelIndex(pixel, picture.indexed.transparent);
    return { picture, picked, pickedEntry, status: `${formatColor(picked)}, entry ${pickedEntry}` };
  },
};
