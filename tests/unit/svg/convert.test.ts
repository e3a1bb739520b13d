import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { subcommand } from '../../../src/cli/convert.js';
import { headOf } from '../../../src/editor/core/actions.js';
import { notice } from '../../../src/editor/core/notices.js';
import { openFiles } from '../../../src/editor/files/open-files.js';
import { decodeImage } from '../../../src/index.js';
import { memoryEditor, sketch } from '../../support/memory-editor.js';
import { memoryHost } from '../../support/memory-host.js';
import { differences, resvgPixels } from '../../support/resvg.js';
import { svg } from './reading.js';

const RING = '<circle cx="4" cy="4" r="3" fill="none" stroke="#000" stroke-width=".5"/>';
const ICON = svg(RING, 'viewBox="0 0 8 8"');

let folder;
let notes;

beforeEach(() => {
  folder = mkdtempSync(join(tmpdir(), 'jaggies-'));
  notes = vi.spyOn(console, 'error').mockImplementation(() => {});
  writeFileSync(join(folder, 'in.svg'), ICON);
});
afterEach(() => {
  rmSync(folder, { recursive: true });
  notes.mockRestore();
});

function convert(input: string, output: string, ...flags: string[]) {
  subcommand.run([join(folder, input), join(folder, output), ...flags]);
  const { width, height, frames } = decodeImage(readFileSync(join(folder, output)));
  return { width, height, data: frames[0].data };
}

test.each(['in.svg', 'in.jaggies'])(
  '--size redraws the shapes of %s, and --edges makes them hard',
  (input) => {
    convert('in.svg', 'in.jaggies');
    const smooth = convert(input, 'out.png', '--size', '48x48');
    expect(differences(smooth.data, resvgPixels(ICON, 48)).alpha).toBeLessThan(1);
    const hard = convert(input, 'out.png', '--size', '48x48', '--edges', 'hard');
    expect(sketch(hard).join('')).toMatch(/^[.#]*#[.#]*$/);
    expect(differences(hard.data, smooth.data).alpha).toBeLessThan(15);
  },
);

test('an SVG too large for a picture converts at a smaller size', () => {
  writeFileSync(join(folder, 'vast.svg'), svg(RING, 'width="90000" viewBox="0 0 8 8"'));
  expect(convert('vast.svg', 'out.png', '--size=8x8')).toEqual(convert('in.svg', 'out.png'));
});

test('pixels go by nearest neighbour, and to SVG without loss', () => {
  const pixels = convert('in.svg', 'in.png');
  expect(convert('in.png', 'out.png', '--size', '16x16')).toEqual(
    convert('in.png', 'out.png', '--scale', '2'),
  );
  expect(convert('in.png', 'out.svg')).toEqual(pixels);
});

test.each([
  ['--size=32', /size must be a width and a height/],
  ['--size=99999x1', /16,384 pixels a side/],
  ['--edges=soft', /edges must be hard or smooth, not soft/],
])('%s is refused with its cause', (flag, message) => {
  expect(() => convert('in.svg', 'out.png', flag)).toThrow(message);
});

test('the editor asks once for the size of sound SVGs, and names the broken one and what is not drawn', async () => {
  const editor = memoryEditor();
  const askAboutSvg = vi.fn(async () => {});
  const files = [ICON, ICON.slice(0, -9), svg(`${RING}<text>A</text>`, 'viewBox="0 0 8 4"')].map(
    (text, at) => new File([text], `${at}.svg`),
  );
  await openFiles(editor, { ...memoryHost(), askAboutSvg }, files, 'picture');
  expect(notice(editor).value.text).toMatch(/“1.svg”.*truncated/);
  const [[, question]] = askAboutSvg.mock.calls;
  expect(question).toMatchObject({ files: [files[0], files[2]], size: { width: 8, height: 8 } });
  await question.answer({ size: { width: 20, height: 20 }, edges: 'hard' });
  expect(headOf(editor).picture).toMatchObject({ width: 20, height: 10, layers: [{ kind: 'shapes' }] });
  expect(notice(editor).value.text).toMatch(/“2.svg”[^]*Text is not drawn/);
});
