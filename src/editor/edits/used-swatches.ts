import { computed } from '@preact/signals-core';
import { pixelFinder } from '../../document/color/indexed.js';
import { entriesInUse } from '../../document/color/palette-entries.js';
import { celOf, layerOf } from '../../document/picture.js';
import { maskBounds } from '../../document/selection/selection-shape.js';
import { mark } from '../../document/selection/selection.js';
import { alpha, formatColor, TRANSPARENT, WHITE, type Color } from '../../pixels/color.js';
import { mapColors } from '../../pixels/combine.js';
import { headOf } from '../core/actions.js';
import { ScreenWork } from '../core/screen-work.js';
import { field, preference, type Editor } from '../core/editor.js';
import { Refusal } from '../core/refusal.js';
import { transact } from '../core/transact.js';
import { swatchInHand } from '../drawing/colors.js';

export const markUsedSwatches = preference('mark-used-swatches', false);

const state = field((editor) => {
  let latest: ScreenWork<boolean[]> | undefined;
  let known: boolean[] | undefined;
  const picture = computed(() => headOf(editor).picture);
  const counting = computed(() => {
    latest?.stop();
    return (latest = new ScreenWork(entriesInUse(picture.value), picture.value));
  });
  return computed(() => (known = counting.value.result.value ?? known));
});

/** For each entry, whether a pixel has it. On a large picture it lags a little, and at first is undefined. */
export const usedSwatches = (editor: Editor): readonly boolean[] | undefined => state(editor).value;

/** Selects the current cel's pixels that have the first colour; in an indexed picture, its very entry. */
export const selectColor = (editor: Editor): Promise<void> =>
  transact(editor, 'Select a colour', function* ({ picture, focus }) {
    const { color, entry } = swatchInHand(editor);
    const { name, background } = layerOf(picture, focus);
    const sought = pixelFinder(picture, background)(color, entry);
    const matches = (pixel: Color): boolean => pixel === sought || alpha(pixel) + alpha(sought) === 0;
    const region = yield* mapColors(celOf(picture, focus), (pixel) => (matches(pixel) ? WHITE : TRANSPARENT));
    if (!maskBounds(region) || (picture.indexed && entry < 0 && alpha(color) > 0))
      throw new Refusal(`No pixel of “${name}” in this frame has ${formatColor(color)}.`);
    return { picture: yield* mark(picture, region, 'replace'), label: `Select ${formatColor(color)}` };
  });
