import { lockOf } from '../../document/layers/layer-tree.js';
import { nextId } from '../../document/lists.js';
import type { Edges } from '../../document/live-shape.js';
import { imageKeyOf, layerOf, type Picture } from '../../document/picture.js';
import { addressesOf } from '../../document/frames/cels.js';
import { withEdges } from '../../paint/shapes/edges.js';
import { addShapeLayer } from '../../paint/shapes/new-shapes.js';
import { hasShapes, isShapeLayer, mapShapes } from '../../paint/shapes/shape-cels.js';
import { headOf } from '../core/actions.js';
import { asPixelLayers } from '../core/agreement.js';
import type { Editor } from '../core/editor.js';
import { notify, offer } from '../core/notices.js';
import { transact } from '../core/transact.js';
import { checkPaintable } from '../drawing/paintable.js';

export const isOnShapeLayer = (editor: Editor): boolean =>
  isShapeLayer(headOf(editor).picture, headOf(editor).focus);

export const addLayerOfShapes = (editor: Editor): Promise<void> =>
  transact(editor, 'Add shape layer', ({ picture, focus }) => ({
    picture: addShapeLayer(picture, focus.layerId),
    focus: { layerId: nextId(picture) },
  }));

export const turnIntoPixels = (editor: Editor): Promise<void> =>
  transact(editor, 'Turn shapes into pixels', (head) => {
    checkPaintable(head);
    return asPixelLayers(head.picture, [layerOf(head.picture, head.focus)]);
  });

/** Whether the picture has no shapes. If so it says how to get some, after `why`. */
export function lacksShapes(editor: Editor, why: string): boolean {
  if (hasShapes(headOf(editor).picture)) return false;
  const lack = `${why}, and this picture has no shapes yet.`;
  if (isOnShapeLayer(editor))
    notify(editor, `${lack} Draw lines, circles or curves on this shape layer, or open an SVG.`);
  else
    offer(editor, `${lack} Add a shape layer and draw on it, or open an SVG.`, [
      { label: 'Start a shape layer', run: () => addLayerOfShapes(editor) },
    ]);
  return true;
}

function unlockedImages(picture: Picture): string[] {
  const layers = picture.layers.filter((layer) => layer.kind === 'shapes' && !lockOf(picture, layer));
  return [...new Set(addressesOf(layers, picture.frames).map((address) => imageKeyOf(picture, address)))];
}

/** In every frame. Locked layers stay as they are. */
export function setAllEdges(editor: Editor, label: string, edges: Edges): void | Promise<void> {
  if (lacksShapes(editor, 'That redraws shapes')) return;
  return transact(editor, label, function* ({ picture }) {
    return {
      picture: yield* mapShapes(picture, (shape) => withEdges(shape, edges), unlockedImages(picture)),
      after: (changed) => changed || notify(editor, `Every shape that is not locked is ${edges} already.`),
    };
  });
}
