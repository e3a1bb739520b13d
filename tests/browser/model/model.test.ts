import { expect } from 'chai';
import { pageCommands } from '../../../components/tables/commands.js';
import { pixelKeys } from '../../../src/document/color/map-pixels.js';
import { convertToIndexed } from '../../../src/editor/edits/palette-jobs.js';
import { structureOf } from '../../../src/document/picture.js';
import { headOf, runCommand } from '../../../src/editor/core/actions.js';
import { currentLayer } from '../../../src/editor/edits/layer-actions.js';
import { currentReference } from '../../../src/editor/edits/reference-actions.js';
import { openShape } from '../../../src/editor/drawing/pointing.js';
import { viewportSize } from '../../../src/editor/view/viewport.js';
import { drawShapes } from '../../../src/paint/shapes/draw-shapes.js';
import { drawingOf, shapeImageKeys } from '../../../src/paint/shapes/shape-cels.js';
import { finish } from '../../../src/pixels/work.js';
import { readSurface } from '../../../src/pixels/surface.js';
import { blank, idOf, profile, saved } from '../../support/stored-editor.js';
import { commandsOf, dice, idle, strokes, tracing } from './random-user.js';

const SEEDS = [1, 2];
/** How many actions pass between reloads. */
const VISIT = 50;

const digests = new WeakMap();

function digestOf(surface) {
  if (!digests.has(surface)) {
    const hash = readSurface(surface).pixels.reduce(
      (sum, color) => Math.imul(sum ^ color, 0x01000193) ^ (sum >>> 15),
      1,
    );
    digests.set(surface, `${surface.width} × ${surface.height}: ${hash}`);
  }
  return digests.get(surface);
}

function contentOf(editor) {
  const { picture } = headOf(editor);
  const surfaces = [...picture.surfaces].map(([key, surface]) => [key, digestOf(surface)]);
  return { ...structuredClone(structureOf(picture)), surfaces: Object.fromEntries(surfaces) };
}

/** The surfaces of an indexed picture that hold a colour where an index belongs. */
function unindexed(editor) {
  const { picture } = headOf(editor);
  const isIndex = (pixel) => pixel === 0 || pixel >>> 8 === 0xff0000;
  if (!picture.indexed) return [];
  return pixelKeys(picture).filter((key) => !readSurface(picture.surfaces.get(key)).pixels.every(isIndex));
}

/** The images whose pixels are not those that their shapes give. */
function atOdds(editor) {
  const { picture } = headOf(editor);
  // Adding an entry to the palette redraws nothing, though a soft edge might now take it.
  if (picture.indexed) return [];
  return shapeImageKeys(picture).filter((key) => {
    const { shapes, surface } = drawingOf(picture, key);
    return digestOf(surface) !== digestOf(finish(drawShapes(picture, shapes)));
  });
}

function stateOf(editor) {
  const { name, focus, step, stepCount } = headOf(editor);
  return { name, focus, step: step.id, stepCount, content: contentOf(editor) };
}

// Nothing leaves the page: no download, no file chooser, and no clipboard but the editor's own.
before(() => {
  const click = HTMLElement.prototype.click;
  HTMLElement.prototype.click = function () {
    if (!this.matches('a, [type=file]')) click.call(this);
  };
  navigator.clipboard.read = navigator.clipboard.write = () => Promise.reject(new Error('Refused'));
  // The workers that write files need a bundler. Here they fail to load, which their commands report.
  window.Worker = class extends Worker {
    constructor(url, options) {
      super(url, options);
      this.addEventListener('error', (event) => event.preventDefault());
    }
  };
});

/** Opens a tab whose commands may refuse, with an Error or a RangeError, but not crash. */
async function visit(browser, wanted, crashes) {
  const editor = await browser.tab(wanted);
  viewportSize(editor).value = { width: 800, height: 600 };
  const run = editor.queue.run.bind(editor.queue);
  editor.queue.run = (task, fail) =>
    run(task, (error) => {
      if (![Error, RangeError].includes(error.constructor) || error.cause) crashes.push(error.stack);
      fail(error);
    });
  return editor;
}

