import { withLayerTree, type LayerNode } from '../../document/layers/layer-tree.js';
import { LIMITS } from '../../document/checks/limits.js';
import type { LiveShape } from '../../document/live-shape.js';
import { celKey, newLayer, newPicture, type Picture } from '../../document/picture.js';
import type { Size } from '../../pixels/rect.js';
import type { FileReport } from '../report.js';
import { oneLine } from '../text.js';
import type { SvgBundle, SvgFigure, SvgItem } from './figures.js';
import type { UnnumberedShape } from './live-shapes.js';

// A group that is translucent as a whole looks right only as a layer of its own. So does a shape with a fill and a stroke.

/** A figure with the opacity of the groups that it was taken out of. */
interface Faded {
  readonly figure: SvgFigure;
  readonly opacity: number;
}

/** A layer has figures, and a group has parts. */
type Part = { readonly bundle?: SvgBundle } & ({ readonly figures: Faded[] } | { readonly parts: Part[] });

const isBundle = (item: SvgItem): item is SvgBundle => 'items' in item;

/** Whether it paints only once, so that its opacity may as well be its colour's. */
function isOneCoat({ items }: SvgBundle): boolean {
  const [only] = items;
  if (items.length > 1) return false;
  return isBundle(only) ? !standsAlone(only) : only.fill === undefined || only.stroke === undefined;
}

const standsAlone = (bundle: SvgBundle): boolean =>
  bundle.isLayer || bundle.blend !== 'normal' || !isOneCoat(bundle);

function partsOf(
  items: readonly SvgItem[],
  keeps: (bundle: SvgBundle) => boolean,
  opacity = 1,
  parts: Part[] = [],
): Part[] {
  for (const item of items) {
    const last = parts.at(-1);
    if (!isBundle(item)) {
      if (last && !last.bundle && 'figures' in last) last.figures.push({ figure: item, opacity });
      else parts.push({ figures: [{ figure: item, opacity }] });
    } else if (keeps(item)) {
      const inner = partsOf(item.items, keeps);
      const bundle = { ...item, opacity: item.opacity * opacity };
      parts.push(inner.length === 1 && !inner[0].bundle ? { ...inner[0], bundle } : { parts: inner, bundle });
    } else if (item.visible) partsOf(item.items, keeps, opacity * item.opacity, parts);
  }
  return parts;
}

/** Infinite if the groups are too deep. */
const layerCount = (parts: readonly Part[], depth = 0): number =>
  depth > LIMITS.groupDepth
    ? Infinity
    : parts.reduce((sum, part) => sum + ('parts' in part ? layerCount(part.parts, depth + 1) : 1), 0);

/** A picture of shape layers with nothing drawn yet, and the shapes of each by the key of its image. */
export function layOutLayers(
  items: readonly SvgItem[],
  size: Size,
  shapesOf: (figure: SvgFigure, opacity: number) => UnnumberedShape[],
  report: FileReport,
): { picture: Picture; lists: Map<string, LiveShape[]> } {
  let parts = partsOf(items, standsAlone);
  if (layerCount(parts) > Math.min(LIMITS.layers, LIMITS.decodedBytes / (4 * size.width * size.height))) {
    report.loss(
      "It needs more layers than a picture can have, so it gets one, and a group's opacity goes to each of its shapes.",
    );
    parts = partsOf(items, () => false);
  }
  const lists = new Map<string, LiveShape[]>();
  let lastId = 0;
  function nodeOf(part: Part): LayerNode {
    const { name = '', visible = true, opacity = 1, blend = 'normal' } = part.bundle ?? {};
    const id = ++lastId;
    const fallback = 'parts' in part ? `Group ${id}` : `Shapes ${lists.size + 1}`;
    const item = {
      ...newLayer(id, oneLine(name) || fallback),
      visible,
      opacity: Math.round(255 * opacity),
      blend,
    };
    if ('parts' in part)
      return {
        item: { ...item, isolated: opacity < 1 || blend !== 'normal' },
        children: part.parts.map(nodeOf),
      };
    const shapes = part.figures.flatMap(({ figure, opacity }) => shapesOf(figure, opacity));
    lists.set(
      celKey({ layerId: id, frameId: 1 }),
      shapes.map((shape, index) => ({ id: index + 1, ...shape })),
    );
    return { item: { ...item, kind: 'shapes' } };
  }
  const tree = (parts.length > 0 ? parts : [{ figures: [] }]).map(nodeOf);
  return { picture: withLayerTree({ ...newPicture(size), palette: [] }, tree), lists };
}
