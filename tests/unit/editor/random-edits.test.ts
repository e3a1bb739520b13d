// A random user on a picture that has every feature at once. The model test does the same with storage and dialogs.
import { expect, test } from 'vitest';
import { pixelKeys } from '../../../src/document/color/map-pixels.js';
import {
  celOf,
  imageKeyOf,
  isImageKey,
  newPicture,
  outsideKey,
  structureOf,
} from '../../../src/document/picture.js';
import { drawTilemap, tilesOfLayer } from '../../../src/document/tiles/tilemap-pixels.js';
import { headOf, isEnabled, runCommand } from '../../../src/editor/core/actions.js';
import { chooseRange } from '../../../src/editor/core/chosen-range.js';
import { notice } from '../../../src/editor/core/notices.js';
import { transact } from '../../../src/editor/core/transact.js';
import { reorderPalette } from '../../../src/editor/edits/palette-actions.js';
import { convertToIndexed } from '../../../src/editor/edits/palette-jobs.js';
import { copyPixels, paste } from '../../../src/editor/edits/pasting.js';
import { withCanvas } from '../../../src/editor/edits/picture-edits.js';
import { recoloring, retouch } from '../../../src/editor/edits/retouching.js';
import { addTilemap } from '../../../src/editor/tiles/tile-actions.js';
import { drawShapes } from '../../../src/paint/shapes/draw-shapes.js';
import { scaleWithShapes } from '../../../src/paint/shapes/reshape-shapes.js';
import { readSurface } from '../../../src/pixels/surface.js';
import { samePixels } from '../../../src/pixels/survey.js';
import { finish } from '../../../src/pixels/work.js';
import { dice, idle, strokes } from '../../browser/model/random-user.js';
import { memoryEditor } from '../../support/memory-editor.js';

const SEEDS = Array.from({ length: Number(process.env.JAGGIES_SEEDS ?? 4) }, (_, at) => at + 1);
const ACTIONS = 120;
const MENUS = ['Edit', 'Select', 'Image', 'Layer', 'Frame'];

const pictureOf = (editor) => headOf(editor).picture;
const pixelsOf = (surface) => readSurface(surface).pixels;
const contentOf = (picture) => ({
  ...structureOf(picture),
  surfaces: Object.fromEntries(
    [...picture.surfaces].map(([key, surface]) => [
      key,
      pixelsOf(surface).reduce((sum, color) => Math.imul(sum ^ color, 0x01000193) ^ (sum >>> 15), 1),
    ]),
  ),
});

/** What no edit may leave behind. */
function faultsOf(picture) {
  const { layers, frames, surfaces, images = {}, indexed } = picture;
  const faults = [];
  const owners = new Map();
  for (const layer of layers) {
    for (const { id: frameId } of frames) {
      const address = { layerId: layer.id, frameId };
      const [key, cel] = [imageKeyOf(picture, address), celOf(picture, address)];
      if ((owners.get(key) ?? layer) !== layer) faults.push(`${key} is in two layers`);
      owners.set(key, layer);
      const { source, outside } = images[key] ?? {};
      if (!outside !== !surfaces.has(outsideKey(key))) faults.push(`${key} has half of its outside`);
      if (layer.background && !indexed && pixelsOf(cel).some((color) => color >>> 24 < 255))
        faults.push(`${key} is a see-through background`);
      if (layer.kind && !source && pixelsOf(cel).some((color) => color !== 0))
        faults.push(`${key} has pixels and no source`);
      if (
        source?.kind === 'tilemap' &&
        !samePixels(cel, finish(drawTilemap(picture, tilesOfLayer(picture, layer), source)))
      )
        faults.push(`${key} is at odds with its tiles`);
      if (source?.kind === 'shapes' && !samePixels(cel, finish(drawShapes(picture, source.shapes))))
        faults.push(`${key} is at odds with its shapes`);
    }
  }
  for (const key of [...surfaces.keys(), ...Object.keys(images)])
    if (isImageKey(key) && !owners.has(key)) faults.push(`${key} has no cel`);
  if (layers.slice(1).some(({ background }) => background)) faults.push('the background is not lowest');
  for (const key of indexed ? pixelKeys(picture) : [])
    if (pixelsOf(surfaces.get(key)).some((pixel) => pixel !== 0 && pixel >>> 8 !== 0xff0000))
      faults.push(`${key} has colours among indices`);
  return faults;
}

