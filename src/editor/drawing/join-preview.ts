import { computed, signal } from '@preact/signals-core';
import type { Picture } from '../../document/picture.js';
import type { Point } from '../../pixels/rect.js';
import { finish } from '../../pixels/work.js';
import { freehandTools } from '../../tools/freehand-tools.js';
import { startTool } from '../../tools/start-tool.js';
import { resultOf } from '../../tools/tool.js';
import { field, type Editor } from '../core/editor.js';
import { toolInUse } from './gesture.js';
import { strokeRefusal } from './paintable.js';
import { contextFor } from './tool-context.js';
import { currentTool } from './tool-settings.js';

/** The pixel that the pointer is over while Shift alone is held. */
export const joinTarget = field(() => signal<Point | undefined>(undefined));

const preview = field((editor) => {
  const wanted = computed(() => joinTarget(editor).value !== undefined && !toolInUse(editor));
  const follow = computed(() => {
    const tool = currentTool(editor);
    if (!wanted.value || !freehandTools.includes(tool) || strokeRefusal(editor)) return undefined;
    const context = contextFor(editor, { tool, secondary: false });
    return context.lastPoint && startTool(tool, context);
  });
  return computed(() => {
    const to = joinTarget(editor).value;
    const modifiers = { shift: true, mod: false, alt: false };
    return to && follow.value && finish(resultOf(follow.value, { points: [to], modifiers })).picture;
  });
});

/** The picture as a Shift+click would leave it, while the hand is poised for one. */
export const joinPreview = (editor: Editor): Picture | undefined => preview(editor).value;
