import { describe, expect, it } from 'vitest';
import { coverageIn, windowAround } from '../../../src/lab/grid/coverage-window.js';
import { comparisonImage } from '../../../src/lab/comparison/comparison-image.js';
import { drawText, textWidth } from '../../../src/lab/comparison/bitmap-font.js';
import { BLACK, WHITE } from '../../../src/pixels/color.js';
import { FrameBuffer } from '../../../src/pixels/frame-buffer.js';
import { contains } from '../../../src/pixels/rect.js';
import { catalogue } from '../../../src/raster/catalogue.js';
import { rasterize } from '../../../src/raster/results.js';
import { sketch } from '../../support/memory-editor.js';

const line = { kind: 'line', x0: 9, y0: 18, x1: 14, y1: 22 } as const;

function written(text, scale = 1) {
  const image = new FrameBuffer(textWidth(text, scale), 9 * scale);
  drawText(image, text, { x: 0, y: 0 }, scale, BLACK);
  return image;
}

/** Whether the sheet holds the text as a caption, in any colour. */
function says(sheet, text) {
  const marks = (image, blank) => Array.from(image.pixels, (color) => (color === blank ? '.' : '#')).join('');
  const [page, label] = [marks(sheet, WHITE), written(text, 2)];
  const rows = marks(label, 0).match(new RegExp(`.{${label.width}}`, 'g'));
  for (let at = page.indexOf(rows[6]); at >= 0; at = page.indexOf(rows[6], at + 1))
    if (rows.every((row, y) => page.startsWith(row, at + (y - 6) * sheet.width))) return true;
  return false;
}

/** The top left corners of the solid black cells, in cells from the first column and row that has one. */
function blackCells(sheet, scale) {
  const found = [];
  const solid = (x, y) =>
    Array.from({ length: (scale - 1) ** 2 }).every(
      (_, at) => sheet.getPixel(x + (at % (scale - 1)), y + Math.floor(at / (scale - 1))) === BLACK,
    );
  sheet.pixels.forEach((color, at) => {
    const [x, y] = [at % sheet.width, Math.floor(at / sheet.width)];
    if (color === BLACK && solid(x, y)) found.push([x, y]);
  });
  const [left, top] = [0, 1].map((axis) => Math.min(...found.map((cell) => cell[axis])));
  return found.map(([x, y]) => `${(x - left) / scale},${(y - top) / scale}`).sort();
}

describe('the bitmap font', () => {
  it('sets letters a pixel apart', () => {
    expect(sketch(written('Hi')).slice(0, 3)).toEqual(['#...#.#', '#...#..', '#...#.#']);
  });

  it('has a different glyph for each letter and digit', () => {
    const characters = [...'ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789?'];
    expect(new Set(characters.map((character) => sketch(written(character)).join())).size).toBe(63);
  });

  it('can write the name of every algorithm', () => {
    const unknown = sketch(written('?')).join();
    const characters = [...new Set(catalogue.flatMap(({ name }) => [...name]))];
    expect(characters.filter((character) => sketch(written(character)).join() === unknown)).toEqual([]);
  });
});

describe('a labelled sheet', () => {
  it('magnifies the pixels of the worked table, with y down or up', () => {
    const cells = (yUp) =>
      blackCells(comparisonImage(line, ['bresenham'], { scale: 10, ideal: false, yUp }), 10);
    expect(cells(false)).toEqual(['0,0', '1,1', '2,2', '3,2', '4,3', '5,4']);
    expect(cells(true)).toEqual(['0,4', '1,3', '2,2', '3,2', '4,1', '5,0']);
  });

  it('names each algorithm and says which agree', () => {
    const sheet = comparisonImage(line, ['bresenham', 'midpoint', 'wu'], { scale: 4 });
    expect(says(sheet, 'Wu')).toBe(true);
    expect(says(sheet, '6 pixels, identical to Bresenham')).toBe(true);
    expect(says(sheet, '10 pixels, 8 differ from Bresenham')).toBe(true);
    expect(says(sheet, 'DDA')).toBe(false);
  });

  it('refuses a shape too large to show, before drawing it', () => {
    const huge = { kind: 'circle', cx: 0, cy: 0, r: 1e6 } as const;
    expect(() => comparisonImage(huge, ['midpoint'], { fill: true })).toThrow(/limit of 16384 a side/);
  });
});

it('the window around a shape holds all its pixels under every algorithm', () => {
  const shapes = {
    line: { kind: 'line', x0: -3.4, y0: 2, x1: 7, y1: 12.5 },
    circle: { kind: 'circle', cx: 0.5, cy: -2, r: 8 },
    ellipse: { kind: 'ellipse', cx: 1, cy: 1, rx: 9.5, ry: 2 },
  };
  for (const { id, kind } of catalogue) {
    for (const width of [1, 2, 7]) {
      const window = windowAround(shapes[kind], width);
      const pixels = rasterize(shapes[kind], id, { width }).filter(({ coverage }) => coverage >= 0.5 / 255);
      expect(
        pixels.filter(({ x, y }) => !contains(window, x, y)),
        `${id} ${kind}`,
      ).toEqual([]);
      expect(coverageIn(window, shapes[kind], id, { width }).levels.filter(Boolean)).toHaveLength(
        pixels.length,
      );
    }
  }
});
