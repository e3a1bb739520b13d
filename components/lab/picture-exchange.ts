import type { Editor } from '../../src/editor/core/editor.js';
import { transact } from '../../src/editor/core/transact.js';
import { contextFor, lastShape, strokeRefusal } from '../../src/editor/drawing/gesture.js';
import { notify } from '../../src/editor/core/notices.js';
import { boxAround } from '../../src/lab/grid/ideal.js';
import { writeLabQuery } from '../../src/lab/state/lab-link.js';
import { SAMPLE_STATE, startingAlgorithms } from '../../src/lab/state/lab-state.js';
import { boundsOf, contains } from '../../src/pixels/rect.js';
import { findAlgorithm } from '../../src/raster/catalogue.js';
import { algorithmKindOf, translateShape, type Shape } from '../../src/raster/curve/curve.js';
import type { OptionValues } from '../../src/raster/option.js';
import { rasterize } from '../../src/raster/results.js';
import { Painter } from '../../src/paint/painter.js';
import { line } from '../../src/tools/shape-tools.js';

/** Inks the very pixels that the Lab shows, as one undo step: where they are if they fit, or else in the middle. */
export function sendToPicture(
  editor: Editor,
  shape: Shape,
  id: string,
  options: OptionValues,
): Promise<void> {
  const { name } = findAlgorithm(algorithmKindOf(shape), id);
  return transact(editor, `From the Lab · ${name}`, function* (head) {
    const refusal = strokeRefusal(editor);
    if (refusal) throw new Error(refusal);
    const pixels = rasterize(shape, id, options);
    const bounds = boundsOf(head.picture);
    const box = boxAround(pixels);
    const fits = pixels.every(({ x, y }) => contains(bounds, x, y));
    const dx = fits ? 0 : Math.floor((bounds.width - box.width) / 2) - box.x;
    const dy = fits ? 0 : Math.floor((bounds.height - box.height) / 2) - box.y;
    const painter = new Painter({
      ...contextFor(editor, { tool: line, secondary: false }),
      drawing: { tiled: false },
    });
    for (const { x, y, coverage } of pixels)
      if (contains(bounds, x + dx, y + dy)) painter.sink.pixel(x + dx, y + dy, coverage);
    const picture = yield* painter.painting();
    if (picture === head.picture)
      throw new Error(
        'That would change no pixel: the shape is already there, or lies outside the picture or its selection.',
      );
    const where = fits ? 'at the same coordinates' : 'in the middle of the picture';
    return { picture, after: () => notify(editor, `Drawn by ${name} ${where}. Here y runs down.`) };
  });
}

/** A link is no place for sixteen digits. */
const shortened = (shape: Shape): Shape =>
  JSON.parse(
    JSON.stringify(shape, (_, value) => (typeof value === 'number' ? Number(value.toFixed(4)) : value)),
  );

/** The Lab's query for the editor's last shape, as it was drawn, beside an algorithm of the other sort. */
export function lastShapeQuery(editor: Editor): string {
  const last = lastShape(editor).value;
  if (!last?.result.shape) throw new Error('Draw a line, a circle, an ellipse or a curve first.');
  const { algorithm: id, options } = last.context;
  const { antialiased, stamped } = findAlgorithm(algorithmKindOf(last.result.shape), id);
  const shift = Number(options.width) % 2 === 0 && !stamped ? -0.5 : 0; // As the tools place an even width.
  const shape = shortened(translateShape(last.result.shape, shift, shift));
  const algorithms = [id, startingAlgorithms(shape)[antialiased ? 0 : 1]];
  return writeLabQuery({ ...SAMPLE_STATE, shape, algorithms, options, y: 'down' });
}
