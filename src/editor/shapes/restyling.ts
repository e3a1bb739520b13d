import { batch, computed, effect, signal, untracked } from '@preact/signals-core';
import type { LiveShape } from '../../document/live-shape.js';
import type { Picture } from '../../document/picture.js';
import { shapeKindOf, shownAlgorithm } from '../../paint/shapes/edges.js';
import { mainColorOf, withAlgorithmLike, withFill, withMainColor } from '../../paint/shapes/restyle.js';
import type { Color } from '../../pixels/color.js';
import type { Algorithm } from '../../raster/algorithm.js';
import { withAltered } from '../../tools/shapes/choice.js';
import { headOf, perform } from '../core/actions.js';
import { Background } from '../core/background.js';
import { field, type Editor } from '../core/editor.js';
import { firstColor, inkColors, secondColor } from '../drawing/colors.js';
import { paintRefusal } from '../drawing/gesture.js';
import { selectedShapes } from './selected-shapes.js';
import { alterShapes } from './shape-edits.js';

// The selected shapes' look, as the options bar and the colours show and change it.

type Restyle = (shape: LiveShape) => LiveShape;

/** A change that is being typed or dragged. It shows, and becomes one undo step when it is kept. */
const trial = field(() =>
  signal<
    { readonly label: string; readonly restyle: Restyle; readonly shapes: readonly LiveShape[] } | undefined
  >(undefined),
);

export function tryStyle(editor: Editor, label: string, restyle: Restyle): void {
  trial(editor).value = { label, restyle, shapes: selectedShapes(editor) };
}

export function keepStyle(editor: Editor): void {
  const tried = trial(editor).peek();
  if (!tried) return;
  batch(() => {
    trial(editor).value = undefined;
    void perform(editor, () => alterShapes(editor, tried.label, tried.restyle, tried.shapes));
  });
}

const preview = field((editor) => {
  let latest: Background<Picture> | undefined;
  return computed(() => {
    latest?.stop();
    const tried = trial(editor).value;
    if (!tried || paintRefusal(headOf(editor))) return undefined;
    return (latest = new Background(
      withAltered(headOf(editor), tried.shapes, tried.restyle),
      headOf(editor).picture,
    ));
  });
});

/** The picture with the change that is being tried. */
export const restyledPicture = (editor: Editor): Picture | undefined => preview(editor).value?.result.value;

/** The selected shapes, with the change that is being tried. */
export function styledShapes(editor: Editor): readonly LiveShape[] {
  const tried = trial(editor).value;
  return tried ? selectedShapes(editor).map(tried.restyle) : selectedShapes(editor);
}

/** The one whose values are shown: the topmost, and a line or a curve if there is one, since they have most algorithms. */
export const leadShape = (shapes: readonly LiveShape[]): LiveShape =>
  shapes.findLast((shape) => shapeKindOf(shape) === 'line') ?? shapes[shapes.length - 1];

export const selectedAlgorithm = (editor: Editor): Algorithm =>
  shownAlgorithm(leadShape(selectedShapes(editor)));

export const setShapesAlgorithm = (editor: Editor, algorithm: Algorithm): Promise<void> =>
  alterShapes(editor, `Redraw % by ${algorithm.name}`, (shape) => withAlgorithmLike(shape, algorithm));

function colorsOf(shape: LiveShape): [first: Color, second?: Color] {
  return [mainColorOf(shape), shape.fill === mainColorOf(shape) ? undefined : shape.fill];
}

/**
 * Makes the first colour that of the selected shapes, and the second that of a fill which differs, both ways.
 * While `isDragging`, a new colour is only tried. It gives the function that ends the link.
 */
export function linkColors(editor: Editor, isDragging: () => boolean): () => void {
  const colors = [firstColor(editor), secondColor(editor)];
  let shown = '';
  let known = colors.map((color) => color.peek());
  return effect(() => {
    const shapes = selectedShapes(editor);
    const [first, second] = colors.map(({ value }) => value);
    const own = shapes.length > 0 ? colorsOf(leadShape(shapes)) : [];
    const key = shapes.length > 0 ? `${leadShape(shapes).id} ${own.join()}` : '';
    const [isNew, was] = [key !== shown, known];
    [shown, known] = [key, isNew ? [own[0] ?? first, own[1] ?? second] : [first, second]];
    untracked(() => {
      if (isNew) return colors.forEach((color, index) => (color.value = known[index]));
      if (shapes.length === 0 || (first === was[0] && second === was[1])) return;
      const { entry, otherEntry } = inkColors(editor);
      tryStyle(editor, 'Recolour %', (shape) => {
        const outlined = first === was[0] ? shape : withMainColor(shape, first, entry);
        const fillsToo =
          second !== was[1] &&
          shape.fill !== undefined &&
          (first === was[0] || colorsOf(shape)[1] !== undefined);
        return fillsToo ? withFill(outlined, second, otherEntry) : outlined;
      });
      if (!isDragging()) keepStyle(editor);
    });
  });
}
