import { strToU8 } from 'fflate';
import { layerTree, type LayerNode } from '../../document/layers/layer-tree.js';
import { celKey, type Picture } from '../../document/picture.js';
import type { CelAddress, TreeItem } from '../../document/structure.js';
import { shapesOf } from '../../paint/shapes/shape-cels.js';
import type { Color } from '../../pixels/color.js';
import { readSurface } from '../../pixels/surface.js';
import { composite } from '../../render/composite.js';
import { celStack } from '../../render/stack.js';
import type { FileReport } from '../report.js';
import { element, escaped, opacityOf, paintOf, type Attributes } from './markup.js';
import { mergedRectangles } from './rectangles.js';
import { shapeMarkup } from './write-shape.js';

const MOST_RECTANGLES = 1_000_000;
const BLENDS_NOT_IN_CSS = ['addition', 'subtract', 'divide'];

class FrameWriter {
  private rectangles = 0;

  constructor(
    private readonly picture: Picture,
    private readonly frameId: number,
    private readonly report: FileReport,
  ) {}

  private pixels(address: CelAddress): string[] {
    const image = readSurface(composite(this.picture, celStack(this.picture, address)));
    const byColor = new Map<Color, string[]>();
    for (const { color, ...box } of mergedRectangles(image)) {
      if (++this.rectangles > MOST_RECTANGLES)
        throw new RangeError(
          'The pixels are past the limit of 1,000,000 rectangles in an SVG. Export a PNG instead',
        );
      if (!byColor.has(color)) byColor.set(color, []);
      byColor.get(color)?.push(element('rect', box));
    }
    return [...byColor].map(([color, rects]) => element('g', paintOf('fill', color), rects));
  }

  private shapes(address: CelAddress): string[] {
    const shapes = shapesOf(this.picture, address);
    if (shapes.some(({ ink }) => ink))
      this.report.loss('Shapes drawn with a special ink are written in plain colour.');
    if (shapes.length > 0)
      this.report.loss(
        'SVG does not keep algorithms: each program draws the shapes its own way, so some pixels will differ.',
      );
    return shapes.flatMap((shape) => shapeMarkup(shape, this.picture));
  }

  /** Layers are marked as Inkscape marks them, which is also how they are read. */
  private attributesOf({ name, visible, blend }: TreeItem, opacity: number, isolated = false): Attributes {
    const isKept = !BLENDS_NOT_IN_CSS.includes(blend);
    if (!isKept) this.report.loss(`SVG has no blend mode “${blend}”, so it becomes normal.`);
    const style =
      isKept && blend !== 'normal' ? `mix-blend-mode:${blend}` : isolated ? 'isolation:isolate' : undefined;
    const display = visible ? undefined : 'none';
    return {
      'inkscape:groupmode': 'layer',
      'inkscape:label': name,
      opacity: opacityOf(opacity),
      display,
      style,
    };
  }

  markup(node: LayerNode): string {
    if (node.children) {
      const { item } = node;
      const attributes = item.isolated
        ? this.attributesOf(item, item.opacity, true)
        : this.attributesOf({ ...item, blend: 'normal' }, 255);
      return element(
        'g',
        attributes,
        node.children.map((child) => this.markup(child)),
      );
    }
    const { item } = node;
    const address = { layerId: item.id, frameId: this.frameId };
    const { opacity = 255, z = 0 } = this.picture.cels?.[celKey(address)] ?? {};
    if (z !== 0) this.report.loss('Cels are written in the order of their layers, whatever their z-index.');
    const attributes = this.attributesOf(item, (item.opacity * opacity) / 255);
    return item.kind === 'shapes'
      ? element('g', attributes, this.shapes(address))
      : element('g', { ...attributes, 'shape-rendering': 'crispEdges' }, this.pixels(address));
  }
}

/** One frame: shapes as shapes, and pixels as rectangles. `scale` sets only the size that it asks to be shown at. */
export function writeSvg(
  picture: Picture,
  frameId: number,
  name: string,
  scale: number,
  report: FileReport,
): Uint8Array {
  const { width, height, frames, slices, images = {} } = picture;
  const number = frames.findIndex(({ id }) => id === frameId) + 1;
  if (frames.length > 1) report.loss(`Only frame ${number} of ${frames.length} is written.`);
  if (slices?.length) report.loss('The slices are not kept.');
  if (Object.values(images).some(({ outside }) => outside))
    report.loss('Pixels off the canvas are left out.');
  const writer = new FrameWriter(picture, frameId, report);
  const attributes = {
    xmlns: 'http://www.w3.org/2000/svg',
    'xmlns:inkscape': 'http://www.inkscape.org/namespaces/inkscape',
    width: width * scale,
    height: height * scale,
    viewBox: `0 0 ${width} ${height}`,
  };
  const layers = layerTree(picture).map((node) => writer.markup(node));
  return strToU8(`${element('svg', attributes, [`<title>${escaped(name)}</title>`, ...layers])}\n`);
}
