import { BLACK } from '../../../src/pixels/color.js';
import { blank, dot, idOf, pixelAt, profile, saved } from '../../support/stored-editor.js';

export const editing = (editor) => editor.document.value.refusal.value === undefined;
export const dots = (editor, count) =>
  Array.from({ length: count }, (_, x) => +(pixelAt(editor, x, 0) === BLACK));

export async function twoTabs(wrap?) {
  const browser = profile();
  const first = await browser.tab(blank(), wrap);
  dot(first, 0, 0);
  await saved(first);
  return { browser, first, second: await browser.tab(idOf(first)) };
}
