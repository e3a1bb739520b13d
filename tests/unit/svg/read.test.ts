import fc from 'fast-check';
import { expect, test } from 'vitest';
import { decodeImage } from '../../../src/index.js';
import { formatColor } from '../../../src/pixels/color.js';
import { sketch } from '../../support/memory-editor.js';
import { differences, iconFile, iconNames, resvgPixels } from '../../support/resvg.js';
import { opened, svg } from './reading.js';

test.each(fc.sample(fc.constantFrom(...iconNames()), 10))(
  'the icon %s has the alpha that resvg gives it',
  (name) => {
    for (const side of [24, 96]) {
      const { image, notes } = opened(iconFile(name), { size: { width: side, height: side } });
      expect(differences(image.data, resvgPixels(iconFile(name), side)).alpha).toBeLessThan(3);
      expect(notes).toBe('');
    }
  },
);

const STAR = '16,2 24,29 2,12 30,12 8,29';
const ZIGZAG = '<path d="M5 26L11 8L17 24L27 9" fill="none" stroke="#000" stroke-width="4"';
const BOX = '<rect x="4" y="6" width="12" height="9"';

test.each([
  [
    'basic shapes',
    '<rect x="2.5" y="2" width="9" height="7" ry="3"/><circle cx="22.3" cy="8" r="5.2" fill="red"/><ellipse cx="9" cy="22" rx="7" ry="3.4" fill="none" stroke="teal"/><line x1="19" y1="18" x2="29" y2="28" stroke="#00f" stroke-width="3"/>',
  ],
  [
    'a filled polyline, which is not closed',
    '<polyline points="4,4 28,6 16,28" fill="gold" stroke="navy" stroke-width="2"/>',
  ],
  ['the nonzero rule', `<polygon points="${STAR}"/>`],
  ['the even-odd rule', `<polygon points="${STAR}" fill-rule="evenodd"/>`],
  [
    'relative commands, arcs and smooth curves',
    '<path d="m4 16q4-12 8 0t8 0c2-9 6-9 8 0s-4 9-6 9a9 4 20 1 1-14 0z"/>',
  ],
  ['butt caps and mitres', `${ZIGZAG}/>`],
  ['square caps and bevels', `${ZIGZAG} stroke-linecap="square" stroke-linejoin="bevel"/>`],
  ['round caps and joins', `${ZIGZAG} stroke-linecap="round" stroke-linejoin="round"/>`],
  ['a mitre limit', `${ZIGZAG} stroke-miterlimit="2"/>`],
  [
    'a rectangle with round joins',
    `${BOX} fill="none" stroke="red" stroke-width="6" stroke-linejoin="round"/>`,
  ],
  [
    'strokes thinner than a pixel',
    '<g fill="none" stroke="#000" stroke-width=".3"><circle cx="16" cy="16" r="12"/><path d="M2 3L30 9"/><rect x="10" y="12" width="9" height="9"/><line x1="3" x2="9" y1="30" y2="14"/></g>',
  ],
  [
    'nested transforms',
    `<g transform="translate(16) rotate(30) scale(1.2)"><g transform="skewX(10),matrix(1 0 0 1-4-3)">${BOX}/></g></g>`,
  ],
  [
    'a turn about a point',
    `${BOX} transform="rotate(40 16 16)" fill="none" stroke="#000" stroke-width="3"/><ellipse cx="16" cy="24" rx="9" ry="3" transform="rotate(-20 16 24)"/>`,
  ],
  [
    'a squashed pen',
    '<circle cx="5" cy="16" r="3" transform="scale(3 1)" fill="pink" stroke="#000" stroke-width="2"/>',
  ],
  [
    'use, which hands on its style',
    `<defs>${BOX} id="a"/></defs><use href="#a" fill="red"/><use xlink:href="#a" x="10" y="12" fill="blue"/>`,
  ],
  [
    'a symbol',
    '<symbol id="s" viewBox="0 0 2 2"><circle cx="1" cy="1" r="1"/></symbol><use href="#s" x="4" width="24" height="12"/>',
  ],
  [
    'a nested viewport',
    '<svg x="4" y="4" width="24" height="12" viewBox="1 1 4 4" preserveAspectRatio="xMaxYMid"><rect x="1" y="1" width="100%" height="50%"/></svg>',
  ],
  [
    'units',
    '<rect x="1mm" y="3pt" width=".2in" height="50%" stroke="red" stroke-width=".5em" font-size="4"/>',
  ],
  [
    'the opacity of a fill and of a stroke',
    `${BOX} fill="red" fill-opacity=".5" stroke="blue" stroke-opacity="0.4" stroke-width="4"/>`,
  ],
  ['the opacity of a whole shape', `${BOX} fill="red" stroke="blue" stroke-width="4" opacity=".5"/>`],
  [
    'the opacity of groups within groups',
    `<g opacity=".6">${BOX}/><g opacity=".5" fill="red">${BOX} transform="translate(4 4)"/><circle cx="20" cy="20" r="8"/></g></g><circle cx="9" cy="18" r="5" fill="lime"/>`,
  ],
  ['a stroke under its fill', `${BOX} fill="red" stroke="blue" stroke-width="4" paint-order="stroke"/>`],
  [
    'currentColor',
    `<g color="purple" fill="currentColor">${BOX}/><circle cx="22" cy="22" r="6" color="orange" fill="currentColor"/></g>`,
  ],
  [
    'style rules by their specificity',
    `<style>/* a */ #b{fill:blue} .a, .c{fill:red} rect{fill:lime} g > .c{fill:gold}</style>${BOX} class="x a" fill="pink"/><circle id="b" class="a" cx="24" cy="8" r="5"/><g><circle class="c" cx="8" cy="24" r="5"/></g><circle class="a" style="fill:teal" cx="24" cy="24" r="5"/>`,
  ],
  [
    'what is hidden',
    `${BOX} display="none"/><g visibility="hidden"><circle cx="8" cy="24" r="6"/><circle cx="24" cy="24" r="6" visibility="visible"/></g>`,
  ],
])('%s: as resvg draws it', (_, body) => {
  const { image, notes } = opened(svg(body));
  const { mean, worst } = differences(image.data, resvgPixels(svg(body), 32));
  expect(image.pixels.some(Boolean)).toBe(true);
  expect(mean).toBeLessThan(1.5);
  expect(worst).toBeLessThan(70);
  expect(notes).toBe('');
});

