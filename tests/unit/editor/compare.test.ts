import { describe, expect, it } from 'vitest';
import { newFrame, newPicture } from '../../../src/document/picture.js';
import { headOf, runCommand } from '../../../src/editor/core/actions.js';
import { addPane, comparedAlgorithms, removePane, setPane } from '../../../src/editor/compare/choices.js';
import { optionsUnder, comparedShape } from '../../../src/editor/compare/compared-shape.js';
import { useAlgorithm } from '../../../src/editor/compare/use.js';
import { frame, paneImages } from '../../../src/editor/compare/views.js';
import { transact } from '../../../src/editor/core/transact.js';
import { endStroke, reshapeStroke } from '../../../src/editor/drawing/gesture.js';
import { notice } from '../../../src/editor/core/notices.js';
import { algorithmOf, setOption } from '../../../src/editor/drawing/tool-settings.js';
import { BLACK } from '../../../src/pixels/color.js';
import { algorithmsFor, findAlgorithm } from '../../../src/raster/catalogue.js';
import { celPixels, drag, hold, memoryEditor, toolNamed } from '../../support/memory-editor.js';

// It crosses the edges of tiles.
const LINE = [
  [50, 58],
  [75, 69],
];
const DOT = [[52, 68]];

const paneImage = (magnified, ...rest) =>
  paneImages({ magnified, actual: { ...magnified, x: magnified.x - 9 } }, ...rest).magnified;
const blankEditor = () => memoryEditor(newPicture({ width: 90, height: 80 }));
const use = (editor, id) => useAlgorithm(editor, findAlgorithm('line', id));
const inkOf = (editor) =>
  [...celPixels(editor).pixels.entries()].filter(([, color]) => color !== 0).join(' ');
const idsOf = (editor, kind = 'line') => comparedAlgorithms(editor, kind).map(({ id }) => id);

/** An editor in which the line was drawn by `id` in the first place, and then some pencil strokes. */
function drawnBy(id, ...later) {
  const editor = blankEditor();
  setOption(editor, toolNamed('line'), 'algorithm', id);
  drag(editor, 'line', LINE);
  for (const path of later) drag(editor, 'pencil', path);
  return editor;
}

describe('Use', () => {
  it('redraws the last shape as one undo step, and chooses the algorithm for its tool', async () => {
    const editor = drawnBy('bresenham');
    await use(editor, 'wu');
    expect(inkOf(editor)).toBe(inkOf(drawnBy('wu')));
    expect(algorithmOf(editor, toolNamed('line')).id).toBe('wu');
    await runCommand(editor, 'undo');
    expect(inkOf(editor)).toBe(inkOf(drawnBy('bresenham')));
  });

  it('leaves nothing of the drawing before, for every algorithm in turn, with later work kept', async () => {
    const editor = drawnBy('wu', DOT);
    for (const { id } of algorithmsFor('line')) {
      await use(editor, id);
      expect(inkOf(editor), id).toBe(inkOf(drawnBy(id, DOT)));
    }
  });

  it.each(['rectangle', 'circle', 'ellipse', 'polygon', 'bezier'])(
    'redraws a %s as its tool would have',
    async (id) => {
      const [redrawn, direct] = [blankEditor(), blankEditor()];
      setOption(direct, toolNamed(id), 'algorithm', 'area-cone');
      for (const editor of [redrawn, direct]) {
        hold(editor, id, LINE);
        reshapeStroke(editor, [
          { x: 50, y: 58 },
          { x: 75, y: 69 },
          { x: 70, y: 20 },
        ]);
        endStroke(editor);
      }
      expect(inkOf(redrawn)).not.toBe(inkOf(direct));
      await useAlgorithm(redrawn, findAlgorithm(comparedShape(redrawn).kind, 'area-cone'));
      expect(inkOf(redrawn)).toBe(inkOf(direct));
    },
  );

  it('replaces whichever drawing an undo brought back', async () => {
    const editor = drawnBy('gupta-sproull', DOT);
    await use(editor, 'bresenham');
    await runCommand(editor, 'undo');
    expect(inkOf(editor)).toBe(inkOf(drawnBy('gupta-sproull', DOT)));
    await use(editor, 'wu');
    expect(inkOf(editor)).toBe(inkOf(drawnBy('wu', DOT)));
  });

  it('draws an undone shape again, and one undo takes it away', async () => {
    const editor = drawnBy('bresenham');
    await runCommand(editor, 'undo');
    await use(editor, 'wu');
    expect(inkOf(editor)).toBe(inkOf(drawnBy('wu')));
    await runCommand(editor, 'undo');
    expect(inkOf(editor)).toBe('');
  });

  it('makes no step when the pixels would be the same', async () => {
    const editor = drawnBy('bresenham');
    await use(editor, 'midpoint');
    expect(headOf(editor).stepCount).toBe(2);
    expect(notice(editor).value.text).toMatch(/already there/);
  });

  it('never cuts a hole in a later stroke of the same colour', async () => {
    const editor = drawnBy('bresenham', [
      [60, 50],
      [60, 75],
    ]);
    const before = inkOf(editor);
    await use(editor, 'wu');
    expect(inkOf(editor)).toBe(before);
    expect(notice(editor).value.text).toMatch(/changed around the last shape.*now uses Wu/);
  });

  it.each([
    [/locked/, (picture) => ({ ...picture, layers: [{ ...picture.layers[0], locked: true }] })],
    [/is gone/, (picture) => ({ ...picture, frames: [newFrame(2)], surfaces: new Map() })],
    [/changed size/, () => newPicture({ width: 9, height: 9 })],
  ])('says %s and leaves the picture alone', async (message, alter) => {
    const editor = drawnBy('bresenham');
    transact(editor, 'Alter', ({ picture }) => alter(picture));
    const { picture } = headOf(editor);
    await use(editor, 'wu');
    expect(headOf(editor).picture).toBe(picture);
    expect(notice(editor).value.text).toMatch(message);
  });

  it('draws nothing for the sample', async () => {
    const editor = blankEditor();
    await use(editor, 'wu');
    expect(inkOf(editor)).toBe('');
    expect(algorithmOf(editor, toolNamed('pencil')).id).toBe('wu');
  });
});

