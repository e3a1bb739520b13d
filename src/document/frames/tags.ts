import { rgba } from '../../pixels/color.js';
import { itemAround, nextId } from '../lists.js';
import type { Structure, Tag } from '../structure.js';

/** The most repeats that an Aseprite file can hold. */
export const MOST_REPEATS = 65_535;

/** New tags take these in turn. */
const TAG_COLORS = [
  rgba(87, 185, 242),
  rgba(247, 165, 71),
  rgba(106, 205, 91),
  rgba(209, 134, 223),
  rgba(254, 91, 89),
  rgba(243, 206, 82),
];

type Run = Pick<Tag, 'from' | 'to' | 'direction'>;

const turnsBack = ({ from, to, direction }: Run): boolean => to > from && direction.startsWith('ping-pong');

/** The indices of a tag's frames in one loop. Ping-pong goes there and back, and shows neither end twice. */
export function playingOrder(tag: Run): number[] {
  const rising = Array.from({ length: tag.to - tag.from + 1 }, (_, at) => tag.from + at);
  const pass = tag.direction.endsWith('reverse') ? rising.reverse() : rising;
  return turnsBack(tag) ? [...pass, ...pass.slice(1, -1).reverse()] : pass;
}

/** How many frames show, going round `playingOrder`, before the tag ends. Each way of a ping-pong is one repeat. */
export function playLength(tag: Run & Pick<Tag, 'repeat'>): number {
  if (tag.repeat === 0) return Infinity;
  const length = tag.to - tag.from + 1;
  return turnsBack(tag) ? 1 + tag.repeat * (length - 1) : tag.repeat * length;
}

export const holdsFrame = ({ from, to }: Tag, index: number): boolean => from <= index && index <= to;

/** The shortest tag that holds the frame at `index`. */
export const tagAt = ({ tags = [] }: Structure, index: number): Tag | undefined =>
  tags.filter((tag) => holdsFrame(tag, index)).sort((a, b) => a.to - a.from - (b.to - b.from))[0];

export function withTags<T extends Structure>(structure: T, tags: readonly Tag[]): T {
  const result: T & { tags?: readonly Tag[] } = { ...structure, tags };
  if (tags.length === 0) delete result.tags;
  return result;
}

/** The new tag's id is `nextId(structure)`. */
export function addTag<T extends Structure>(structure: T, from: number, to: number): T {
  const { tags = [] } = structure;
  let number = tags.length + 1;
  while (tags.some(({ name }) => name === `Tag ${number}`)) number++;
  const [id, name, color] = [nextId(structure), `Tag ${number}`, itemAround(TAG_COLORS, tags.length)];
  return withTags(structure, [...tags, { id, name, from, to, color, direction: 'forward', repeat: 0 }]);
}

export const alterTag = <T extends Structure>(structure: T, id: number, altered: Partial<Tag>): T =>
  withTags(structure, structure.tags?.map((tag) => (tag.id === id ? { ...tag, ...altered } : tag)) ?? []);

export const removeTag = <T extends Structure>(structure: T, id: number): T =>
  withTags(structure, structure.tags?.filter((tag) => tag.id !== id) ?? []);

/** For each tag the first lane, from 0, in which it overlaps no other. Longer tags come first. */
export function tagLanes(tags: readonly Tag[]): Map<Tag, number> {
  const ends: number[] = [];
  const lanes = new Map<Tag, number>();
  for (const tag of tags.toSorted((a, b) => a.from - b.from || b.to - a.to)) {
    const free = ends.findIndex((end) => end < tag.from);
    const lane = free < 0 ? ends.length : free;
    ends[lane] = tag.to;
    lanes.set(tag, lane);
  }
  return lanes;
}
