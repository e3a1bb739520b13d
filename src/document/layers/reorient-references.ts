import { resample, type Mapping } from '../../pixels/resample.js';
import type { Point } from '../../pixels/rect.js';
import type { Work } from '../../pixels/work.js';
import type { Picture } from '../picture.js';
import { isReferenceKey } from './reference.js';

const direction = ({ x, y }: Point): Point => ({ x: Math.sign(x), y: Math.sign(y) });

/** Flips the references' images, or turns them by quarters, as `mapping` does. They keep every pixel however it scales. */
export function* reorientReferences(picture: Picture, mapping: Mapping): Work<Picture> {
  const [across, down] = [direction(mapping.across), direction(mapping.down)];
  if (across.x > 0 && down.y > 0) return picture;
  const surfaces = new Map(picture.surfaces);
  for (const [key, image] of picture.surfaces) {
    if (!isReferenceKey(key)) continue;
    const [width, height] = across.x === 0 ? [image.height, image.width] : [image.width, image.height];
    surfaces.set(key, yield* resample(image, { size: { width, height }, across, down }));
  }
  return { ...picture, surfaces };
}
