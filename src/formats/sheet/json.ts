import { isShown } from '../../document/layers/layer-tree.js';
import type { Picture } from '../../document/picture.js';
import { isReference } from '../../document/layers/reference.js';
import { SLICE_COLOR } from '../../document/slices.js';
import type { Slice, Tag } from '../../document/structure.js';
import { playingOrder } from '../../document/frames/tags.js';
import type { BlendMode } from '../../pixels/blend.js';
import { BLACK, formatColor, type Color } from '../../pixels/color.js';
import { sameSize, type Point, type Rect, type Size } from '../../pixels/rect.js';
import type { OptionValues } from '../../raster/option.js';
import { carriedBy } from '../aseprite/carried.js';
import type { FileReport } from '../report.js';
import { quoted } from '../text.js';
import type { SheetLayout } from './layout.js';

// Aseprite's "hash" layout, in its words.

const colorText = (color: Color): string => formatColor(color).padEnd(9, 'f');

const blendText = (mode: BlendMode): string =>
  ['hue', 'saturation', 'color', 'luminosity'].includes(mode) ? `hsl_${mode}` : mode.replace('-', '_');

const tagJson = (tag: Tag): object => ({
  name: tag.name,
  from: tag.from,
  to: tag.to,
  direction: tag.direction.replace('ping-pong', 'pingpong').replace('-', '_'),
  color: colorText(tag.color),
  repeat: tag.repeat > 0 ? String(tag.repeat) : undefined,
  data: carriedBy(tag).userData?.text,
});

/** An engine knows an animation by its name, so each needs its own. With no tags, all the frames are one. */
function animationsOf({ tags = [], frames }: Picture, stem: string, report: FileReport): Tag[] {
  if (tags.length === 0)
    return [
      { id: 0, name: stem, from: 0, to: frames.length - 1, color: BLACK, direction: 'forward', repeat: 0 },
    ];
  const [given, taken] = [new Set(tags.map(({ name }) => name)), new Set([''])];
  return tags.map((tag) => {
    let { name } = tag;
    for (let number = 2; taken.has(name) || (name !== tag.name && given.has(name)); number++)
      name = `${tag.name || 'Tag'} ${number}`;
    if (name !== tag.name)
      report.loss(`A tag called ${quoted(tag.name)} becomes ${quoted(name)}, to have a name of its own.`);
    taken.add(name);
    return { ...tag, name };
  });
}

/** Phaser has no reversed ping-pong. Such a tag gets entries of its own, added to `order`, that run backwards. */
function forPhaser(tag: Tag, order: number[]): Tag {
  if (tag.direction !== 'ping-pong-reverse') return tag;
  const from = order.length;
  return {
    ...tag,
    from,
    to: order.push(...playingOrder({ ...tag, direction: 'reverse' })) - 1,
    direction: 'ping-pong',
  };
}

/** The pixels are already scaled, so `meta.scale` stays 1: engines would divide by it. */
export function sheetJson(
  picture: Picture,
  layout: SheetLayout,
  options: OptionValues,
  stem: string,
  report: FileReport,
): string {
  const { engine } = options;
  const scale = Number(options.scale);
  const point = ({ x, y }: Point): object => ({ x: x * scale, y: y * scale });
  const size = ({ width, height }: Size): object => ({ w: width * scale, h: height * scale });
  const rect = (box: Rect): object => ({ ...point(box), ...size(box) });
  const sliceJson = (slice: Slice): object => ({
    name: slice.name,
    color: colorText(slice.color ?? SLICE_COLOR),
    data: carriedBy(slice).userData?.text,
    keys: slice.keys.map(({ frame, center, pivot, ...box }) => ({
      frame,
      bounds: rect(box),
      center: center && rect(center),
      pivot: pivot && point(pivot),
    })),
  });

  const order = [...picture.frames.keys()];
  const named = engine === 'none' ? (picture.tags ?? []) : animationsOf(picture, stem, report);
  const tags = engine === 'phaser' ? named.map((tag) => forPhaser(tag, order)) : named;
  const keyOf = (index: number): string => (engine === 'phaser' ? String(index) : `${stem} ${index}.png`);
  const corners = new Map(
    layout.placed.map(({ cutting, x, y }) => [cutting.original, { x, y }] as const).reverse(),
  );
  const frames = order.map((frame, index) => {
    const { part, original } = layout.cuttings[frame];
    const entry = {
      frame: rect({ ...part, ...corners.get(original) }),
      rotated: false,
      trimmed: !sameSize(part, picture),
      spriteSourceSize: rect(part),
      sourceSize: size(picture),
      duration: picture.frames[frame].ms,
    };
    return [keyOf(index), entry];
  });
  const animations = tags.map((tag) => [tag.name, playingOrder(tag).map(keyOf)]);
  const meta = {
    app: 'Jaggies',
    version: '1',
    image: `${stem}.png`,
    format: 'RGBA8888',
    size: size(layout),
    scale: '1',
    frameTags: tags.map(tagJson),
    layers: picture.layers
      .filter((layer) => isShown(picture, layer) && !isReference(layer))
      .map(({ name, opacity, blend }) => ({ name, opacity, blendMode: blendText(blend) })),
    slices: (picture.slices ?? []).map(sliceJson),
  };
  const whole = {
    frames: Object.fromEntries(frames),
    ...(engine === 'pixi' && { animations: Object.fromEntries(animations) }),
    meta,
  };
  return `${JSON.stringify(whole, undefined, 1)}\n`;
}
