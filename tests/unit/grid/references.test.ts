import Aseprite from 'ase-parser';
import { expect, onTestFinished, test, vi } from 'vitest';
import { addLayer, alterLayer, groupItems, removeItems } from '../../../src/document/layers/layers.js';
import { newPicture, withCel } from '../../../src/document/picture.js';
import { referenceImage, referenceOf, withReferenceAt } from '../../../src/document/layers/reference.js';
import { scalePicture } from '../../../src/document/reshape.js';
import { headOf, runCommand } from '../../../src/editor/core/actions.js';
import { notice } from '../../../src/editor/core/notices.js';
import { transact } from '../../../src/editor/core/transact.js';
import { firstColor } from '../../../src/editor/drawing/colors.js';
import { chooseLayer } from '../../../src/editor/edits/layer-actions.js';
import { convertToIndexed } from '../../../src/editor/edits/palette-jobs.js';
import { addReference } from '../../../src/editor/files/open-reference.js';
import { readAseprite } from '../../../src/formats/aseprite/read.js';
import { writeAseprite } from '../../../src/formats/aseprite/write.js';
import { exportFormats } from '../../../src/formats/export-formats.js';
import { readProject } from '../../../src/formats/project/read.js';
import { writeProject } from '../../../src/formats/project/write.js';
import { addLayers } from '../../../src/formats/reading/add-layers.js';
import { collecting, UNHEARD } from '../../../src/formats/report.js';
import { writeFile } from '../../../src/formats/write-file.js';
import { firstEntry } from '../../../src/history/journal.js';
import { BLACK, rgba, TRANSPARENT, WHITE } from '../../../src/pixels/color.js';
import { FrameBuffer } from '../../../src/pixels/frame-buffer.js';
import { readSurface, solidSurface, surfaceFrom } from '../../../src/pixels/surface.js';
import { finish } from '../../../src/pixels/work.js';
import { repairOptions } from '../../../src/raster/option.js';
import { flatten, stackOf } from '../../../src/render/composite.js';
import { ReferenceScreen } from '../../../src/render/reference-screen.js';
import { shownReferences } from '../../../src/render/shown-references.js';
import { configure, imageOf, path } from '../../support/drawing.js';
import { celPixels, drag, memoryEditor, sketch } from '../../support/memory-editor.js';

const [RED, BLUE] = [rgba(255, 0, 0), rgba(0, 0, 255)];
const [PAINTED, TRACED] = [1, 2].map((layerId) => ({ layerId, frameId: 1 }));

/** Stripes of red and blue, two of them to each pixel of a picture of 4 × 2. */
const stripes = imageOf(8, 4, (x) => (x % 2 ? BLUE : RED));
const traced = (picture = newPicture({ width: 4, height: 2 })) =>
  alterLayer(addReference(picture, surfaceFrom(stripes), 'Photo'), 2, { opacity: 255 });

const referenceIn = (picture, frame = 0) => {
  const { id: layerId } = picture.layers.find(({ kind }) => kind === 'reference');
  const reference = referenceOf(picture, { layerId, frameId: picture.frames[frame].id });
  const { x, y, width, height } = reference;
  return { box: [x, y, width, height], image: readSurface(referenceImage(picture, reference)) };
};

function screenOf() {
  const buffer = new FrameBuffer(8, 4);
  const screen = new ReferenceScreen(buffer);
  return (picture) => {
    const stack = stackOf(picture, 1);
    const references = shownReferences(picture, 1, stack);
    screen.show({
      size: picture,
      stack,
      references,
      view: { x: 0, y: 0, scale: 2 },
      grid: false,
      tiled: false,
    });
    return [...buffer.pixels.slice(8, 12)];
  };
}

test('the screen shows a reference finer than the picture, at its place among the layers', () => {
  const show = screenOf();
  const onWhite = traced(newPicture({ width: 4, height: 2 }, WHITE));
  expect(show(onWhite)).toEqual([RED, BLUE, RED, BLUE]);
  expect(show(alterLayer(onWhite, 2, { opacity: 51 }))[0]).toBe(rgba(255, 204, 204));
  expect(show(withReferenceAt(onWhite, TRACED, { x: 0.5, y: 0, width: 4, height: 2 }))).toEqual([
    WHITE,
    RED,
    BLUE,
    RED,
  ]);
  const covered = addLayer(onWhite, 2);
  expect(show(covered)).toEqual([RED, BLUE, RED, BLUE]);
  const dot = (color) =>
    withCel(
      covered,
      { layerId: 3, frameId: 1 },
      surfaceFrom(imageOf(4, 2, (x) => (x === 0 ? color : TRANSPARENT))),
    );
  expect(show(dot(WHITE))).toEqual([WHITE, WHITE, RED, BLUE]);
  expect(show(alterLayer(dot(RED), 3, { blend: 'multiply' }))).toEqual([RED, BLACK, RED, BLUE]);
});

