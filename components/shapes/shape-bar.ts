import { html, nothing } from 'lit';
import { keyed } from 'lit/directives/keyed.js';
import {
  BringToFront,
  CopyPlus,
  DiamondMinus,
  DiamondPlus,
  FlipHorizontal2,
  FlipVertical2,
  RotateCw,
  Ruler,
  SendToBack,
  SquareDashedMousePointer,
  TextCursorInput,
  Trash2,
  Waypoints,
  type IconNode,
} from 'lucide';
import { findCommand, headOf, isEnabled, perform, runCommand } from '../../src/editor/core/actions.js';
import type { Editor } from '../../src/editor/core/editor.js';
import {
  keepStyle,
  leadShape,
  setShapesAlgorithm,
  styledShapes,
  tryStyle,
} from '../../src/editor/shapes/restyling.js';
import { selectedPoint, selectedShapes } from '../../src/editor/shapes/selected-shapes.js';
import { deleteShapes } from '../../src/editor/shapes/shape-edits.js';
import { isOnShapeLayer } from '../../src/editor/shapes/shape-layers.js';
import { optionsForShapes } from '../../src/editor/shapes/shape-options.js';
import { shownAlgorithm } from '../../src/paint/shapes/edges.js';
import { canBeFilled } from '../../src/paint/shapes/geometry.js';
import { optionValuesOf, shapesText, withOption } from '../../src/paint/shapes/restyle.js';
import { hasShapes } from '../../src/paint/shapes/shape-cels.js';
import { findAlgorithm } from '../../src/raster/catalogue.js';
import type { OptionSpec, OptionValue } from '../../src/raster/option.js';
import { commandButton, tooltipOf } from '../base/command-button.js';
import { icon } from '../base/icon.js';
import { optionField } from '../base/option-field.js';
import { algorithmSelect } from '../tools/algorithm-select.js';
import { followColors } from './follow-colors.js';

const textButton = (editor: Editor, id: string, text: string): unknown =>
  html`<button title=${tooltipOf(findCommand(editor, id))} @click=${() => runCommand(editor, id)}>
    ${text}
  </button>`;

function nothingSelected(editor: Editor): unknown {
  if (hasShapes(headOf(editor).picture))
    return html`<div class="field" role="group" aria-label="All shapes">
      <span class="muted" aria-hidden="true">All shapes</span>
      ${textButton(editor, 'all-hard', 'Hard')} ${textButton(editor, 'all-smooth', 'Smooth')}
    </div>`;
  return html`<span class="field muted">What you draw on a shape layer can be edited here.</span>
    ${isOnShapeLayer(editor) ? nothing : textButton(editor, 'add-shape-layer', 'Start a shape layer')}`;
}

/** A number that is left this long, in milliseconds, is taken as typed. */
const TYPING_PAUSE = 700;
let typing: ReturnType<typeof setTimeout> | undefined;

/** The selected shapes' algorithm and options. */
export function values(editor: Editor): unknown {
  followColors(editor);
  const shapes = styledShapes(editor);
  if (shapes.length === 0) return nothingSelected(editor);
  const lead = leadShape(shapes);
  const algorithm = shownAlgorithm(lead);
  const isMixed = shapes.some((shape) => shownAlgorithm(shape).id !== algorithm.id);
  const choose = (id: string): void =>
    void perform(editor, () => setShapesAlgorithm(editor, findAlgorithm(algorithm.kind, id)));
  const field = (spec: OptionSpec): unknown => {
    const isOfInside = spec.id === 'fill' || spec.id === 'stroke';
    const shown = (isOfInside && shapes.findLast(({ geometry }) => canBeFilled(geometry))) || lead;
    const set = (value: OptionValue | undefined): void =>
      tryStyle(editor, `${spec.label} of %`, (shape) => withOption(shape, spec.id, value));
    return keyed(spec.id, optionField(spec, optionValuesOf(shown)[spec.id], set));
  };
  const keep = (): void => keepStyle(editor);
  const keepSoon = (): void => {
    clearTimeout(typing);
    typing = setTimeout(keep, TYPING_PAUSE);
  };
  return html`<label class="field" title="A: next algorithm">
      <strong class="optional" aria-hidden="true">Algorithm</strong>
      ${algorithmSelect('Algorithm', algorithm, choose, isMixed)}
    </label>
    <div class="own" @input=${keepSoon} @change=${keep} @focusout=${keep}>
      ${optionsForShapes(shapes, lead).map(field)}
    </div>`;
}

const BUTTONS: Readonly<Record<string, IconNode>> = {
  'select-several': SquareDashedMousePointer,
  'shape-numbers': Ruler,
  // These two icons are named for their axis.
  'flip-horizontally': FlipVertical2,
  'flip-vertically': FlipHorizontal2,
  'rotate-right': RotateCw,
  'shapes-forward': BringToFront,
  'shapes-backward': SendToBack,
  'duplicate-shapes': CopyPlus,
};

const POINT_BUTTONS: Readonly<Record<string, IconNode>> = {
  'edit-text': TextCursorInput,
  'show-points': Waypoints,
  'add-shape-point': DiamondPlus,
  'remove-shape-point': DiamondMinus,
};

/** A click leaves the focus where it was, so that the arrow keys go on moving the shapes. */
const keepFocus = (event: MouseEvent): void => event.preventDefault();

export function actions(editor: Editor): unknown {
  const forPoints = Object.entries(POINT_BUTTONS).filter(([id]) =>
    isEnabled(editor, findCommand(editor, id)),
  );
  const point = selectedPoint(editor);
  return html`<div class="field" role="group" aria-label="Selected shapes" @mousedown=${keepFocus}>
    ${Object.entries(BUTTONS).map(([id, picture]) => commandButton(editor, id, picture))}
    <button
      class="icon"
      aria-label="Delete shapes"
      title="Delete shapes (Delete)"
      @click=${() => perform(editor, () => deleteShapes(editor))}
    >
      ${icon(Trash2)}
    </button>
    ${forPoints.map(([id, picture]) => commandButton(editor, id, picture))}
    <span class="visually-hidden" role="status">
      Selected: ${shapesText(selectedShapes(editor))}${point === undefined ? '' : `, point ${point + 1}`}
    </span>
  </div>`;
}
