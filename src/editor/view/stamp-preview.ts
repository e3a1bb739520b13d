import { computed } from '@preact/signals-core';
import { layerOf, type Picture } from '../../document/picture.js';
import { finish } from '../../pixels/work.js';
import { resultOf } from '../../tools/tool.js';
import { field, type Editor } from '../core/editor.js';
import { toolInUse } from '../drawing/gesture.js';
import { joinTarget } from '../drawing/join-preview.js';
import { strokeRefusal } from '../drawing/paintable.js';
import { contextFor } from '../drawing/tool-context.js';
import { currentTool, stampInStore } from '../drawing/tool-settings.js';
import { cursor } from './viewport.js';

const preview = field((editor) =>
  computed(() => {
    const tool = currentTool(editor);
    const at = tool === stampInStore(editor).value && cursor(editor).value;
    if (!at || toolInUse(editor) || strokeRefusal(editor)) return undefined;
    const context = contextFor(editor, { tool, secondary: false });
    if (layerOf(context.picture, context.focus).kind === 'shapes') return undefined;
    const modifiers = { shift: joinTarget(editor).value !== undefined, mod: false, alt: false };
    return finish(resultOf(tool.start(context), { points: [at], modifiers })).picture;
  }),
);

/** The picture as a click would leave it, while the stamp is held over it. */
export const stampPreview = (editor: Editor): Picture | undefined => preview(editor).value;
