import { inColors } from '../../document/selection/clip.js';
import { rectangularCutout, type Cutout } from '../../document/selection/cutout.js';
import { nextId } from '../../document/lists.js';
import type { LiveShape } from '../../document/live-shape.js';
import { deselect } from '../../document/selection/selection.js';
import { extentOfAll } from '../../paint/shapes/arrange.js';
import { drawShapes } from '../../paint/shapes/draw-shapes.js';
import { inkBox } from '../../paint/shapes/footprint.js';
import { middleOf } from '../../paint/shapes/geometry.js';
import { translation } from '../../paint/shapes/matrix.js';
import { addShapeLayer } from '../../paint/shapes/new-shapes.js';
import { transformShape } from '../../paint/shapes/placement.js';
import { shapesText } from '../../paint/shapes/restyle.js';
import { boundsOf, type Size } from '../../pixels/rect.js';
import { reframe } from '../../pixels/resample.js';
import { contentBounds } from '../../pixels/survey.js';
import type { Work } from '../../pixels/work.js';
import { editShapes } from '../../tools/shapes/edit-shapes-tool.js';
import { withNewShapes } from '../../tools/shapes/on-shape-layer.js';
import { headOf } from '../core/actions.js';
import type { Editor } from '../core/editor.js';
import { transact } from '../core/transact.js';
import { checkPaintable } from '../drawing/paintable.js';
import { chooseTool } from '../drawing/tool-settings.js';
import { hasSelectedShapes, selectShapes, shapesInHand } from './selected-shapes.js';

// Shapes go to the clipboard as their pixels, which other programs and pixel layers take, with the shapes kept beside.

const beside = new WeakMap<Cutout, readonly LiveShape[]>();

export const shapesBeside = (cutout: Cutout): readonly LiveShape[] | undefined => beside.get(cutout);

export function* copyShapes(editor: Editor): Work<Cutout> {
  const [{ picture }, shapes] = [headOf(editor), shapesInHand(editor)];
  const drawn = yield* drawShapes(picture, shapes);
  const box = (hasSelectedShapes(editor) && contentBounds(drawn)) || boundsOf(picture);
  const cutout = yield* inColors(rectangularCutout(box, yield* reframe(drawn, box)), picture);
  beside.set(cutout, shapes);
  return cutout;
}

/** Where they were, unless none of them would show: then in the middle. */
function landed(shapes: readonly LiveShape[], size: Size): readonly LiveShape[] {
  if (shapes.some((shape) => inkBox(shape, size))) return shapes;
  const { x, y } = middleOf(extentOfAll(shapes));
  const move = translation(Math.round(size.width / 2 - x) || 0, Math.round(size.height / 2 - y) || 0);
  return shapes.map((shape) => transformShape(shape, move));
}

/** On to the current layer, which must hold shapes, or on to a new one. */
export const pasteShapes = (
  editor: Editor,
  shapes: readonly LiveShape[],
  onNewLayer: boolean,
): Promise<void> =>
  transact(editor, `Paste ${shapesText(shapes)}`, function* (head) {
    if (!onNewLayer) checkPaintable(head);
    const focus = onNewLayer ? { ...head.focus, layerId: nextId(head.picture) } : head.focus;
    const picture = deselect(onNewLayer ? addShapeLayer(head.picture, head.focus.layerId) : head.picture);
    const pasted = yield* withNewShapes({ picture, focus }, landed(shapes, picture));
    return {
      picture: pasted.picture,
      focus,
      after() {
        chooseTool(editor, editShapes);
        selectShapes(editor, pasted.shapes);
      },
    };
  });