/** What dialogs, the timeline and the clipboard do. */
const OTHER_ACTIONS = {
  range(editor, { pick, shuffled, between }) {
    const { layers, frames } = pictureOf(editor);
    const some = (items) => shuffled(items.map(({ id }) => id)).slice(0, between(1, 3));
    chooseRange(editor, { itemIds: some(layers), frameIds: some(frames) }, { layerId: pick(layers).id });
  },
  cel(editor, { pick }) {
    const { layers, frames } = pictureOf(editor);
    chooseRange(editor, undefined, { layerId: pick(layers).id, frameId: pick(frames).id });
  },
  index: (editor) => convertToIndexed(editor, { source: 'both' }),
  'shuffle palette': (editor, { shuffled }) => reorderPalette(editor, 'Shuffle', shuffled),
  invert: (editor, { pick, chance }) =>
    retouch(
      editor,
      'Invert',
      recoloring((color) => (color >>> 24 ? (color ^ 0xffffff) >>> 0 : color), chance(0.5)),
      pick(['range', 'picture', 'layer']),
    ),
  canvas: (editor, { between }) =>
    transact(editor, 'Canvas', ({ picture }) =>
      withCanvas(picture, {
        x: between(-4, 4),
        y: between(-4, 4),
        width: between(12, 30),
        height: between(12, 30),
      }),
    ),
  scale: (editor, { between }) =>
    transact(editor, 'Scale', ({ picture }) =>
      scaleWithShapes(picture, { width: between(12, 30), height: between(12, 30) }),
    ),
  async 'copy and paste'(editor, random) {
    const cutout = await copyPixels(editor, false);
    OTHER_ACTIONS.cel(editor, random);
    await paste(editor, { cutout, placed: true });
  },
  offer: (editor, { pick }) => notice(editor).value?.offers && pick(notice(editor).value.offers).run(),
};

const START = [
  'background-layer',
  'add-layer',
  'add-frame',
  'add-frame',
  'add-shape-layer',
  'group-layers',
  'add-tag',
  'add-layer',
];

test.each(SEEDS)(
  'random edits keep a picture of every feature sound, and all can be undone (seed %i)',
  async (seed) => {
    const [editor, random] = [memoryEditor(newPicture({ width: 24, height: 20 })), dice(seed)];
    const crashes = [];
    const fail = (error) =>
      void ([Error, RangeError].includes(error.constructor) || crashes.push(error.stack));
    const run = editor.queue.run.bind(editor.queue);
    editor.queue.run = (task) => run(task, fail);
    const steps = new Map([[0, contentOf(pictureOf(editor))]]);
    const commands = editor.commands.filter(
      ({ id, menu }) =>
        (MENUS.includes(menu?.[0]) && !/history|play|lock|hide|solo/.test(id)) || /^nudge|-cels-/.test(id),
    );
    const trail = [];
    for (const id of START) await runCommand(editor, id);
    if (seed % 4 > 1) await addTilemap(editor, { x: 1, y: 0, width: 4, height: 4 });
    if (seed % 2 === 0) await OTHER_ACTIONS.index(editor);
    for (let turn = 0; turn < ACTIONS; turn++) {
      const kind = random.between(0, 2);
      const action =
        kind === 0
          ? random.pick(strokes)
          : kind === 1
            ? random.pick(
                commands
                  .filter((command) => isEnabled(editor, command))
                  .map(({ id }) => ({ name: id, act: () => runCommand(editor, id) })),
              )
            : random.pick(
                [...Object.entries(OTHER_ACTIONS), ...Array(3).fill(['range', OTHER_ACTIONS.range])].map(
                  ([name, act]) => ({ name, act }),
                ),
              );
      trail.push(action.name);
      await Promise.resolve(action.act(editor, random)).catch(fail);
      await runCommand(editor, 'finish-shape');
      await idle(editor);
      expect([...crashes, ...faultsOf(pictureOf(editor))], trail.slice(-5).join(', ')).toEqual([]);
      steps.set(headOf(editor).step.id, contentOf(pictureOf(editor)));
    }
    expect(steps.size).toBeGreaterThan(20);
    for (const [id, content] of random.shuffled([...steps]).slice(0, 8)) {
      await editor.document.value.goTo(id);
      expect(contentOf(pictureOf(editor))).toEqual(content);
    }
  },
);
