// A user who does anything at all. Commands and tools are read from their tables, so listing one covers it.
import { nextId } from '../../../src/document/lists.js';
import { headOf, isEnabled, perform, runCommand } from '../../../src/editor/core/actions.js';
import { transact } from '../../../src/editor/core/transact.js';
import { firstColor } from '../../../src/editor/drawing/colors.js';
import { setInk } from '../../../src/editor/drawing/drawing-settings.js';
import { fontHost, loadFont } from '../../../src/editor/drawing/fonts.js';
import { fontNameInUse, typeText } from '../../../src/editor/drawing/text-draft.js';
import { dragThrough, press, release } from '../../../src/editor/drawing/pointing.js';
import { currentTiles, takeTile } from '../../../src/editor/drawing/tile-in-hand.js';
import { chooseTool, optionSpecsOf, setOption } from '../../../src/editor/drawing/tool-settings.js';
import { addReference } from '../../../src/editor/files/open-reference.js';
import { rgba } from '../../../src/pixels/color.js';
import { solidSurface } from '../../../src/pixels/surface.js';
import { algorithmsFor } from '../../../src/raster/catalogue.js';
import { inkOptions } from '../../../src/paint/ink-settings.js';
import { scaleReference } from '../../../src/tools/reference-drags.js';
import { dragPivot, dragToScale, dragToTurn } from '../../../src/tools/selection/handle-drags.js';
import { moveTool } from '../../../src/tools/selection-tools.js';
import { stampTool } from '../../../src/tools/stamp-tool.js';
import { tools } from '../../../src/tools/toolbox.js';

/** Park and Miller's generator. */
export function dice(seed) {
  let state = seed * 7919;
  const next = () => (state = (state * 48_271) % 2_147_483_647) / 2_147_483_647;
  const between = (low, high) => low + Math.floor(next() * (high - low + 1));
  return {
    between,
    chance: (share) => next() < share,
    pick: (items) => items[between(0, items.length - 1)],
    shuffled: (items) =>
      items
        .map((item) => [next(), item])
        .sort(([a], [b]) => a - b)
        .map(([, item]) => item),
  };
}

export const idle = (editor) => perform(editor, () => undefined);

function valueFor(spec, { between, chance, pick }) {
  if (spec.type === 'flag') return chance(0.5);
  return spec.type === 'choice'
    ? pick(spec.choices).value
    : between(Math.ceil(spec.min), Math.min(spec.max, spec.min + 6));
}

const handleTools = [
  { ...moveTool, id: 'scale-handle', start: (context) => dragToScale(context, { x: 1, y: -1 }) },
  { ...moveTool, id: 'turn-handle', start: dragToTurn },
  { ...moveTool, id: 'clean-turn-handle', start: (context) => dragToTurn(context, true) },
  { ...moveTool, id: 'pivot-handle', start: dragPivot },
  { ...moveTool, id: 'reference-handle', onReference: (context) => scaleReference(context, { x: 1, y: 1 }) },
];

/** It draws each character as the box that stands for a missing one. */
const EMPTY_FONT = {
  name: 'Tiny5',
  ascent: 1,
  descent: 0,
  lineGap: 0,
  glyphOf: () => undefined,
  kerning: () => 0,
};

const stroking = (tool) => ({
  name: `stroke of ${tool.id}`,
  possible: () => true,
  /** A shape of many points is left open, for the next action to finish or cancel. */
  async act(editor, random) {
    const { between, chance, pick } = random;
    const { width, height } = headOf(editor).picture;
    const point = () => ({ x: between(-3, width + 2), y: between(-3, height + 2) });
    const keys = { shift: chance(0.15), mod: chance(0.15), alt: chance(0.1) };
    await runCommand(editor, 'finish-shape');
    chooseTool(editor, tool);
    if (tool.algorithms) setOption(editor, tool, 'algorithm', pick(algorithmsFor(tool.algorithms.kind)).id);
    for (const spec of optionSpecsOf(editor, tool))
      setOption(editor, tool, spec.id, chance(0.4) ? valueFor(spec, random) : undefined);
    for (const spec of Object.values(inkOptions))
      setInk(editor, spec.id, chance(0.2) ? valueFor(spec, random) : undefined);
    firstColor(editor).value = rgba(between(0, 255), between(0, 255), between(0, 255), pick([255, 255, 90]));
    const tileset = currentTiles(editor)?.tileset;
    if (tileset && chance(0.5)) takeTile(editor, between(0, tileset.count - 1) + (between(0, 7) << 16));
    const heldTool = { tool, secondary: chance(0.1) };
    for (let presses = tool.gesture === 'many-points' ? 3 : 1; presses > 0; presses--) {
      press(editor, heldTool, point(), keys);
      for (let moves = between(1, 3); moves > 0; moves--) dragThrough(editor, [point()], keys);
      release(editor);
    }
    if (tool.id !== 'text') return;
    fontHost(editor).current = { bundled: async () => EMPTY_FONT };
    await loadFont(editor, fontNameInUse(editor));
    typeText(editor, pick(['A', 'AB\nC', '']), point());
  },
});

function fillIn(field, { between, chance, pick }, span) {
  if (field.matches('[type=checkbox], [type=radio]')) return chance(0.4) && field.click();
  if (field.matches('select') && field.options.length > 0) field.value = pick([...field.options]).value;
  else if (field.matches('[type=number]') && chance(0.6)) {
    const least = Number(field.min || 0);
    field.value = between(Math.ceil(least), Math.min(Number(field.max || Infinity), least + span));
  } else return;
  for (const type of ['input', 'change']) field.dispatchEvent(new Event(type, { bubbles: true }));
}

/** Fills in whatever dialog is open, presses its main button, and closes it if that did not. */
async function answerDialogs(editor, random, span) {
  for (const host of [...document.body.children].filter((child) => child.editor === editor)) {
    await host.updateComplete;
    for (const field of host.shadowRoot.querySelectorAll('input, select')) {
      fillIn(field, random, span);
      await host.updateComplete;
    }
    host.shadowRoot.querySelector('button.primary')?.click();
    await idle(editor);
    host.shadowRoot.querySelector('dialog')?.close();
    host.remove();
  }
}

const commanding = (command) => ({
  name: command.id,
  possible: (editor) => isEnabled(editor, command),
  async act(editor, random) {
    await runCommand(editor, command.id);
    // Dozens of new frames would slow all that follows.
    await answerDialogs(editor, random, command.id === 'in-betweens' ? 3 : 90);
  },
});

/** What choosing a file would add: nothing here leaves the page. */
export const tracing = {
  name: 'a reference',
  possible: () => true,
  act(editor, { between }) {
    const image = solidSurface({ width: between(1, 150), height: between(1, 90) }, rgba(1, 2, 3));
    return transact(editor, 'Add a reference', ({ picture }) => ({
      picture: addReference(picture, image, 'Photo'),
      focus: { layerId: nextId(picture) },
    }));
  },
};

const STAMP = {
  x: 1,
  y: 2,
  width: 2,
  height: 2,
  pixels: Uint32Array.of(rgba(255, 0, 0), 0, rgba(0, 0, 255, 90), rgba(9, 9, 9)),
  mode: { palette: [] },
};

export const strokes = [...[...tools, stampTool(STAMP), ...handleTools].map(stroking), tracing];

export const commandsOf = (editor) => editor.commands.map(commanding);