test.each(['smooth', 'hard'])('a rectangle on whole numbers covers whole pixels when %s', (edges) => {
  const { image } = opened(svg('<rect x="1" y="1" width="2" height="1"/>', 'viewBox="0 0 4 3"'), { edges });
  expect(sketch(image)).toEqual(['....', '.##.', '....']);
});

test.each([
  ['rebeccapurple', '#663399'],
  ['#F0a8', '#ff00aa88'],
  ['rgb(100%, 0%, 20%)', '#ff0033'],
  ['RGB(1 2 3 / 50%)', '#01020380'],
  ['hsl(120deg 100% 25%)', '#008000'],
  ['oklch(100% 0 0)', '#ffffff'],
])('the colour %s is %s', (written, color) => {
  expect(formatColor(opened(svg(`${BOX} fill="${written}"/>`)).shapes[0].fill)).toBe(color);
});

test('an important rule beats the style attribute, and a value that is not understood yields to the next', () => {
  const { shapes } = opened(
    svg(
      `<style>.a{fill:red!important}</style>${BOX} class="a" style="fill:blue"/>${BOX} fill="lime" style="fill:nonsense"/>`,
    ),
  );
  expect(shapes.map(({ fill }) => formatColor(fill))).toEqual(['#ff0000', '#00ff00']);
});

test.each([
  ['width="1in" height="12pt"', 96, 16],
  ['viewBox="5 5 20 10"', 20, 10],
  ['width="100%" height="100%" viewBox="0 0 20 10"', 20, 10],
  ['height="30" viewBox="0 0 20 10"', 60, 30],
  ['', 300, 150],
])('<svg %s> is %i × %i', (attributes, width, height) => {
  expect(decodeImage(Buffer.from(svg('', attributes)))).toMatchObject({ width, height });
});

test.each([
  ['a byte-order mark and a comment', Buffer.from(`\ufeff\n  <!-- a -->${svg(`${BOX}/>`)}`)],
  ['UTF-16', Buffer.from(`\ufeff<?xml version="1.0"?>${svg(`${BOX}/>`)}`, 'utf16le')],
  ['no namespace', Buffer.from(`<svg width="32" height="32">${BOX}/></svg>`)],
  [
    'a prefix',
    Buffer.from(
      '<s:svg xmlns:s="http://www.w3.org/2000/svg" width="32" height="32"><s:rect x="4" y="6" width="12" height="9"/></s:svg>',
    ),
  ],
  [
    'plain entities',
    Buffer.from(
      `<!DOCTYPE svg [<!ENTITY ns "http://www.w3.org/2000/svg">]><svg xmlns="&ns;" width="32" height="32">${BOX}/></svg>`,
    ),
  ],
])('a file with %s is read', (_, file) => {
  expect(decodeImage(file).frames[0].data.filter(Boolean)).toHaveLength(12 * 9);
});

