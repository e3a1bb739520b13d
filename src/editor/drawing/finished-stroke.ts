import { signal } from '@preact/signals-core';
import type { Surface } from '../../pixels/surface.js';
import type { Stroke, StrokeResult, ToolContext } from '../../tools/tool.js';
import { field, type Editor } from '../core/editor.js';
import { notify } from '../core/notices.js';
import { takeSwatch } from './colors.js';
import { noteStrokeEnd } from './last-point.js';
import { chooseShapes } from './shape-choice.js';
import { takeTile } from './tile-in-hand.js';
import type { HeldTool } from './tool-context.js';

/** A stroke that was committed, with all that is needed to draw it again. */
export interface FinishedStroke {
  readonly documentId: string;
  readonly heldTool: HeldTool;
  readonly context: ToolContext;
  readonly stroke: Stroke;
  readonly result: StrokeResult;
  /** Once it is redrawn, the cel as each earlier drawing left it, newest first: undo may bring back any of them. */
  readonly earlier?: readonly Surface[];
}

/** The last stroke that drew a shape. */
export const lastShape = field(() => signal<FinishedStroke | undefined>(undefined));

/** Does what a committed stroke asks for beside changing the picture. */
export function afterStroke(editor: Editor, finished: FinishedStroke, changed: boolean): void {
  const { heldTool, stroke, result } = finished;
  if (result.picked !== undefined)
    takeSwatch(editor, { color: result.picked, entry: result.pickedEntry }, heldTool.secondary);
  if (result.pickedTile !== undefined) takeTile(editor, result.pickedTile);
  if (result.choice) chooseShapes(editor, result.choice);
  if (result.refusal) notify(editor, result.refusal);
  else if (result.remark) notify(editor, result.remark, 'warning');
  if (heldTool.tool.paints) noteStrokeEnd(editor, { lastPoint: stroke.points.at(-1), trail: result.trail });
  if (result.shape && changed) lastShape(editor).value = finished;
}