describe('the panes', () => {
  it('follow a drag, then keep the last shape through a pencil stroke', () => {
    const editor = blankEditor();
    expect(comparedShape(editor).source).toBe('sample');
    drag(editor, 'line', LINE);
    drag(editor, 'pencil', DOT);
    expect(comparedShape(editor)).toMatchObject({ source: 'last', shape: { x0: 50, y1: 69 } });
    hold(editor, 'circle', [
      [0, 0],
      [8, 8],
    ]);
    expect(comparedShape(editor)).toMatchObject({ source: 'live', kind: 'circle', shape: { r: 4 } });
  });

  it.each([1, 2, 3])('show the very pixels that Use paints, at width %i', async (width) => {
    const editor = blankEditor();
    setOption(editor, toolNamed('line'), 'width', width);
    drag(editor, 'line', LINE);
    for (const algorithm of algorithmsFor('line')) {
      const compared = comparedShape(editor);
      const window = { x: 0, y: 0, width: 90, height: 80 };
      const pane = paneImage(
        window,
        compared.shape,
        algorithm,
        optionsUnder(editor, compared, algorithm),
        BLACK,
      );
      await useAlgorithm(editor, algorithm);
      const painted = celPixels(editor).pixels;
      const differing = pane.pixels.filter(
        (grey, index) => Math.abs(255 - (grey & 255) - (painted[index] >>> 24)) > 1,
      );
      expect(differing.length, algorithm.id).toBe(0);
    }
  });

  it('look at a small part of a large shape, with an edge in it', () => {
    const shapes = [
      { kind: 'line', x0: 0, y0: 0, x1: 2000, y1: 700 },
      { kind: 'circle', cx: 0, cy: 0, r: 1000 },
      {
        kind: 'bezier',
        points: [
          { x: 0, y: 0 },
          { x: 900, y: 2000 },
          { x: 2000, y: 0 },
        ],
      },
    ];
    for (const shape of shapes) {
      const algorithm = findAlgorithm(shape.kind === 'circle' ? 'circle' : 'line', 'midpoint');
      for (const [share, width] of [
        [0, 1],
        [0.5, 1],
        [1, 1],
        [0.3, 64],
      ]) {
        const { magnified, whole } = frame(
          shape,
          width,
          share,
          { width: 114, height: 78 },
          { width: 72, height: 48 },
        );
        expect([whole, magnified.width, magnified.height]).toEqual([false, 19, 13]);
        expect(
          new Set(paneImage(magnified, shape, algorithm, { width, fill: true }, BLACK).pixels).size,
        ).toBe(2);
      }
    }
  });

  it('number two to four, are remembered, and recover from a bad memory', () => {
    const preferences = new Map();
    const editor = memoryEditor(undefined, { preferences });
    removePane(editor, 'line', 0);
    expect(idsOf(editor)).toEqual(['bresenham', 'wu']);
    setPane(editor, 'line', 0, 'dda');
    for (let times = 0; times < 3; times++) addPane(editor, 'line');
    expect(idsOf(memoryEditor(undefined, { preferences }))).toEqual([
      'dda',
      'wu',
      'bresenham',
      'gupta-sproull',
    ]);
    preferences.set('compared-algorithms', { line: ['gone', 'wu'], circle: 7 });
    const later = memoryEditor(undefined, { preferences });
    expect([idsOf(later), idsOf(later, 'circle')]).toEqual([
      ['bresenham', 'wu'],
      ['midpoint', 'wu'],
    ]);
  });
});
