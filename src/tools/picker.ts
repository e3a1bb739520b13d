import { Pipette } from 'lucide';
import { formatColor } from '../pixels/color.js';
import { boundsOf, contains } from '../pixels/rect.js';
import { offsetInTile, TILE_SHIFT, tilePixel } from '../pixels/tile.js';
import { sampleOption } from './options.js';
import { wrapPoint } from '../paint/repeats.js';
import { sampledTiles } from './sampled-tiles.js';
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
    const picked = tilePixel(sampledTiles(context)(x >> TILE_SHIFT, y >> TILE_SHIFT), offsetInTile(x, y));
    return { picture, picked, status: formatColor(picked) };
  },
};
