import { batch, computed, effect, signal, untracked } from '@preact/signals-core';
import type { Swatch } from '../../document/color/indexed.js';
import type { LiveShape } from '../../document/live-shape.js';
import type { Picture } from '../../document/picture.js';
import { shapeKindOf, shownAlgorithm } from '../../paint/shapes/edges.js';
import {
  hasMainFill,
  mainSwatchOf,
  withAlgorithmLike,
  withFill,
  withMainColor,
} from '../../paint/shapes/restyle.js';
import type { Algorithm } from '../../raster/algorithm.js';
import { withAltered } from '../../tools/shapes/choice.js';
import { headOf, perform } from '../core/actions.js';
import { ScreenWork } from '../core/screen-work.js';
import { field, type Editor } from '../core/editor.js';
import {
  firstColor,
  holdSwatch,
  inkColors,
  lastEntries,
  secondColor,
  swatchesTaken,
} from '../drawing/colors.js';
import { paintRefusal } from '../drawing/paintable.js';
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
  let latest: ScreenWork<Picture> | undefined;
  return computed(() => {
    latest?.stop();
    const tried = trial(editor).value;
    if (!tried || paintRefusal(headOf(editor))) return undefined;
    return (latest = new ScreenWork(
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

function swatchesOf(shape: LiveShape): [first: Swatch, second?: Swatch] {
  const { fill, fillEntry } = shape;
  return [
    mainSwatchOf(shape),
    fill === undefined || hasMainFill(shape) ? undefined : { color: fill, entry: fillEntry },
  ];
}

/**
 * Makes the first colour that of the selected shapes, and the second that of a fill which differs, both ways.
 * While `isDragging`, a new colour is only tried. It gives the function that ends the link.
 */
export function linkColors(editor: Editor, isDragging: () => boolean): () => void {
  const inHand = (): (Swatch & { readonly taken: number })[] =>
    [firstColor, secondColor].map((color, button) => ({
      color: color(editor).value,
      entry: headOf(editor).picture.indexed && lastEntries[button](editor).value,
      taken: swatchesTaken(editor).value[button],
    }));
  let shown = '';
  let known = untracked(inHand);
  return effect(() => {
    const [shapes, held] = [selectedShapes(editor), inHand()];
    const { indexed, palette } = headOf(editor).picture;
    const own = shapes.length > 0 ? swatchesOf(leadShape(shapes)) : [];
    // Entries move in the hand when an indexed palette changes, which is no new choice.
    const key = shapes.length > 0 ? JSON.stringify([leadShape(shapes).id, own, indexed && palette]) : '';
    untracked(() => {
      const [isNew, was] = [key !== shown, known];
      if (isNew) own.forEach((swatch, button) => swatch && holdSwatch(editor, swatch, button > 0));
      [shown, known] = [key, inHand()];
      const [first, second] = held.map(
        (now, at) =>
          now.color !== was[at].color || now.entry !== was[at].entry || now.taken !== was[at].taken,
      );
      if (isNew || shapes.length === 0 || !(first || second)) return;
      const { entry, otherEntry } = inkColors(editor);
      tryStyle(editor, 'Recolour %', (shape) => {
        const outlined = first ? withMainColor(shape, held[0].color, entry) : shape;
        const fillsToo = second && shape.fill !== undefined && (!first || !hasMainFill(shape));
        return fillsToo ? withFill(outlined, held[1].color, otherEntry) : outlined;
      });
      if (!isDragging()) keepStyle(editor);
    });
  });
}