test('the basic shapes stay what they are, with their names', () => {
  const { shapes } = opened(
    svg(
      `${BOX} id="box"/><circle r="3"/><ellipse rx="3" ry="2"/><line x2="4" stroke="red"/><polygon points="${STAR}"/>`,
    ),
  );
  expect(shapes.map(({ geometry }) => geometry.kind)).toEqual([
    'rectangle',
    'circle',
    'ellipse',
    'line',
    'polygon',
  ]);
  expect(shapes[0].name).toBe('box');
});

test.each([
  [
    /Gradients/,
    `<linearGradient id="g"><stop stop-color="red"/><stop offset="1" stop-color="blue"/></linearGradient>${BOX} fill="url(#g)"/>`,
  ],
  [/Patterns/, `<pattern id="p"/>${BOX} fill="url('#p')"/>`],
  [/Filters/, `${BOX} filter="url(#f)"/>`],
  [/Masks/, `<g style="mask:url(#m)">${BOX}/></g>`],
  [/Clipping/, `${BOX} clip-path="url(#c)"/>`],
  [/Dashes/, `${ZIGZAG} stroke-dasharray="2 1"/>`],
  [/Markers/, `${ZIGZAG} marker-end="url(#m)"/>`],
  [/Text/, '<text>Hello</text>'],
  [/Images/, '<image href="photo.png"/>'],
  [/Scripts/, '<script>go()</script>'],
  [/Animation/, `${BOX}><animate attributeName="x"/></rect>`],
  [/not in the file/, '<use href="other.svg#a"/>'],
  [/“a:hover”/, '<style>a:hover{fill:red}</style>'],
  [/overflows/, `<svg width="9" height="9">${BOX}/></svg>`],
  [/path data is faulty/, '<path d="M0 0H9V9L3"/>'],
  [/more layers/, `${BOX} stroke="red" opacity=".5"/>`.repeat(257)],
])('what is not drawn is named: %s', (note, body) => {
  expect(opened(svg(body)).notes).toMatch(note);
});

const doubling = (levels: number, first: string) =>
  `<defs>${first}${Array.from({ length: levels }, (_, at) => `<g id="n${at + 1}"><use href="#n${at}"/><use href="#n${at}"/></g>`).join('')}</defs><use href="#n${levels}"/>`;
const nested = (depth: number) => svg('<g>'.repeat(depth) + '</g>'.repeat(depth));

test.each([
  ['a file cut short', svg(`${BOX}/>`).slice(0, -9), /truncated/],
  ['a tag left open', svg('<g>'), /corrupt: Missing end tag for element g \(line 1/],
  ['other XML', '<?xml version="1.0"?><map/>', /not SVG.*“map”/],
  ['no area', svg('', 'width="0" height="4"'), /its size is 0 × 4/],
  ['a vast size', svg('', 'width="1e5" height="4"'), /16,384 pixels a side/],
  ['a shape far away', svg('<path d="M0 0L1e9 4V9"/>'), /1,000,000 pixels/],
  [
    'uses that double a long attribute',
    svg(doubling(10, `<g id="n0" class="${'a'.repeat(70_000)}"/>`)),
    /characters of attributes/,
  ],
  ['257 levels', nested(257), /256 levels/],
  ['50,000 levels', nested(50_000), /256 levels/],
  ['a use of itself', svg('<g id="a"><use href="#a"/></g>'), /“a” is used inside itself/],
  ['uses that double shapes', svg(doubling(40, `${BOX} id="n0"/>`)), /100,000 shapes/],
  ['uses that double nothing', svg(doubling(40, '<g id="n0"/>')), /1,000,000 elements/],
  [
    'uses that double segments',
    svg(doubling(10, `<path id="n0" d="M0 0${'h1'.repeat(1000)}"/>`)),
    /1,000,000 path segments/,
  ],
  [
    'entities made of entities',
    `<!DOCTYPE svg [<!ENTITY a "x"><!ENTITY b "&a;&a;">]>${svg('&b;')}`,
    /made of others/,
  ],
  [
    'an entity from another file',
    `<!DOCTYPE svg [<!ENTITY a SYSTEM "other.txt">]>${svg('&a;')}`,
    /isn't defined/,
  ],
])('%s is refused with its cause', (_, file, message) => {
  expect(() => decodeImage(Buffer.from(file))).toThrow(message);
});

test('256 levels are read', () => {
  expect(opened(nested(256)).picture.width).toBe(32);
});
