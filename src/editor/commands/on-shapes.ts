import { itemAround } from '../../document/lists.js';
import type { Matrix } from '../../document/live-shape.js';
import type { CelAddress } from '../../document/structure.js';
import { extentOfAll, reorientation } from '../../paint/shapes/arrange.js';
import { rotation, scaling, translation } from '../../paint/shapes/matrix.js';
import { widthOf } from '../../paint/shapes/placement.js';
import { withFill, withOption, withStroke } from '../../paint/shapes/restyle.js';
import { withCelsTransformed } from '../../paint/shapes/shape-cels.js';
import { clamp } from '../../pixels/rect.js';
import { algorithmsFor } from '../../raster/catalogue.js';
import { moveTool } from '../../tools/selection-tools.js';
import { wholeShapeCels } from '../../tools/shapes/whole-cels.js';
import { headOf, isEnabled } from '../core/actions.js';
import { widerRange } from '../core/chosen-range.js';
import { transact } from '../core/transact.js';
import type { Command, Editor } from '../core/editor.js';
import { firstColor, inkColors } from '../drawing/colors.js';
import { toolInUse } from '../drawing/gesture.js';
import { currentTool } from '../drawing/tool-settings.js';
import { selectedAlgorithm, setShapesAlgorithm } from '../shapes/restyling.js';
import {
  choosePoint,
  hasSelectedShapes,
  isEditingShapes,
  layerWithShapes,
  selectAllShapes,
  selectedPoint,
  selectedShapes,
  selectShapes,
  shapesOfCel,
} from '../shapes/selected-shapes.js';
import {
  alterShapes,
  canRemovePoint,
  deleteShapes,
  movePoint,
  removePoint,
  transformShapes,
} from '../shapes/shape-edits.js';
import { isOnShapeLayer } from '../shapes/shape-layers.js';
import { shapeWidthOption } from '../shapes/shape-options.js';
import { DIRECTIONS, STRIDE } from './selection-commands.js';

// What the commands for pixels and tools do instead while there are shapes in hand, so that the keys are the same.

interface Instead {
  applies(editor: Editor): boolean;
  run: Command['run'];
}

const onSelected = (run: Command['run']): Instead => ({
  applies: (editor) => hasSelectedShapes(editor) && !toolInUse(editor),
  run,
});

const celsInHand = (editor: Editor): CelAddress[] | undefined =>
  wholeShapeCels(headOf(editor), widerRange(editor));

/** The selected shapes, or with nothing selected whole cels. */
function transform(editor: Editor, label: string, matrix: Matrix): Promise<void> {
  if (hasSelectedShapes(editor)) return transformShapes(editor, label, matrix);
  const cels = celsInHand(editor) ?? [];
  return transact(editor, label.replace('%', cels.length > 1 ? 'cels' : 'layer'), ({ picture }) =>
    withCelsTransformed(picture, cels, matrix),
  );
}

/** Selected shapes turn about their own middle, and a whole cel about the picture's. */
const reorienting = (label: string, linear: Matrix): Instead => ({
  applies: (editor) => hasSelectedShapes(editor) || celsInHand(editor) !== undefined,
  run(editor) {
    const { width, height } = headOf(editor).picture;
    const whole = { left: 0, top: 0, right: width - 1, bottom: height - 1 };
    const extent = hasSelectedShapes(editor) ? extentOfAll(selectedShapes(editor)) : whole;
    return transform(editor, label, reorientation(extent, linear));
  },
});

const nudging = (manner: string, x: number, y: number): Instead => ({
  applies: (editor) =>
    !toolInUse(editor) &&
    (hasSelectedShapes(editor) || (currentTool(editor) === moveTool && celsInHand(editor) !== undefined)),
  run(editor) {
    const point = selectedPoint(editor);
    return point === undefined
      ? transform(editor, `Move % ${manner}`, translation(x, y))
      : movePoint(editor, point, { x, y });
  },
});

const nudges = Object.entries(DIRECTIONS).flatMap(([arrow, [x, y]]) => {
  const way = arrow.toLowerCase();
  return [
    [`nudge-${way}`, nudging(way, x, y)],
    [`stride-${way}`, nudging(`${way} by ${STRIDE}`, x * STRIDE, y * STRIDE)],
  ];
});

const cycling = (by: number): Instead =>
  onSelected((editor) => {
    const offered = algorithmsFor(selectedAlgorithm(editor).kind);
    return setShapesAlgorithm(editor, itemAround(offered, offered.indexOf(selectedAlgorithm(editor)) + by));
  });

const widening = (label: string, by: number): Instead =>
  onSelected((editor) =>
    alterShapes(editor, label, (shape) =>
      withOption(
        shape,
        'width',
        clamp(widthOf(shape) + by, Math.min(1, widthOf(shape)), shapeWidthOption.max),
      ),
    ),
  );

const INSTEAD: Readonly<Record<string, Instead | undefined>> = {
  ...Object.fromEntries(nudges),
  'select-all': {
    applies: (editor) =>
      isEditingShapes(editor) && (isOnShapeLayer(editor) || layerWithShapes(editor) !== undefined),
    run: selectAllShapes,
  },
  'invert-selection': {
    applies: (editor) => isEditingShapes(editor) && isOnShapeLayer(editor),
    run(editor) {
      const selected = new Set(selectedShapes(editor));
      selectShapes(
        editor,
        shapesOfCel(editor).filter((shape) => !selected.has(shape)),
      );
    },
  },
  deselect: onSelected((editor) =>
    selectedPoint(editor) === undefined ? selectShapes(editor, []) : choosePoint(editor, undefined),
  ),
  clear: onSelected((editor) => (canRemovePoint(editor) ? removePoint(editor) : deleteShapes(editor))),
  'flip-horizontally': reorienting('Flip % horizontally', scaling(-1, 1)),
  'flip-vertically': reorienting('Flip % vertically', scaling(1, -1)),
  'rotate-right': reorienting('Rotate % 90° right', rotation(90)),
  'rotate-left': reorienting('Rotate % 90° left', rotation(-90)),
  'paint-selection': onSelected((editor) =>
    alterShapes(editor, 'Fill %', (shape) =>
      withFill(shape, firstColor(editor).value, inkColors(editor).entry),
    ),
  ),
  'stroke-selection': onSelected((editor) =>
    alterShapes(editor, 'Outline %', (shape) =>
      withStroke(shape, firstColor(editor).value, inkColors(editor).entry),
    ),
  ),
  'next-algorithm': cycling(1),
  'previous-algorithm': cycling(-1),
  wider: widening('Widen %', 1),
  narrower: widening('Narrow %', -1),
};

export function orOnShapes(command: Command): Command {
  const instead = INSTEAD[command.id];
  if (!instead) return command;
  return {
    ...command,
    enabled: (editor) => instead.applies(editor) || isEnabled(editor, command),
    run: (editor) => (instead.applies(editor) ? instead : command).run(editor),
  };
}
