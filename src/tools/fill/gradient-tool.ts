import type { IconNode } from 'lucide';
import { selectionOf } from '../../document/picture.js';
import { FULL_COVERAGE, type MaskTile } from '../../pixels/mask.js';
import { boundsOf, clamp, rectBetween, type Point } from '../../pixels/rect.js';
import { forEachTileIn } from '../../pixels/surface.js';
import type { Work } from '../../pixels/work.js';
import { sizeText, snappedEnd } from '../drag-geometry.js';
import { sampleOption, type ToolOption } from '../options.js';
import { Painter } from '../../paint/painter.js';
import type { Tool, ToolContext } from '../tool.js';
import { areaOption, floodedTiles, OUTSIDE_SELECTION, toleranceOption } from './fill-tool.js';
import { gradientInk } from './gradient.js';

const Fading: IconNode = [
  ['rect', { x: 3, y: 3, width: 18, height: 18, rx: 2 }],
  ['path', { d: 'M5 4v16M7 4v16M11 7v2M11 15v2M11 11v2M15 8v.01M15 12v.01M15 16v.01' }],
];

const floods: ToolOption['matters'] = ({ area }) => area !== 'whole';

const options: readonly ToolOption[] = [
  {
    id: 'shape',
    label: 'Shape',
    type: 'choice',
    initial: 'linear',
    choices: [
      { value: 'linear', label: 'Linear' },
      { value: 'radial', label: 'Radial' },
    ],
  },
  {
    id: 'blend',
    label: 'Tones',
    description: 'Mix the two colours, or dither them with a Bayer matrix',
    type: 'choice',
    initial: 'smooth',
    choices: [
      { value: 'smooth', label: 'Smooth' },
      ...['2', '4', '8'].map((size) => ({ value: size, label: `Dither ${size} × ${size}` })),
    ],
  },
  { ...areaOption, choices: [...areaOption.choices, { value: 'whole', label: 'Whole layer' }] },
  { ...toleranceOption, matters: floods },
  { ...sampleOption('layer'), matters: floods },
];

function* tilesUnder(context: ToolContext, { x, y }: Point): Work<MaskTile[]> {
  const { picture, drawing } = context;
  // A drag may start beside the picture, to push one end of the gradient out of sight.
  const inside = (value: number, side: number): number => (drawing.tiled ? value : clamp(value, 0, side - 1));
  if (context.options.area !== 'whole')
    return yield* floodedTiles(context, { x: inside(x, picture.width), y: inside(y, picture.height) });
  const tiles: MaskTile[] = [];
  forEachTileIn(picture, boundsOf(picture), (column, row) =>
    tiles.push({ column, row, coverage: FULL_COVERAGE }),
  );
  return tiles;
}

export const gradient: Tool = {
  id: 'gradient',
  name: 'Gradient',
  icon: Fading,
  key: 'Shift+G',
  hint: 'Drag from the first colour to the second · Shift: snap the angle · Esc: cancel',
  gesture: 'two-points',
  paints: true,
  onShapes: 'needs-pixels',
  options,
  start(context) {
    const { picture } = context;
    let area: { readonly from: Point; readonly tiles: MaskTile[] } | undefined;
    return function* ({ points: [from, pointer], modifiers }) {
      const to = modifiers.shift ? snappedEnd(from, pointer) : pointer;
      if (to.x === from.x && to.y === from.y) return { picture, refusal: 'Drag to draw a gradient.' };
      if (area?.from !== from) area = { from, tiles: yield* tilesUnder(context, from) };
      if (area.tiles.length === 0 && selectionOf(picture)) return { picture, refusal: OUTSIDE_SELECTION };
      return {
        picture: yield* new Painter(context, gradientInk(context, from, to)).addTiles(area.tiles).painting(),
        status: sizeText(rectBetween(from, to)),
      };
    };
  },
};
