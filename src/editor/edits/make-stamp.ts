import { cutOut } from '../../document/selection/floating.js';
import { celOf, selectionOf } from '../../document/picture.js';
import { maskBounds } from '../../document/selection/selection-shape.js';
import { deselect } from '../../document/selection/selection.js';
import { alpha } from '../../pixels/color.js';
import { readSurface } from '../../pixels/surface.js';
import { stampTool } from '../../tools/stamp-tool.js';
import type { Editor } from '../core/editor.js';
import { Refusal } from '../core/refusal.js';
import { transact } from '../core/transact.js';
import { chooseTool, stampInStore } from '../drawing/tool-settings.js';

const LONGEST_SIDE = 512;

/** Takes the current cel's selected pixels as the stamp. It deselects, or the stamp could print nowhere else. */
export const makeStamp = (editor: Editor): Promise<void> =>
  transact(editor, 'Make stamp', function* ({ picture, focus }) {
    const selection = selectionOf(picture);
    const box = selection && maskBounds(selection);
    if (!box) throw new Refusal('Select some pixels of the picture to make a stamp of.');
    if (Math.max(box.width, box.height) > LONGEST_SIDE)
      throw new Refusal(`A stamp may be at most ${LONGEST_SIDE} × ${LONGEST_SIDE} pixels.`);
    const { pixels } = readSurface((yield* cutOut(celOf(picture, focus), selection)).pixels);
    if (pixels.every((pixel) => alpha(pixel) === 0))
      throw new Refusal('This layer has no pixels in the selection, so there is nothing to stamp.');
    const tool = stampTool({ ...box, pixels, mode: { palette: picture.palette, indexed: picture.indexed } });
    return {
      picture: deselect(picture),
      after: () => chooseTool(editor, (stampInStore(editor).value = tool)),
    };
  });
