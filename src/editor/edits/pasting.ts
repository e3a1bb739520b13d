import { showsTransparentEntry } from '../../document/layers/background.js';
import { inColors, inPixelsOf, pictureOf, type Clip } from '../../document/selection/clip.js';
import { cutoutAt, shaped, type Cutout } from '../../document/selection/cutout.js';
import { cutOut, lift, putDown } from '../../document/selection/floating.js';
import { addLayer } from '../../document/layers/layers.js';
import { nextId } from '../../document/lists.js';
import { splitCel } from '../../document/outside.js';
import { celOf, selectionOf } from '../../document/picture.js';
import type { Snapshot } from '../../history/change.js';
import { firstEntry } from '../../history/journal.js';
import { WHITE } from '../../pixels/color.js';
import { rebuild } from '../../pixels/combine.js';
import { boundsOf, intersect, type Rect } from '../../pixels/rect.js';
import { solidSurface } from '../../pixels/surface.js';
import type { Work } from '../../pixels/work.js';
import { compositeTile, stackOf } from '../../render/composite.js';
import { moveTool, selectionTools } from '../../tools/selection-tools.js';
import { headOf } from '../core/actions.js';
import type { Editor } from '../core/editor.js';
import { notify } from '../core/notices.js';
import { runWork } from '../core/progress.js';
import { transact } from '../core/transact.js';
import { checkPaintable } from '../drawing/paintable.js';
import { chooseTool, currentTool } from '../drawing/tool-settings.js';
import { visibleArea } from '../view/visible-area.js';

/** The selected pixels, or with no selection all: of the current cel, or `merged` from the visible layers. */
export function copyPixels(editor: Editor, merged: boolean): Promise<Cutout> {
  const { picture, focus } = headOf(editor);
  function* mergedCutout(): Work<Cutout> {
    const stack = stackOf(picture, focus.frameId);
    const flat = yield* rebuild(solidSurface(picture), (column, row) => compositeTile(stack, column, row));
    return yield* cutOut(flat, selectionOf(picture));
  }
  function* celCutout(): Work<Cutout> {
    return selectionOf(picture)
      ? (yield* lift(picture, focus)).cutout
      : yield* cutOut(celOf(picture, focus), undefined);
  }
  function* copy(): Work<Cutout> {
    const shown = yield* shaped(yield* merged ? mergedCutout() : celCutout());
    const cutout = cutoutAt(shown, shown.pixels, shown.mask ?? solidSurface(shown, WHITE));
    return merged ? cutout : yield* inColors(cutout, picture, showsTransparentEntry(picture, focus));
  }
  return runWork(editor, 'Copy', copy());
}

/** Where it was copied from, if that is in sight. Otherwise the middle of the view, or its corner if it is larger. */
function landed(editor: Editor, { cutout, placed }: Clip): Cutout {
  const whole = boundsOf(headOf(editor).picture);
  const seen: Rect = intersect(visibleArea(editor), whole) ?? whole;
  if (placed && intersect(cutout, seen)) return cutout;
  const start = (from: number, room: number, length: number, side: number): number =>
    Math.max(0, Math.min(side - length, from + Math.floor((room - length) / 2)));
  return {
    ...cutout,
    x: start(seen.x, seen.width, cutout.width, whole.width),
    y: start(seen.y, seen.height, cutout.height, whole.height),
  };
}

function readyToMove(editor: Editor, exact: boolean): void {
  if (!exact) notify(editor, 'The palette lacks some of the pasted colours, so they took its nearest.');
  if (!selectionTools.includes(currentTool(editor))) chooseTool(editor, moveTool);
}

/** Pastes as a floating selection. */
export const paste = (editor: Editor, clip: Clip): Promise<void> =>
  transact(editor, 'Paste', function* ({ picture, focus }) {
    checkPaintable({ picture, focus });
    const { cutout, exact } = yield* inPixelsOf(
      landed(editor, clip),
      picture,
      showsTransparentEntry(picture, focus),
    );
    return {
      picture: yield* putDown(picture, focus, { cutout, ground: splitCel(picture, focus) }),
      after: () => readyToMove(editor, exact),
    };
  });

/** Adds a layer above the current one, with the cutout floating on it. */
export function* onNewLayer({ picture, focus: below }: Snapshot, cutout: Cutout): Work<Snapshot> {
  const focus = { ...below, layerId: nextId(picture) };
  const lifted = { cutout, ground: { inside: solidSurface(picture) } };
  return { picture: yield* putDown(addLayer(picture, below.layerId), focus, lifted), focus };
}

export const pasteAsLayer = (editor: Editor, clip: Clip): Promise<void> =>
  transact(editor, 'Paste as new layer', function* (head) {
    const { cutout, exact } = yield* inPixelsOf(landed(editor, clip), head.picture);
    return { ...(yield* onNewLayer(head, cutout)), after: () => readyToMove(editor, exact) };
  });

export function pasteAsPicture(editor: Editor, { cutout }: Clip): Promise<void> {
  const picture = { ...pictureOf(cutout), palette: headOf(editor).picture.palette };
  return editor.shelf.add(firstEntry('Pasted picture', picture, 'Paste'));
}
