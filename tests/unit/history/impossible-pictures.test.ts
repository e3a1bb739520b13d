import { expect, test } from 'vitest';
import { newPicture, withCel } from '../../../src/document/picture.js';
import { firstEntry } from '../../../src/history/journal.js';
import { BLACK } from '../../../src/pixels/color.js';
import { solidSurface } from '../../../src/pixels/surface.js';
import { commit, memoryDocument } from '../../support/memory-editor.js';

const sound = newPicture({ width: 4, height: 4 }, BLACK);

test.each([
  ['an opacity of 999', { ...sound, layers: [{ ...sound.layers[0], opacity: 999 }] }],
  [
    'a cel of another size',
    withCel(sound, { layerId: 1, frameId: 1 }, solidSurface({ width: 9, height: 2 }, BLACK)),
  ],
])('an undo that would give %s is refused, and the picture stays', async (_, impossible) => {
  // The step that mends this picture is, backwards, a well-formed change that damages a sound one.
  const document = memoryDocument(firstEntry('A', impossible));
  commit(document, 'Mend', sound);
  const head = document.head.value;
  await expect(document.goTo(0)).rejects.toThrow('That part of the undo history is damaged');
  expect(document.head.value).toBe(head);
});
