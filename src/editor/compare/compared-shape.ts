import type { LiveShape } from '../../document/live-shape.js';
import { placedGeometry } from '../../paint/shapes/placement.js';
import { mainSwatchOf } from '../../paint/shapes/restyle.js';
import { shapesOf } from '../../paint/shapes/shape-cels.js';
import { coatsOf, strokeOptionsOf } from '../../paint/shapes/trace-shape.js';
import type { Color } from '../../pixels/color.js';
import type { Algorithm } from '../../raster/algorithm.js';
import { algorithmKindOf, type Shape } from '../../raster/curve/curve.js';
import { repairOptions, type OptionValues } from '../../raster/option.js';
import { line } from '../../tools/shape-tools.js';
import { editShapes } from '../../tools/shapes/edit-shapes-tool.js';
import type { Tool } from '../../tools/tool.js';
import { firstColor, secondColor } from '../drawing/colors.js';
import type { Editor } from '../core/editor.js';
import { lastShape, type FinishedStroke } from '../drawing/finished-stroke.js';
import { toolInUse, liveResult, shownPicture } from '../drawing/gesture.js';
import { algorithmOf, currentTool, optionsOf } from '../drawing/tool-settings.js';
import { headOf } from '../core/actions.js';
import { leadShape, selectedAlgorithm } from '../shapes/restyling.js';
import { hasSelectedShapes, selectedShapes } from '../shapes/selected-shapes.js';

/** What the Compare panel shows. */
export interface ComparedShape {
  readonly source: 'live' | 'selected' | 'last' | 'sample';
  readonly shape: Shape;
  /** The tool that drew it, or that a sample's algorithm would be chosen for. */
  readonly tool: Tool;
  readonly kind: Algorithm['kind'];
  readonly options: OptionValues;
  /** The current colour of the button that drew it. */
  readonly color: Color;
}

const SAMPLE: Shape = { kind: 'line', x0: 0, y0: 7, x1: 15, y1: 1 };

/** The last shape, if it was drawn in the open picture. */
export function lastShapeHere(editor: Editor): FinishedStroke | undefined {
  const last = lastShape(editor).value;
  return last?.documentId === editor.document.value.id ? last : undefined;
}

/** The selected shape whose values are shown, as it is while it is dragged. */
export function selectedShape(editor: Editor): LiveShape | undefined {
  if (!hasSelectedShapes(editor)) return undefined;
  const lead = leadShape(selectedShapes(editor));
  return shapesOf(shownPicture(editor), headOf(editor).focus).find(({ id }) => id === lead.id) ?? lead;
}

/** The shape being dragged, or else the selected one, or else the last one, or else a sample. */
export function comparedShape(editor: Editor): ComparedShape {
  const compared = (
    source: ComparedShape['source'],
    shape: Shape,
    tool: Tool,
    options: OptionValues,
    secondary = false,
  ): ComparedShape => ({
    source,
    shape,
    tool,
    kind: tool.algorithms?.kind ?? 'line',
    options,
    color: (secondary ? secondColor : firstColor)(editor).value,
  });
  const heldTool = toolInUse(editor);
  const live = heldTool?.tool.algorithms && liveResult(editor)?.shape;
  if (heldTool && live)
    return compared('live', live, heldTool.tool, optionsOf(editor, heldTool.tool), heldTool.secondary);
  const selected = selectedShape(editor);
  if (selected) {
    const shape = placedGeometry(selected);
    const options = { ...strokeOptionsOf(selected), fill: coatsOf(selected)[0]?.part !== 'stroke' };
    return {
      source: 'selected',
      shape,
      tool: editShapes,
      kind: algorithmKindOf(shape),
      options,
      color: mainSwatchOf(selected).color,
    };
  }
  const last = lastShapeHere(editor);
  if (last?.result.shape && last.heldTool.tool.algorithms)
    return compared(
      'last',
      last.result.shape,
      last.heldTool.tool,
      last.context.options,
      last.heldTool.secondary,
    );
  const inHand = currentTool(editor);
  return compared('sample', SAMPLE, inHand.algorithms?.kind === 'line' ? inHand : line, {});
}

/** The algorithm that Use would replace: the selected shape's, or else the tool's. */
export function algorithmInUse(editor: Editor, { source, tool }: ComparedShape): Algorithm | undefined {
  return source === 'selected' ? selectedAlgorithm(editor) : algorithmOf(editor, tool);
}

/** The subject's width and fill, with the algorithm's own options: as set for the tool if it is the tool's choice. */
export function optionsUnder(
  editor: Editor,
  { tool, options }: ComparedShape,
  algorithm: Algorithm,
): OptionValues {
  const own = algorithmOf(editor, tool) === algorithm ? optionsOf(editor, tool) : options;
  return { ...options, ...repairOptions(algorithm.options, own) };
}
