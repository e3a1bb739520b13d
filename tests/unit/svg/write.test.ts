import { parseXml } from '@rgrove/parse-xml';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { firstCel, newLayer, newPicture, withCel } from '../../../src/document/picture.js';
import { UNHEARD } from '../../../src/formats/report.js';
import { writeSvg } from '../../../src/formats/svg/write.js';
import { withShapes } from '../../../src/paint/shapes/shape-cels.js';
import { parseColor } from '../../../src/pixels/color.js';
import { FrameBuffer } from '../../../src/pixels/frame-buffer.js';
import { surfaceFrom } from '../../../src/pixels/surface.js';
import { finish } from '../../../src/pixels/work.js';
import { flatten } from '../../../src/render/composite.js';
import { differences, resvgPixels } from '../../support/resvg.js';
import { opened } from './reading.js';

const [RED, BLUE, MIST] = ['#f00', '#00f', '#0f08'].map(parseColor);

const written = (picture, name = 'Test') => Buffer.from(writeSvg(picture, 1, name, 1, UNHEARD)).toString();

function pixelPicture(width: number, colors: number[]) {
  const image = new FrameBuffer(width, colors.length / width);
  image.pixels.set(colors);
  const blank = newPicture(image);
  return withCel(blank, firstCel(blank), surfaceFrom(image));
}

function shapePicture(...shapes) {
  const blank = { ...newPicture({ width: 32, height: 32 }), layers: [{ ...newLayer(1), kind: 'shapes' }] };
  const plain = {
    hard: 'bresenham',
    smooth: 'area-box',
    edges: 'smooth',
    stroke: RED,
    options: { width: 3 },
  };
  return finish(
    withShapes(
      blank,
      firstCel(blank),
      shapes.map((shape, id) => ({ id, ...plain, ...shape })),
    ),
  );
}

test('resvg draws the rectangles of a pixel layer to the same pixels', () => {
  const colors = fc.array(fc.constantFrom(0, RED, RED, RED, BLUE, MIST), { minLength: 35, maxLength: 35 });
  fc.assert(
    fc.property(colors, (pixels) => {
      const picture = pixelPicture(7, pixels);
      expect(differences(flatten(picture, 1).data, resvgPixels(written(picture), 7, 1)).worst).toBeLessThan(
        1,
      );
    }),
    { numRuns: 20 },
  );
});

test('pixels of one colour are merged across and down', () => {
  const picture = pixelPicture(3, [RED, RED, 0, RED, RED, BLUE, 0, 0, BLUE]);
  expect(written(picture).match(/<rect.*>/g)).toEqual([
    '<rect x="0" y="0" width="2" height="2"/>',
    '<rect x="2" y="1" width="1" height="2"/>',
  ]);
});

const points = [
  { x: 4, y: 25 },
  { x: 10, y: 4 },
  { x: 19, y: 27 },
  { x: 27, y: 9 },
];
const line = { kind: 'line', x0: 3, y0: 4, x1: 12, y1: 25 };

test.each([
  ['line', { geometry: line }],
  ['circle', { geometry: { kind: 'circle', cx: 15, cy: 14, r: 9 }, fill: BLUE }],
  [
    'ellipse',
    { geometry: { kind: 'ellipse', cx: 15, cy: 14, rx: 11, ry: 6 }, stroke: MIST, fill: MIST, crisp: true },
  ],
  [
    'rect',
    { geometry: { kind: 'rectangle', x0: 25, y0: 5, x1: 4, y1: 20 }, crisp: true, options: { width: 2 } },
  ],
  ['polygon', { geometry: { kind: 'polygon', points }, fill: BLUE }],
  ['polyline', { geometry: { kind: 'polyline', points }, options: { width: 3, cap: 'butt', join: 'bevel' } }],
  ['path', { geometry: { kind: 'bezier', points } }],
  ['path', { geometry: { kind: 'spline', points } }],
  [
    'path',
    {
      geometry: { kind: 'path', d: 'M4 4H28V28H4ZM9 9H20V20H9Z', rule: 'even-odd' },
      stroke: undefined,
      fill: MIST,
    },
  ],
  ['line', { geometry: line, matrix: [0.8, 0.6, -0.6, 0.8, 16, 0] }],
  ['line', { geometry: line, axisX: 10, axisY: 16, stroke: MIST }],
  ['circle', { geometry: { kind: 'circle', cx: 29, cy: 2, r: 7 }, tiled: true, axisX: 10 }],
])('a shape becomes a %s that resvg, and we, draw as it was (%#)', (tag, shape) => {
  const picture = shapePicture(shape);
  const [file, { data }] = [written(picture), flatten(picture, 1)];
  expect(file).toContain(`<${tag} `);
  expect(differences(data, resvgPixels(file, 32)).mean).toBeLessThan(1.5);
  expect(differences(opened(file).image.data, resvgPixels(file, 32)).mean).toBeLessThan(1.5);
});

test('layers keep their names as text, their opacity and whether they are shown', () => {
  const name = '<b a="1">&amp; \'é\'</b>]]>';
  const picture = shapePicture({ geometry: line, name });
  const file = written(
    { ...picture, layers: [{ ...picture.layers[0], name, opacity: 100, visible: false }] },
    `${name}\0`,
  );
  expect(parseXml(file).root.children.find((child) => child.name === 'title').text).toBe(`${name}\ufffd`);
  const again = opened(file);
  expect(again.picture.layers).toMatchObject([{ name, opacity: 100, visible: false }]);
  expect(again.shapes[0].name).toBe(name);
});
