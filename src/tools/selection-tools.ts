import { CircleDashed, Lasso, Move, SquareDashed, Wand } from 'lucide';
import { selectionOf } from '../document/picture.js';
import { deselect } from '../document/selection/selection.js';
import { draggedBox, ellipseIn, sizeText } from './drag-geometry.js';
import { areaOption, toleranceOption } from './fill/fill-tool.js';
import { sampleOption } from './options.js';
import { moveReference } from './reference-drags.js';
import { dragToMove } from './selection/dragging.js';
import { filled, rectangleOf } from './selection/filled.js';
import { isClick, isSelected, marking, modeOption } from './selection/marking.js';
import { wandMarker } from './selection/wand.js';
import { dragShapeCels } from './shapes/whole-cels.js';
import type { Tool } from './tool.js';

const MODE_KEYS = 'Shift: add · Alt: subtract · Drag inside: move, with Ctrl a copy';

const selecting = { gesture: 'two-points', paints: false, usesAlt: true, options: [modeOption] } as const;

const marquee: Tool = {
  ...selecting,
  id: 'marquee',
  name: 'Marquee',
  icon: SquareDashed,
  key: 'M',
  hint: `Drag to select a box · Double-click: a grid cell · ${MODE_KEYS}`,
  start: marking('Marquee', (context) => (stroke) => {
    const box = draggedBox(stroke, context.drawing.snap);
    return {
      region: filled(context, rectangleOf(box)),
      status: sizeText(box),
    };
  }),
};

const ovalMarquee: Tool = {
  ...selecting,
  id: 'oval-marquee',
  name: 'Oval marquee',
  icon: CircleDashed,
  key: 'Shift+M',
  hint: `Drag to select an oval · ${MODE_KEYS}`,
  start: marking('Oval marquee', (context) => (stroke) => {
    const box = draggedBox(stroke, context.drawing.snap);
    return { region: filled(context, ellipseIn(box)), status: sizeText(box) };
  }),
};

const lasso: Tool = {
  ...selecting,
  id: 'lasso',
  name: 'Lasso',
  icon: Lasso,
  key: 'Q',
  hint: `Draw around what to select · ${MODE_KEYS}`,
  gesture: 'freehand',
  start: marking('Lasso', (context) => ({ points }) => ({
    region: filled(context, { kind: 'polygon', points, rule: 'nonzero' }),
  })),
};

const wand: Tool = {
  ...selecting,
  id: 'wand',
  name: 'Wand',
  icon: Wand,
  key: 'W',
  hint: `Click to select an area of one colour · ${MODE_KEYS}`,
  options: [modeOption, areaOption, toleranceOption, sampleOption('layer')],
  start: marking('Wand', wandMarker, { byClick: true }),
};

export const moveTool: Tool = {
  id: 'move',
  name: 'Move',
  icon: Move,
  key: 'V',
  hint: 'Drag or use the arrow keys to move the selection, or else the layer · Shift: one axis · Ctrl: a copy',
  gesture: 'two-points',
  paints: false,
  options: [],
  onReference: moveReference,
  start(context) {
    const { picture } = context;
    const move = dragToMove(context);
    let dragged = false;
    return (stroke) => {
      dragged ||= !isClick(stroke);
      const clickedAway = !dragged && selectionOf(picture) && !isSelected(context, stroke.points[0]);
      return clickedAway ? { picture: deselect(picture), label: 'Deselect' } : move(stroke);
    };
  },
  onShapes: (context) => dragShapeCels(context) ?? moveTool.start(context),
};

/** Move, as Ctrl lends it to a tool that paints. That key then makes no copy. */
export const borrowedMoveTool: Tool = {
  ...moveTool,
  start(context) {
    const move = dragToMove(context);
    return (stroke) => move({ ...stroke, modifiers: { ...stroke.modifiers, mod: false } });
  },
};

export const outliningTools: readonly Tool[] = [marquee, ovalMarquee, lasso];

export const selectionTools: readonly Tool[] = [...outliningTools, wand, moveTool];