test('the picker reads the very pixel of a reference in full strength, unless paint covers it', async () => {
  const editor = memoryEditor(alterLayer(traced(), 2, { opacity: 60 }));
  const picked = (points) => (drag(editor, 'picker', path(points)), firstColor(editor).value);
  drag(editor, 'pencil', path('3,1'));
  expect([picked('0.75,0'), picked('1.25,0'), picked('3.25,1')]).toEqual([RED, BLUE, BLUE]);
  chooseLayer(editor, 2);
  await runCommand(editor, 'reference-below');
  expect([picked('3.25,1'), picked('0.75,0')]).toEqual([BLACK, RED]);
});

test('flattening, a fill and a merge leave a reference out', async () => {
  expect(sketch(flatten(traced(), 1))).toEqual(['....', '....']);
  const editor = memoryEditor(addLayer(traced(), 2));
  configure(editor, 'fill', { sample: 'all' });
  drag(editor, 'fill', path('0,0'));
  for (const merge of ['merge-down', 'undo', 'merge-visible']) await runCommand(editor, merge);
  expect(headOf(editor).picture.layers.map(({ name }) => name)).toEqual(['Layer 1', 'Photo']);
  expect([...celPixels(editor).pixels]).toEqual(Array(8).fill(BLACK));
});

test.each(exportFormats.filter(({ id }) => !['aseprite', 'jaggies'].includes(id)))(
  'the $id export is the same with a reference as without',
  (format) => {
    // A zip holds the time at which it was made.
    const clock = vi.spyOn(Date, 'now').mockReturnValue(1e12);
    onTestFinished(() => clock.mockRestore());
    const plain = newPicture({ width: 16, height: 16 }, rgba(0, 255, 0, 100));
    const written = (picture) =>
      writeFile(firstEntry('A', picture), format, repairOptions(format.options, { 'tile-width': 8 }), UNHEARD)
        .bytes;
    expect(written(traced(plain))).toEqual(written(plain));
    expect(written(removeItems(traced(plain), [1])).length).toBeGreaterThan(0);
  },
);

/** They are for the reference itself, or go by the layer that it is next to. */
const ABOUT_LAYERS = /layer|reference|group|merge/;

test.each(['colours', 'indexed'])(
  'in a picture of %s no command alters what a grouped reference shows, and it alters no command’s pixels',
  async (mode) => {
    const drawn = imageOf(4, 2, (x, y) => (x > y ? WHITE : TRANSPARENT));
    const plain = withCel(newPicture({ width: 4, height: 2 }), PAINTED, surfaceFrom(drawn));
    async function after(id, picture, layerId) {
      const editor = memoryEditor(picture);
      if (mode === 'indexed') await convertToIndexed(editor, { source: 'both' });
      chooseLayer(editor, layerId);
      for (const command of ['select-all', id]) await runCommand(editor, command);
      await runCommand(editor, 'cancel');
      expect(notice(editor).value?.text ?? '', id).not.toMatch(/undefined|not a function|damaged/);
      return headOf(editor).picture;
    }
    const looks = (picture) => [picture.palette, flatten(picture, picture.frames[0].id)];
    const colorsOf = (picture) => referenceIn(picture).image.pixels.toSorted();
    const grouped = groupItems(traced(plain), [1, 2]);
    for (const { id } of memoryEditor().commands.filter(
      ({ id }) => !/^(tool-|play$|delete-layer$)/.test(id),
    )) {
      const [beside, on] = [await after(id, grouped, 1), await after(id, grouped, 2)];
      for (const picture of [beside, on]) expect(colorsOf(picture), id).toEqual(stripes.pixels.toSorted());
      if (!ABOUT_LAYERS.test(id)) expect(looks(beside), id).toEqual(looks(await after(id, plain, 1)));
    }
  },
);

test('nothing is painted on a reference, whichever way an edit comes', async () => {
  const editor = memoryEditor(traced());
  const { picture } = headOf(editor);
  chooseLayer(editor, 2);
  drag(editor, 'pencil', path('0,0'));
  expect(notice(editor).value.text).toMatch(/“Photo” is a reference/);
  await transact(editor, 'Paint', () => withCel(picture, TRACED, solidSurface(picture, RED)));
  expect(headOf(editor).picture).toBe(picture);
});

test('Move and the arrow keys place a reference, unless it is locked', async () => {
  const editor = memoryEditor(traced());
  chooseLayer(editor, 2);
  drag(editor, 'move', path('1,1 2.25,0.5'));
  await runCommand(editor, 'tool-move');
  await runCommand(editor, 'nudge-right');
  await runCommand(editor, 'lock-layer');
  drag(editor, 'move', path('1,1 3,1'));
  expect(referenceIn(headOf(editor).picture).box).toEqual([2.25, -0.5, 4, 2]);
});

