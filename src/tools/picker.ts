import { Pipette } from 'lucide';
import { pixelIndex } from '../document/indexed.js';
import { formatColor } from '../pixels/color.js';
import { boundsOf, contains } from '../pixels/rect.js';
import { offsetInTile, TILE_SHIFT } from '../pixels/tile.js';
import { pixelShowing } from '../render/bake.js';
import { colorAt } from '../render/composite.js';
import { sampleOption } from './options.js';
import { wrapPoint } from '../paint/repeats.js';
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
    const { picture, drawing } = context;
    const { x, y } = wrapPoint(stroke.points[0], picture, drawing);
    if (!contains(boundsOf(picture), x, y)) return { picture };
    const stack = sampledStack(context);
    const picked = colorAt(stack, x, y);
    const pixel = pixelShowing(stack, picked, [x >> TILE_SHIFT, y >> TILE_SHIFT, offsetInTile(x, y)]);
    if (!picture.indexed || pixel === undefined) return { picture, picked, status: formatColor(picked) };
    const pickedEntry = pixelIndex(pixel, picture.indexed.transparent);
    return { picture, picked, pickedEntry, status: `${formatColor(picked)}, entry ${pickedEntry}` };
  },
};
