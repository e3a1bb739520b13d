import { removeFrames } from '../../document/frames/frames.js';
import { ancestorsOf, itemOf } from '../../document/layers/layer-tree.js';
import { removeItems } from '../../document/layers/layers.js';
import { existingCel, type Picture } from '../../document/picture.js';
import type { Tag, TreeItem } from '../../document/structure.js';
import { playingOrder, playLength, withTags } from '../../document/frames/tags.js';
import type { Head } from '../../history/journal.js';
import type { ExportFormat } from '../export-formats.js';
import { quoted } from '../text.js';

/** Which frames and layers are written, if not all. */
export interface ChosenPart {
  readonly tagId?: number;
  /** A layer or a group. */
  readonly itemId?: number;
}

function onlyTag(picture: Picture, tag: Tag, { options }: ExportFormat): Picture {
  const inner = withTags(
    picture,
    picture.tags?.filter(({ from, to }) => from >= tag.from && to <= tag.to) ?? [],
  );
  const others = picture.frames.flatMap(({ id }, index) => (index < tag.from || index > tag.to ? id : []));
  const part = removeFrames(inner, others);
  if (!options.some(({ id }) => id === 'loop')) return part;
  // A file that plays by itself has no directions, so it lists the frames as they are shown, some perhaps twice.
  const frames = playingOrder(tag).map((index) => picture.frames[index]);
  const repeat = tag.repeat && Math.ceil((playLength(tag) - 1) / frames.length || 1);
  return { ...part, frames, repeat, tags: undefined };
}

/** It is shown even if it was hidden, but what is hidden inside a group stays so. */
function onlyItem(picture: Picture, item: TreeItem): Picture {
  const { layers, groups = [] } = picture;
  if (layers.some((layer) => layer === item && layer.kind === 'reference'))
    throw new RangeError(`The layer ${quoted(item.name)} is a reference, which exports leave out`);
  const path = [item, ...ancestorsOf(picture, item)];
  const isKept = (other: TreeItem): boolean =>
    path.includes(other) || ancestorsOf(picture, other).some(({ id }) => id === item.id);
  if (!layers.some(isKept)) throw new RangeError(`The group ${quoted(item.name)} has no layers`);
  const shown = <T extends TreeItem>(other: T): T =>
    path.includes(other) ? { ...other, visible: true } : other;
  const others = [...layers, ...groups].flatMap((other) => (isKept(other) ? [] : other.id));
  return removeItems({ ...picture, layers: layers.map(shown), groups: groups.map(shown) }, others);
}

/** The head as `format` is to see it: for writing, and not for editing. Throws if the tag or layer is gone. */
export function chosenPart(head: Head, { tagId, itemId }: ChosenPart, format: ExportFormat): Head {
  let { picture } = head;
  if (itemId !== undefined) {
    const item = itemOf(picture, itemId);
    if (!item) throw new RangeError('The layer to export is no longer in the picture');
    picture = onlyItem(picture, item);
  }
  if (tagId !== undefined) {
    const tag = picture.tags?.find(({ id }) => id === tagId);
    if (!tag) throw new RangeError('The tag to export is no longer in the picture');
    picture = onlyTag(picture, tag, format);
  }
  return picture === head.picture ? head : { ...head, picture, focus: existingCel(picture, head.focus) };
}