/** Every command and every tool, shuffled among more strokes. What is disabled on its turn is tried again later. */
function* actionsFor(current, random) {
  const commands = commandsOf(current());
  const named = (name) => commands.find((command) => command.name === name);
  let waiting = random.shuffled([...commands, ...strokes]);
  for (let round = 0; round < 3; round++) {
    const skipped = [];
    for (const action of waiting) {
      const { locked, visible } = currentLayer(current());
      // Left locked or hidden, the layer would refuse most of what follows.
      if ((locked || !visible) && random.chance(0.3)) yield named(locked ? 'lock-layer' : 'hide-layer');
      if (currentReference(current()) && random.chance(0.5)) yield named('layer-below');
      if (random.chance(0.4)) yield random.pick(strokes);
      if (
        /shapes-|duplicate-shapes|shape-(point|numbers)|previous-(shape|point)/.test(action.name) &&
        !action.possible(current())
      )
        for (const name of ['add-shape-layer', 'deselect', 'stroke of polygon', 'next-shape', 'next-point'])
          yield [...commands, ...strokes].find((each) => each.name === name);
      if (/\btiles?(et)?\b/.test(action.name) && !action.possible(current()))
        for (const name of ['add-tilemap-layer', 'deselect', 'stroke of line'])
          yield [...commands, ...strokes].find((each) => each.name === name);
      if (/reference/.test(action.name) && !action.possible(current())) yield tracing;
      if (action.possible(current())) yield action;
      else skipped.push(action);
    }
    waiting = skipped;
  }
}

const done = new Set();
let listed = [];

for (const seed of SEEDS) {
  it(`undo, redo and reloads agree with all that a random user did (seed ${seed})`, async () => {
    const random = dice(seed);
    const browser = profile(pageCommands);
    const crashes = [];
    let editor = await visit(browser, blank('Model', random.between(8, 100), random.between(8, 70)), crashes);
    const id = idOf(editor);
    listed = [...commandsOf(editor), ...strokes].map(({ name }) => name);
    /** The model: what the picture was at each step. */
    const model = new Map([[0, contentOf(editor)]]);
    const trail = [];
    const after = (what) => `${what}, after ${trail.slice(-6).join(', ')}`;

    function record() {
      const { step } = headOf(editor);
      if (model.has(step.id))
        expect(contentOf(editor), after(`step ${step.id}`)).to.deep.equal(model.get(step.id));
      else model.set(step.id, contentOf(editor));
      expect(unindexed(editor), after('colours among indices')).to.deep.equal([]);
      expect(atOdds(editor), after('pixels at odds with shapes')).to.deep.equal([]);
      expect(crashes, after('crashes')).to.deep.equal([]);
    }

    async function reload() {
      await runCommand(editor, 'finish-shape');
      record();
      await saved(editor);
      const before = stateOf(editor);
      await editor.close();
      editor = await visit(browser, id, crashes);
      expect(stateOf(editor), after('the reload')).to.deep.equal(before);
    }

    async function undoAndRedoAll() {
      const end = stateOf(editor);
      for (const [command, goal] of [
        ['undo', headOf(editor).rootId],
        ['redo', end.step],
      ]) {
        while (headOf(editor).step.id !== goal) {
          const from = headOf(editor).step.id;
          await runCommand(editor, command);
          expect(headOf(editor).step.id, after(`${command} from step ${from}`)).to.not.equal(from);
          record();
        }
        await reload();
      }
      expect(contentOf(editor), after('the end')).to.deep.equal(end.content);
    }

    if (seed % 2 === 0) await convertToIndexed(editor, { source: 'both' }).then(record);
    for (const action of actionsFor(() => editor, random)) {
      if (action.name === 'clear-history') await reload().then(undoAndRedoAll);
      const { stepCount } = headOf(editor);
      const shapes = openShape(editor) ? 1 : 0;
      trail.push(action.name);
      done.add(action.name);
      await action.act(editor, random);
      await idle(editor);
      await editor.shelf.open(id); // Some commands open another picture.
      expect(headOf(editor).stepCount - stepCount, after('new steps')).to.be.at.most(1 + shapes);
      record();
      if (trail.length % VISIT === 0) await reload();
    }
    await reload();
    await undoAndRedoAll();
    await editor.close();
    expect(model.size, 'steps made').to.be.above(40);
  }).timeout(150_000);
}

it('the random user got to run nearly every command', () => {
  const missed = listed.filter((name) => !done.has(name));
  expect(missed.length, missed.join(', ')).to.be.below(listed.length / 10);
});
