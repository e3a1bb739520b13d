import { checkWhole, withCels } from '../document/cels.js';
import { checkLimits } from '../document/limits.js';
import { indexOfId, nextId } from '../document/lists.js';
import { drawnCel, newFrame, type Picture } from '../document/picture.js';
import type { CelAddress } from '../document/structure.js';
import type { Snapshot } from '../history/change.js';
import { boundsOf, intersect, sameSize } from '../pixels/rect.js';
import { readSurface, solidSurface, writeSurface, type Surface } from '../pixels/surface.js';
import type { FileReport } from './report.js';

/**
 * Puts the layers of `added` above the one in focus, at the top left corner. Its frames start at the frame in focus,
 * and the picture gains frames if they run past its end. A lone layer is called `name`.
 */
export function addLayers(
  { picture, focus }: Snapshot,
  added: Picture,
  name: string,
  report: FileReport,
): Snapshot {
  const start = indexOfId(picture.frames, focus.frameId);
  const layerId = nextId(picture);
  const frameId = layerId + added.layers.length;
  const newLayers = added.layers.map((layer, index) => ({
    ...layer,
    id: layerId + index,
    name: added.layers.length === 1 ? name : layer.name,
  }));
  const layers = picture.layers.toSpliced(indexOfId(picture.layers, focus.layerId) + 1, 0, ...newLayers);
  const extra = added.frames.slice(picture.frames.length - start);
  const frames = [...picture.frames, ...extra.map(({ ms }, index) => newFrame(frameId + index, ms))];
  checkLimits(picture, { layers: layers.length, frames: frames.length });

  if (added.width > picture.width || added.height > picture.height) {
    report.loss(`It is ${added.width} × ${added.height}, so what lies outside the picture is cut off.`);
  }
  const overlap = intersect(boundsOf(picture), boundsOf(added));
  const fitted = (cel: Surface): Surface =>
    sameSize(cel, picture) ? cel : writeSurface(solidSurface(picture), readSurface(cel, overlap));
  const cels = added.layers.flatMap((layer, level) =>
    added.frames.flatMap((frame, index): [CelAddress, Surface][] => {
      const cel = drawnCel(added, { layerId: layer.id, frameId: frame.id });
      return cel ? [[{ layerId: layerId + level, frameId: frames[start + index].id }, fitted(cel)]] : [];
    }),
  );
  const whole = withCels({ ...picture, layers, frames }, cels);
  checkWhole(whole);
  return {
    picture: whole,
    focus: { ...focus, layerId: layerId + newLayers.length - 1 },
  };
}
