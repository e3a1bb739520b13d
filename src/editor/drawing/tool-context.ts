import type { Tool, ToolContext } from '../../tools/tool.js';
import { headOf } from '../core/actions.js';
import { widerRange } from '../core/chosen-range.js';
import type { Editor } from '../core/editor.js';
import { inkColors } from './colors.js';
import { drawingSettings } from './drawing-settings.js';
import { lastStrokeEnd } from './last-point.js';
import { shapeChoice } from './shape-choice.js';
import { tileInHand } from './tile-in-hand.js';
import { algorithmOf, optionsOf } from './tool-settings.js';

/** Which tool is down, and with which button. */
export interface HeldTool {
  readonly tool: Tool;
  readonly secondary: boolean;
  /** How near the press must be to take hold of something, in the picture's pixels. */
  readonly reach?: number;
}

/** All that the tool would work from if a stroke began now. */
export function contextFor(editor: Editor, { tool, secondary, reach }: HeldTool): ToolContext {
  const { picture, focus } = headOf(editor);
  const algorithm = algorithmOf(editor, tool)?.id ?? '';
  return {
    picture,
    focus,
    ...inkColors(editor, secondary),
    algorithm,
    options: optionsOf(editor, tool),
    drawing: drawingSettings(editor),
    range: widerRange(editor),
    choice: shapeChoice(editor),
    tileInHand: tileInHand(editor, secondary),
    reach,
    ...lastStrokeEnd(editor),
  };
}