test('a reference follows a crop, a flip and a scaling with all its pixels', async () => {
  const editor = memoryEditor(traced());
  drag(editor, 'marquee', path('1,0 2,0'));
  await runCommand(editor, 'crop');
  expect(referenceIn(headOf(editor).picture)).toEqual({ box: [-1, 0, 4, 2], image: stripes });
  await runCommand(editor, 'flip-picture-vertically');
  await runCommand(editor, 'flip-picture-horizontally');
  const scaled = finish(scalePicture(headOf(editor).picture, { width: 6, height: 2 }));
  expect(referenceIn(scaled)).toEqual({
    box: [-3, -2, 12, 4],
    image: imageOf(8, 4, (x) => (x % 2 ? RED : BLUE)),
  });
});

test('a reference is turned about its middle, and its copy stays as it was', async () => {
  const editor = memoryEditor(traced());
  chooseLayer(editor, 2);
  await runCommand(editor, 'duplicate-layer');
  await runCommand(editor, 'rotate-right');
  const { picture } = headOf(editor);
  expect(referenceIn(picture)).toEqual({ box: [0, 0, 4, 2], image: stripes });
  expect(referenceIn({ ...picture, layers: picture.layers.slice(2) })).toEqual({
    box: [1, -1, 2, 4],
    image: imageOf(4, 8, (_, y) => (y % 2 ? BLUE : RED)),
  });
});

test('its image goes with the last layer that shows it, and undo brings it back', async () => {
  const editor = memoryEditor(traced());
  chooseLayer(editor, 2);
  for (const command of ['duplicate-layer', 'delete-layer']) await runCommand(editor, command);
  expect(referenceIn(headOf(editor).picture).image).toEqual(stripes);
  await runCommand(editor, 'delete-layer');
  expect(headOf(editor).picture.surfaces.size).toBe(0);
  await runCommand(editor, 'undo');
  expect(referenceIn(headOf(editor).picture).image).toEqual(stripes);
});

const twoFrames = (picture) => ({ ...picture, frames: [...picture.frames, { id: 9, ms: 100 }] });
const placedPicture = () =>
  twoFrames(withReferenceAt(traced(), TRACED, { x: -1.5, y: 0.25, width: 6, height: 3 }));

test('a project and an Aseprite file keep a reference', () => {
  const bytes = writeAseprite(placedPicture());
  const fromAseprite = readAseprite(bytes).picture;
  for (const picture of [
    fromAseprite,
    readProject(writeProject(firstEntry('A', placedPicture()))).head.picture,
  ])
    expect(referenceIn(picture, 1)).toEqual({ box: [-1.5, 0.25, 6, 3], image: stripes });
  expect(fromAseprite.cels).toBeUndefined();
  expect(writeAseprite(fromAseprite)).toEqual(bytes);

  const other = new Aseprite(Buffer.from(bytes), 'a');
  other.parse();
  expect(other.layers[1].flags).toMatchObject({ reference: true, visible: true });
  expect(other.frames[0].cels[0]).toMatchObject({ w: 8, h: 4, rawCelData: Buffer.from(stripes.data) });
  // The further chunk of a cel: its type, the flag for bounds, then −1.5, 0.25, 6 and 3 in 16.16 bits.
  expect(Buffer.from(bytes).toString('hex')).toContain('0620010000000080feff004000000000060000000300');
});

test('a reference that differs between frames stays so in an Aseprite file', () => {
  const picture = {
    ...placedPicture(),
    cels: { '2:9': { reference: { image: 2, x: 1, y: 1, width: 2, height: 1 } } },
  };
  const read = readAseprite(writeAseprite(picture)).picture;
  expect([0, 1].map((frame) => referenceIn(read, frame).box)).toEqual([
    [-1.5, 0.25, 6, 3],
    [1, 1, 2, 1],
  ]);
});

test('an indexed picture keeps a reference in its own colours, and its Aseprite file in the nearest', () => {
  const palette = [TRANSPARENT, rgba(200, 0, 0), BLUE];
  const indexed = { ...newPicture({ width: 4, height: 2 }), palette, indexed: { transparent: 0 } };
  const { picture } = finish(addLayers({ picture: indexed, focus: PAINTED }, traced(), 'A', UNHEARD));
  expect(referenceIn(picture).image).toEqual(stripes);
  const { report, losses } = collecting();
  const read = readAseprite(writeAseprite(picture, report)).picture;
  expect([...referenceIn(read).image.pixels.slice(0, 2)]).toEqual(palette.slice(1));
  expect([...losses].join()).toMatch(/“Photo” takes the palette's nearest colours/);
});
