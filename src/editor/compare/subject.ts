import type { Color } from '../../pixels/color.js';
import type { Algorithm } from '../../raster/algorithm.js';
import type { Figure } from '../../raster/curve/curve.js';
import { repairOptions, type OptionValues } from '../../raster/option.js';
import { line } from '../../tools/shape-tools.js';
import type { Tool } from '../../tools/tool.js';
import { firstColor, secondColor } from '../colors.js';
import type { Editor } from '../editor.js';
import { activeGrip, lastShape, liveOutcome, type FinishedStroke } from '../gesture.js';
import { algorithmOf, currentTool, optionsOf } from '../tool-settings.js';

/** What the Compare panel shows. */
export interface Subject {
  readonly source: 'live' | 'last' | 'sample';
  readonly figure: Figure;
  /** The tool that drew it, or that a sample's algorithm would be chosen for. */
  readonly tool: Tool;
  readonly kind: Algorithm['kind'];
  readonly options: OptionValues;
  /** The current colour of the button that drew it. */
  readonly color: Color;
}

const SAMPLE: Figure = { kind: 'line', x0: 0, y0: 7, x1: 15, y1: 1 };

/** The last shape, if it was drawn in the open picture. */
export function lastShapeHere(editor: Editor): FinishedStroke | undefined {
  const last = lastShape(editor).value;
  return last?.documentId === editor.document.value.id ? last : undefined;
}

/** The shape being dragged, or else the last one, or else a sample. */
export function subjectOf(editor: Editor): Subject {
  const subject = (
    source: Subject['source'],
    figure: Figure,
    tool: Tool,
    options: OptionValues,
    secondary = false,
  ): Subject => ({
    source,
    figure,
    tool,
    kind: tool.algorithms?.kind ?? 'line',
    options,
    color: (secondary ? secondColor : firstColor)(editor).value,
  });
  const grip = activeGrip(editor);
  const live = grip?.tool.algorithms && liveOutcome(editor)?.shape;
  if (grip && live) return subject('live', live, grip.tool, optionsOf(editor, grip.tool), grip.secondary);
  const last = lastShapeHere(editor);
  if (last?.outcome.shape && last.grip.tool.algorithms)
    return subject('last', last.outcome.shape, last.grip.tool, last.context.options, last.grip.secondary);
  const inHand = currentTool(editor);
  return subject('sample', SAMPLE, inHand.algorithms?.kind === 'line' ? inHand : line, {});
}

/** The subject's width and fill, with the algorithm's own options: as set for the tool if it is the tool's choice. */
export function optionsUnder(editor: Editor, { tool, options }: Subject, algorithm: Algorithm): OptionValues {
  const own = algorithmOf(editor, tool) === algorithm ? optionsOf(editor, tool) : options;
  return { ...options, ...repairOptions(algorithm.options, own) };
}
