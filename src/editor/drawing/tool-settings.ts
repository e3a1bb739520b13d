import { signal } from '@preact/signals-core';
import type { Algorithm } from '../../raster/algorithm.js';
import { algorithmsFor, drawingOptionsOf, findAlgorithm } from '../../raster/catalogue.js';
import { repairOptions, type OptionSpec, type OptionValue, type OptionValues } from '../../raster/option.js';
import type { ToolOption } from '../../tools/options.js';
import type { Tool } from '../../tools/tool.js';
import { tools } from '../../tools/toolbox.js';
import { field, preference, type Editor } from '../core/editor.js';

const toolId = preference('tool', tools[0].id);

/** By tool id: its options, its algorithm's options, and its `algorithm`. */
const settings = preference<Readonly<Record<string, OptionValues | undefined>>>('tool-settings', {});

/** The tool for the stamp that was last made. It is not in the toolbox. */
export const stampInStore = field(() => signal<Tool | undefined>(undefined));

export const currentTool = (editor: Editor): Tool =>
  [...tools, stampInStore(editor).value].find((tool) => tool?.id === toolId(editor).value) ?? tools[0];

export function chooseTool(editor: Editor, tool: Tool): void {
  toolId(editor).value = tool.id;
}

export function algorithmOf(editor: Editor, tool: Tool): Algorithm | undefined {
  if (!tool.algorithms) return undefined;
  const { kind, initial } = tool.algorithms;
  const chosen = settings(editor).value[tool.id]?.algorithm;
  return algorithmsFor(kind).find(({ id }) => id === chosen) ?? findAlgorithm(kind, initial);
}

export const optionSpecsOf = (editor: Editor, tool: Tool): OptionSpec[] => [
  ...drawingOptionsOf(algorithmOf(editor, tool)),
  ...tool.options,
];

export const optionsOf = (editor: Editor, tool: Tool): OptionValues =>
  repairOptions(optionSpecsOf(editor, tool), settings(editor).value[tool.id]);

/** The options that make a difference as things stand. */
export function shownOptionsOf(editor: Editor, tool: Tool): OptionSpec[] {
  const values = optionsOf(editor, tool);
  const algorithm = algorithmOf(editor, tool);
  return optionSpecsOf(editor, tool).filter((spec: ToolOption) => spec.matters?.(values, algorithm) ?? true);
}

/** The option `algorithm` takes an algorithm's id. */
export function setOption(editor: Editor, tool: Tool, id: string, value: OptionValue | undefined): void {
  const all = settings(editor);
  all.value = { ...all.value, [tool.id]: { ...all.value[tool.id], [id]: value } };
}
