import { sameSize } from '../../pixels/rect.js';
import type { Surface } from '../../pixels/surface.js';
import { samePixels } from '../../pixels/survey.js';
import { asStretch, asWork, type MaybeWork, type Work } from '../../pixels/work.js';
import { alterCels } from '../frames/cels.js';
import { withPivot, type Cutout } from './cutout.js';
import { lift, putDown, type Lifted } from './floating.js';
import { lockOf } from '../layers/layer-tree.js';
import { splitCel } from '../outside.js';
import {
  celKey,
  imageKeyOf,
  layerOf,
  layerRefusal,
  outsideKey,
  SELECTION,
  selectionOf,
  type Picture,
} from '../picture.js';
import { celsIn, layersIn, type CelRange } from '../frames/range.js';
import type { CelAddress } from '../structure.js';
import { imageMap } from '../tiles/cells.js';
import { withMap } from '../tiles/tile-layers.js';

// A picture holds the floating pixels of one cel, the leader. Each other cel of a range is worked on in a
// picture of its own, which also keeps the cost of a range in proportion to its cels.

/** The cels that move together, with the leader first, or why none may. Hidden layers go along; locked ones stay. */
export function movableCels(picture: Picture, focus: CelAddress, range?: CelRange): CelAddress[] | string {
  const refusal = layerRefusal(picture, layerOf(picture, focus));
  if (!range) return refusal ?? [focus];
  const layers = layersIn(picture, range);
  if (layers.length === 0) return 'The group is empty.';
  const itemIds = layers.filter((layer) => !lockOf(picture, layer)).map(({ id }) => id);
  if (refusal && itemIds.length === 0) return refusal;
  const leader = itemIds.includes(focus.layerId) ? focus : { ...focus, layerId: itemIds[0] };
  const images = new Map(
    celsIn(picture, { ...range, itemIds }).map((cel) => [imageKeyOf(picture, cel), cel]),
  );
  images.delete(imageKeyOf(picture, leader));
  return [leader, ...[...images].flatMap(([key, cel]) => (picture.surfaces.has(key) ? cel : []))];
}

/** The pictures in which followers were last put down, by their pixels: they too move on without loss. */
const lastPutDown = new WeakMap<Surface, Picture>();

function alone(picture: Picture, cel: CelAddress): Picture {
  const key = imageKeyOf(picture, cel);
  const [surface, selection] = [picture.surfaces.get(key), selectionOf(picture)];
  const last = picture.floating && surface && lastPutDown.get(surface);
  const lastSelection = last && selectionOf(last);
  if (last?.floating && celKey(last.floating.cel) === celKey(cel) && selection && lastSelection)
    if (samePixels(selection, lastSelection)) return last;
  const only = <T>(name: string, record?: Readonly<Record<string, T>>): Record<string, T> =>
    record?.[name] ? { [name]: record[name] } : {};
  const surfaces = [key, outsideKey(key), SELECTION].flatMap((name) => {
    const kept = picture.surfaces.get(name);
    return kept ? [[name, kept] as const] : [];
  });
  const [cels, images] = [only(celKey(cel), picture.cels), only(key, picture.images)];
  return { ...picture, floating: undefined, cels, images, surfaces: new Map(surfaces) };
}

export interface LiftedCel extends Lifted {
  readonly cel: CelAddress;
  readonly from: Picture;
}

export function* liftCels(picture: Picture, cels: readonly CelAddress[], take = lift): Work<LiftedCel[]> {
  const lifted: LiftedCel[] = [];
  for (const [index, cel] of cels.entries()) {
    const from = index === 0 ? picture : alone(picture, cel);
    const { cutout, ground } = yield* take(from, cel);
    lifted.push({
      cutout: index === 0 ? cutout : withPivot(cutout, lifted[0].cutout.pivot),
      ground,
      cel,
      from,
    });
  }
  return lifted;
}

const isMerelyMoved = (whole: Cutout, altered: Cutout): boolean =>
  !whole.mask && altered.pixels === whole.pixels && altered.angle === whole.angle && sameSize(altered, whole);

/** Puts each cel's pixels down as `alter` makes them. With `copy` they also stay where they were. */
export function* putDownCels(
  lifted: readonly LiftedCel[],
  alter: (cutout: Cutout) => MaybeWork<Cutout>,
  copy = false,
): Work<Picture> {
  function* putOne({ cel, from, cutout, ground }: LiftedCel): Work<Picture> {
    const altered = yield* asWork(alter(cutout));
    const map = imageMap(from, imageKeyOf(from, cel));
    // A tilemap moves with its grid. Its pixels follow when it is brought into agreement.
    if (map && isMerelyMoved(cutout, altered))
      return withMap(from, cel, { ...map, x: map.x + altered.x - cutout.x, y: map.y + altered.y - cutout.y });
    return yield* putDown(from, cel, { cutout: altered, ground: copy ? splitCel(from, cel) : ground });
  }
  if (lifted.length === 1) return yield* putOne(lifted[0]);
  const results: Picture[] = [];
  for (const [index, one] of lifted.entries())
    results.push(yield* asStretch(putOne(one), index / lifted.length, (index + 1) / lifted.length));
  return alterCels(results[0], ({ surfaces, images }) => {
    for (const [index, result] of results.entries()) {
      if (index === 0) continue;
      const key = imageKeyOf(result, lifted[index].cel);
      for (const name of [key, outsideKey(key)]) {
        const surface = result.surfaces.get(name);
        if (surface) surfaces.set(name, surface);
        else surfaces.delete(name);
        if (surface && name === key) lastPutDown.set(surface, result);
      }
      if (result.images?.[key]) images[key] = result.images[key];
      else delete images[key];
    }
  });
}
