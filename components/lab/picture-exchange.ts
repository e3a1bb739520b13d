import { comparedShape, selectedShape } from '../../src/editor/compare/compared-shape.js';
import type { Editor } from '../../src/editor/core/editor.js';
import { transact } from '../../src/editor/core/transact.js';
import { lastShape } from '../../src/editor/drawing/finished-stroke.js';
import { strokeRefusal } from '../../src/editor/drawing/paintable.js';
import { contextFor } from '../../src/editor/drawing/tool-context.js';
import { notify } from '../../src/editor/core/notices.js';
import { boxAround } from '../../src/lab/grid/ideal.js';
import { writeLabQuery } from '../../src/lab/state/lab-link.js';
import { SAMPLE_STATE, startingAlgorithms } from '../../src/lab/state/lab-state.js';
import { boundsOf, contains } from '../../src/pixels/rect.js';
import type { Algorithm } from '../../src/raster/algorithm.js';
import { findAlgorithm } from '../../src/raster/catalogue.js';
import { algorithmKindOf, type Shape } from '../../src/raster/curve/curve.js';
import type { OptionValues } from '../../src/raster/option.js';
import { rasterize } from '../../src/raster/results.js';
import { Painter } from '../../src/paint/painter.js';
import { placedCrisply } from '../../src/paint/plotter.js';
import { shownAlgorithm } from '../../src/paint/shapes/edges.js';
import { translation } from '../../src/paint/shapes/matrix.js';
import { liveShapeOf } from '../../src/paint/shapes/new-shapes.js';
import {
  alteredShape,
  placedGeometry,
  transformShape,
  trueGeometry,
} from '../../src/paint/shapes/placement.js';
import { isShapeLayer } from '../../src/paint/shapes/shape-cels.js';
import { withNewShapes } from '../../src/tools/shapes/on-shape-layer.js';
import { line } from '../../src/tools/shape-tools.js';

/** Inks the very pixels that the Lab shows, as one undo step: where they are if they fit, or else in the middle. */
export function sendToPicture(
  editor: Editor,
  shape: Shape,
  id: string,
  options: OptionValues,
): Promise<void> {
  const { name, stamped } = findAlgorithm(algorithmKindOf(shape), id);
  return transact(editor, `From the Lab · ${name}`, function* (head) {
    const refusal = strokeRefusal(editor);
    if (refusal) throw new Error(refusal);
    const pixels = rasterize(shape, id, options);
    const bounds = boundsOf(head.picture);
    const box = boxAround(pixels);
    const fits = pixels.every(({ x, y }) => contains(bounds, x, y));
    const dx = fits ? 0 : Math.floor((bounds.width - box.width) / 2) - box.x;
    const dy = fits ? 0 : Math.floor((bounds.height - box.height) / 2) - box.y;
    const where = fits ? 'at the same coordinates' : 'in the middle of the picture';
    const after = (): void => notify(editor, `Drawn by ${name} ${where}. Here y runs down.`);
    const context = { ...contextFor(editor, { tool: line, secondary: false }), drawing: { tiled: false } };
    if (isShapeLayer(head.picture, head.focus)) {
      const drawn = liveShapeOf({ ...context, algorithm: id, options }, shape);
      // The Lab does not move a true stroke of even width on to the grid.
      const live = alteredShape(drawn, { crisp: stamped || undefined });
      return { ...(yield* withNewShapes(head, [transformShape(live, translation(dx, dy))])), after };
    }
    const painter = new Painter(context);
    for (const { x, y, coverage } of pixels)
      if (contains(bounds, x + dx, y + dy)) painter.sink.pixel(x + dx, y + dy, coverage);
    const picture = yield* painter.painting();
    if (picture === head.picture)
      throw new Error(
        'That would change no pixel: the shape is already there, or lies outside the picture or its selection.',
      );
    return { picture, after };
  });
}

/** A link is no place for sixteen digits. */
const shortened = (shape: Shape): Shape =>
  JSON.parse(
    JSON.stringify(shape, (_, value) => (typeof value === 'number' ? Number(value.toFixed(4)) : value)),
  );

/** The selected shape, or else the last one, as it was drawn. */
function studied(editor: Editor): { shape: Shape; algorithm: Algorithm; options: OptionValues } {
  const selected = selectedShape(editor);
  if (selected) {
    const algorithm = shownAlgorithm(selected);
    const shape = algorithm.stamped ? placedGeometry(selected) : trueGeometry(selected);
    return { shape, algorithm, options: comparedShape(editor).options };
  }
  const last = lastShape(editor).value;
  if (!last?.result.shape) throw new Error('Draw a line, a circle, an ellipse or a curve first.');
  const { algorithm: id, options } = last.context;
  const algorithm = findAlgorithm(algorithmKindOf(last.result.shape), id);
  return { shape: placedCrisply(last.result.shape, algorithm, options), algorithm, options };
}

/** The Lab's query for that shape, beside an algorithm of the other sort. */
export function lastShapeQuery(editor: Editor): string {
  const { shape, algorithm, options } = studied(editor);
  const algorithms = [algorithm.id, startingAlgorithms(shape)[algorithm.antialiased ? 0 : 1]];
  return writeLabQuery({ ...SAMPLE_STATE, shape: shortened(shape), algorithms, options, y: 'down' });
}
