import { alterCels, alterEntry } from '../../document/frames/cels.js';
import { samePixelMeaning } from '../../document/color/indexed.js';
import { celAddressOf, isImageKey, type Picture } from '../../document/picture.js';
import { isReference, referenceRefusal, withoutUnusedReferences } from '../../document/layers/reference.js';
import type { Layer } from '../../document/structure.js';
import { agreeOnShapes } from '../../paint/shapes/shapes-agreement.js';
import { asWork, type MaybeWork, type Work } from '../../pixels/work.js';
import { Refusal } from './refusal.js';

// Some layers' pixels are made from a source. No edit may leave the two at odds.

type Kind = NonNullable<Layer['kind']>;

interface SourceRule {
  /** What such a layer holds, for a notice. */
  readonly holds: string;
  /** `after`, with the image's pixels and source in agreement, or nothing if the edit needs plain pixels. */
  agree(before: Picture, after: Picture, imageKey: string): MaybeWork<Picture | undefined>;
}

const RULES: Partial<Record<Kind, SourceRule>> = {
  shapes: { holds: 'shapes', agree: agreeOnShapes },
};

/** Thrown by an edit that can be made on these layers only if they become plain pixels. */
export class NeedsPixels extends Error {
  constructor(
    readonly layers: readonly Layer[],
    subject = 'That',
  ) {
    const [{ name, kind }] = layers;
    const holds = (kind && RULES[kind]?.holds) ?? 'no plain pixels';
    const others = layers.length > 1 ? ` and ${layers.length - 1} more hold` : ' holds';
    super(`${subject} works on pixels, and the layer “${name}”${others} ${holds}.`);
  }
}

/** Finds the layer that an image belongs to. */
function ownerFinder({ layers, cels = {} }: Picture): (key: string) => Layer | undefined {
  const byId = new Map(layers.map((layer) => [layer.id, layer]));
  const sharers = new Map(Object.entries(cels).map(([key, { image }]) => [image, key]));
  return (key) => byId.get(celAddressOf(sharers.get(key) ?? key)?.layerId ?? -1);
}

/** Without the sources that are not of their layer's kind. Their pixels stay. */
function withoutStraySources(picture: Picture): Picture {
  const { images = {} } = picture;
  const ownerOf = ownerFinder(picture);
  const stray = Object.keys(images).filter(
    (key) => images[key].source && images[key].source.kind !== ownerOf(key)?.kind,
  );
  if (stray.length === 0) return picture;
  return alterCels(picture, (tables) =>
    stray.forEach((key) => alterEntry(tables.images, key, { source: undefined })),
  );
}

/** Makes them ordinary layers that look as they did. */
export function asPixelLayers(picture: Picture, turned: readonly Layer[]): Picture {
  const layers = picture.layers.map((layer) => {
    if (!turned.some(({ id }) => id === layer.id)) return layer;
    const plain = { ...layer };
    delete plain.kind;
    delete plain.tileset;
    return plain;
  });
  return withoutStraySources({ ...picture, layers });
}

/** A reference layer holds its image and nothing else, and an image goes with the last layer that shows it. */
function agreeOnReferences(before: Picture, after: Picture): Picture {
  if (!before.layers.some(isReference)) return after;
  const refusal = referenceRefusal(after);
  if (refusal) throw new Refusal(refusal);
  return withoutUnusedReferences(after);
}

function* agreeOnSources(before: Picture, edited: Picture): Work<Picture> {
  if (!edited.images && !edited.layers.some(({ kind }) => kind)) return edited;
  let after = withoutStraySources(edited);
  const ownerOf = ownerFinder(after);
  const hasSameColors = samePixelMeaning(before, after);
  const atOdds = new Set<Layer>();
  for (const key of new Set([...after.surfaces.keys(), ...Object.keys(after.images ?? {})])) {
    const isSame =
      hasSameColors &&
      before.surfaces.get(key) === after.surfaces.get(key) &&
      before.images?.[key]?.source === after.images?.[key]?.source;
    const layer = !isSame && isImageKey(key) ? ownerOf(key) : undefined;
    const rule = layer?.kind && RULES[layer.kind];
    if (!rule) continue;
    const agreed = yield* asWork(rule.agree(before, after, key));
    if (agreed) after = agreed;
    else atOdds.add(layer);
  }
  if (atOdds.size > 0) throw new NeedsPixels([...atOdds]);
  return after;
}

/** What an edit made of `before`, with every layer true to its kind. Throws a `Refusal` or `NeedsPixels` if that cannot be. */
export function* inAgreement(before: Picture, edited: Picture): Work<Picture> {
  return before === edited ? edited : yield* agreeOnSources(before, agreeOnReferences(before, edited));
}
