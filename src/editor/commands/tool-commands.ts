import { algorithmsFor } from '../../raster/catalogue.js';
import { clamp } from '../../pixels/rect.js';
import { widthOption } from '../../tools/options.js';
import type { Tool } from '../../tools/tool.js';
import { tools } from '../../tools/toolbox.js';
import type { Command, Editor } from '../core/editor.js';
import { toolInUse, cancelStroke } from '../drawing/gesture.js';
import { algorithmOf, chooseTool, currentTool, optionsOf, setOption } from '../drawing/tool-settings.js';
import { onStroke } from './open-shape-commands.js';

const toolInHand = (editor: Editor): Tool => toolInUse(editor)?.tool ?? currentTool(editor);

const cycleAlgorithm = (id: string, label: string, key: string, by: number): Command => ({
  id,
  label,
  keys: [key],
  menu: ['Edit', 'algorithm'],
  enabled: (editor) => toolInHand(editor).algorithms !== undefined,
  run(editor) {
    const current = algorithmOf(editor, toolInHand(editor));
    if (!current) return;
    const offered = algorithmsFor(current.kind);
    const next = offered[(offered.indexOf(current) + by + offered.length) % offered.length];
    setOption(editor, toolInHand(editor), 'algorithm', next.id);
  },
});

const changeWidth = (id: string, label: string, keys: string[], by: number): Command => ({
  id,
  label,
  keys,
  enabled: (editor) => toolInHand(editor).options.some((option) => option.id === widthOption.id),
  run(editor) {
    const width = Number(optionsOf(editor, toolInHand(editor)).width) + by;
    setOption(editor, toolInHand(editor), 'width', clamp(width, widthOption.min, widthOption.max));
  },
});

export const toolCommands: readonly Command[] = [
  ...tools.map((tool): Command => ({
    id: `tool-${tool.id}`,
    label: tool.name,
    keys: tool.key ? [tool.key] : [],
    checked: (editor) => currentTool(editor) === tool,
    // The next stroke does not wait for the queue, and what is in the queue may choose a tool too.
    before: (editor) => chooseTool(editor, tool),
    run: (editor) => chooseTool(editor, tool),
  })),
  cycleAlgorithm('next-algorithm', 'Next algorithm', 'A', 1),
  cycleAlgorithm('previous-algorithm', 'Previous algorithm', 'Shift+A', -1),
  changeWidth('wider', 'Larger brush', ['+', '='], 1),
  changeWidth('narrower', 'Smaller brush', ['-'], -1),
  onStroke({
    id: 'cancel',
    label: 'Cancel the stroke',
    keys: ['Escape'],
    enabled: (editor) => toolInUse(editor) !== undefined,
    run: cancelStroke,
  }),
];
