import { Pipette } from 'lucide';
import { formatColor } from '../pixels/color.js';
import { boundsOf, contains } from '../pixels/rect.js';
import { offsetInTile, TILE_SHIFT, tilePixel } from '../pixels/tile.js';
import { compositeTile, sheetsOf } from '../render/composite.js';
import type { Tool } from './tool.js';

export const picker: Tool = {
  id: 'picker',
  name: 'Picker',
  icon: Pipette,
  key: 'I',
  hint: 'Click to pick a colour · Right button: second colour',
  gesture: 'click',
  paints: false,
  options: [],
  start:
    ({ picture, focus }) =>
    ({ points: [{ x, y }] }) => {
      if (!contains(boundsOf(picture), x, y)) return { picture };
      const tile = compositeTile(sheetsOf(picture, focus.frameId), x >> TILE_SHIFT, y >> TILE_SHIFT);
      const picked = tilePixel(tile, offsetInTile(x, y));
      return { picture, picked, status: formatColor(picked) };
    },
};
