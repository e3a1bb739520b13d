import { celKey, newFrame, newLayer, newPicture } from '../../src/document/picture.js';
import { addTag } from '../../src/document/frames/tags.js';
import { writeAseprite } from '../../src/formats/aseprite/write.js';
import { rgba } from '../../src/pixels/color.js';
import { paintedSurface } from '../support/layered-picture.js';

const numbered = (length, make) => Array.from({ length }, (_, at) => make(at + 1));

/** A 32² Aseprite file with a tag on every 20 frames, and a line in one cel of every ten. */
export function timelineFile(layerCount, frameCount) {
  const size = { width: 32, height: 32 };
  const [layers, frames] = [numbered(layerCount, newLayer), numbered(frameCount, newFrame)];
  const surfaces = new Map();
  for (const { id: layerId } of layers) {
    for (const { id: frameId } of frames.filter(({ id }) => (id + layerId) % 10 === 0)) {
      const color = rgba(layerId, frameId & 255, frameId >> 8);
      const line = paintedSurface(size, (x, y) => ((x + frameId) % 32 === (y + layerId) % 32 ? color : 0));
      surfaces.set(celKey({ layerId, frameId }), line);
    }
  }
  let picture = { ...newPicture(size), layers, frames, surfaces };
  for (let from = 0; from + 20 <= frameCount; from += 20) picture = addTag(picture, from, from + 19);
  return writeAseprite(picture);
}
