import { expect } from 'chai';
import { celOf, withCel } from '../../../src/document/picture.js';
import { headOf } from '../../../src/editor/core/actions.js';
import { transact } from '../../../src/editor/core/transact.js';
import { FrameBuffer } from '../../../src/pixels/frame-buffer.js';
import { readSurface, surfaceFrom } from '../../../src/pixels/surface.js';
import { redo, undo } from '../../support/memory-editor.js';
import { blank, failureOf, idOf, profile, saved } from '../../support/stored-editor.js';

const SIDE = 1100;
const noise = (seed) =>
  new Uint32Array(SIDE * SIDE).map((_, at) => Math.imul(at + seed, 2654435761) | (255 << 24));

function shows(editor, seed) {
  const { picture, focus } = headOf(editor);
  const expected = noise(seed);
  return readSurface(celOf(picture, focus)).pixels.every((color, at) => color === expected[at]);
}

/** Saves two layers of noise, one over the other, and opens them again. */
async function reopened(browser) {
  const editor = await browser.tab(blank('Noise', SIDE, SIDE));
  for (const seed of [1, 2]) {
    const image = new FrameBuffer(SIDE, SIDE, new Uint8ClampedArray(noise(seed).buffer));
    transact(editor, 'Noise', ({ picture, focus }) => withCel(picture, focus, surfaceFrom(image)));
  }
  await saved(editor);
  await editor.close();
  return browser.tab(idOf(editor));
}

describe('a change too large for one record', () => {
  it('is undone and redone exactly after a restart', async () => {
    const editor = await reopened(profile());
    await undo(editor.document.value);
    expect(shows(editor, 1)).to.equal(true);
    await redo(editor.document.value);
    expect(shows(editor, 2)).to.equal(true);
    await editor.close();
  });

  it('is refused, with the picture unchanged, if one of its parts is lost', async () => {
    const browser = profile();
    const editor = await reopened(browser);
    await browser.delete(['change', idOf(editor), 2, 1]);
    expect(await failureOf(undo(editor.document.value))).to.contain('damaged');
    expect(shows(editor, 2)).to.equal(true);
    await editor.close();
  });
});
