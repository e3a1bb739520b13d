import { segmentCount, type Matrix } from '../../document/live-shape.js';
import { extentOf } from '../../paint/shapes/geometry.js';
import { about, IDENTITY, inTurn, inverse, scaling, translation } from '../../paint/shapes/matrix.js';
import { blendModes } from '../../pixels/blend.js';
import { boundsOf, type Rect, type Size } from '../../pixels/rect.js';
import type { Declared } from './css.js';
import { partsOf } from './expansion.js';
import type { SvgFigure, SvgItem } from './figures.js';
import { outlineOf, SHAPE_ELEMENTS, type Lengths, type Outline } from './geometry.js';
import { checkSvgLimit } from './limits.js';
import { nameOverflow, nameWhatIsLost } from './not-drawn.js';
import { colorOf, faded, type Reading } from './paint.js';
import { INITIAL_STYLE, oneOf, styleOf, valueOf, type Style } from './style.js';
import { fitting, readOrigin, readTransform, readViewBox } from './transform.js';
import { readLength, readOpacity } from './values.js';
import type { SvgElement } from './xml.js';

interface Place {
  readonly matrix: Matrix;
  readonly viewport: Size;
  readonly style: Style;
  /** The width and height of the `use` that is being expanded, or of the whole drawing. */
  readonly given?: Partial<Size>;
  /** Takes the innermost viewport that should cut off what overflows it to the square from 0 to 1. */
  readonly toViewport?: Matrix;
}

/** The box of the points, control points included. */
function boxOf({ segments }: Outline): Rect {
  const { left, top, right, bottom } = extentOf(segments.flatMap(({ points }) => points));
  return { x: left, y: top, width: right - left, height: bottom - top };
}

class Walk {
  private segments = 0;
  private characters = 0;
  /** Of paths and polygons, which read alike wherever they are used. */
  private readonly outlines = new Map<SvgElement, Outline | undefined>();

  constructor(private readonly reading: Reading) {}

  private value<T>(declared: Declared, name: string, read: (text: string) => T | undefined): T | undefined {
    return valueOf(declared, name, read, this.reading.report);
  }

  /** What an element says is read again at each use, so it counts each time. Outlines are read once, and images never. */
  private countText({ children }: SvgElement, declared: Declared): void {
    this.characters += children.length;
    for (const [name, values] of declared)
      if (!/^(d|points|(.*:)?href)$/.test(name))
        for (const { length } of values) this.characters += name.length + length;
    checkSvgLimit('expandedText', this.characters);
  }

  private outline(element: SvgElement, length: Lengths, viewport: Size): Outline | undefined {
    const outline = this.outlines.has(element)
      ? this.outlines.get(element)
      : outlineOf(element, length, viewport, this.reading.report);
    if (element.name.startsWith('p')) this.outlines.set(element, outline);
    this.segments += outline?.simple ? segmentCount(outline.simple) : (outline?.segments.length ?? 0);
    checkSvgLimit('segments', this.segments);
    return outline;
  }

  private transform(declared: Declared, viewport: Size, outline?: Outline): Matrix {
    const matrix = this.value(declared, 'transform', (text) => readTransform(text, viewport));
    if (!matrix) return IDENTITY;
    const isOwnBox = /fill|stroke/.test(declared.get('transform-box')?.[0] ?? '');
    if (isOwnBox && !outline) this.reading.report.loss('The transform-box of a group is ignored.');
    const box = isOwnBox && outline ? boxOf(outline) : boundsOf(viewport);
    return about(this.value(declared, 'transform-origin', (text) => readOrigin(text, box)) ?? box, matrix);
  }

  private figure({ name, attributes }: SvgElement, outline: Outline, { matrix, style }: Place): SvgFigure[] {
    const [fill, stroke] = (['fill', 'stroke'] as const).map((part) => {
      const isIdle = part === 'fill' ? name === 'line' : style['stroke-width'] === 0;
      const color = isIdle ? undefined : colorOf(style[part], style.color, this.reading);
      return color === undefined ? undefined : faded(color, style[`${part}-opacity`]);
    });
    if (style.visibility !== 'visible' || (fill ?? stroke) === undefined) return [];
    if (stroke !== undefined && style['stroke-dasharray'])
      this.reading.report.loss('Dashes are not drawn: dashed lines become solid.');
    return [
      {
        ...outline,
        name: attributes['inkscape:label'] ?? attributes.id,
        matrix,
        fill,
        stroke,
        style,
        scalesStroke: true,
      },
    ];
  }

  /** Where the parts of a container are drawn. Undefined if it has no room. */
  private inside(
    { name, attributes, parent }: SvgElement,
    declared: Declared,
    length: Lengths,
    place: Place,
  ): Place | undefined {
    const { viewport, style, given } = place;
    if (!['use', 'svg', 'symbol'].includes(name)) return { ...place, given: undefined };
    const [x = 0, y = 0] = parent ? [length('x', viewport.width), length('y', viewport.height)] : [];
    const own = { width: length('width', viewport.width), height: length('height', viewport.height) };
    const matrix = inTurn(translation(x, y), place.matrix);
    if (name === 'use') return { ...place, matrix, given: own };
    const size = {
      width: given?.width ?? own.width ?? viewport.width,
      height: given?.height ?? own.height ?? viewport.height,
    };
    if (size.width <= 0 || size.height <= 0) return undefined;
    const box = readViewBox(attributes.viewBox) ?? boundsOf(size);
    const cuts = parent && !/visible|auto/.test(declared.get('overflow')?.[0] ?? '');
    return {
      toViewport: cuts ? inTurn(inverse(matrix), scaling(1 / size.width, 1 / size.height)) : place.toViewport,
      matrix: inTurn(fitting(box, size, attributes.preserveAspectRatio), matrix),
      viewport: box,
      style,
    };
  }

  private contents(element: SvgElement, declared: Declared, outer: Place): SvgItem[] {
    const { document, report } = this.reading;
    const { viewport } = outer;
    const style = styleOf(declared, outer.style, viewport, report);
    const length: Lengths = (name, whole) =>
      this.value(declared, name, (text) => readLength(text, whole, style['font-size']));
    const outline = SHAPE_ELEMENTS.has(element.name) ? this.outline(element, length, viewport) : undefined;
    const place = {
      ...outer,
      style,
      matrix: inTurn(this.transform(declared, viewport, outline), outer.matrix),
    };
    if (outline) {
      if (place.toViewport) nameOverflow(outline, inTurn(place.matrix, place.toViewport), report);
      const scalesStroke = declared.get('vector-effect')?.[0] !== 'non-scaling-stroke';
      return this.figure(element, outline, place).map((figure) => ({ ...figure, scalesStroke }));
    }
    const parts = partsOf(element, document);
    if (element.name === 'use' && parts.length === 0)
      report.loss('A use of something that is not in the file is left out.');
    const inner = this.inside(element, declared, length, place);
    return inner ? parts.flatMap((part) => this.items(part, inner)) : [];
  }

  items(element: SvgElement, place: Place): SvgItem[] {
    const { name, attributes } = element;
    const { report } = this.reading;
    const declared = this.reading.declaredFor(element);
    const isLayer = attributes['inkscape:groupmode'] === 'layer';
    const visible = declared.get('display')?.[0] !== 'none' || name === 'symbol';
    if (!visible && !isLayer) return [];
    this.countText(element, declared);
    const items = this.contents(element, declared, place);
    nameWhatIsLost(element, declared, items.length > 0, report);
    if (items.length === 0) return [];
    const opacity = this.value(declared, 'opacity', readOpacity) ?? 1;
    const blend = this.value(declared, 'mix-blend-mode', oneOf(...blendModes)) ?? 'normal';
    if (!isLayer && opacity === 1 && blend === 'normal') return items;
    return [{ name: attributes['inkscape:label'] ?? attributes.id, isLayer, visible, opacity, blend, items }];
  }
}

/** All that the document draws in a viewport of `size`, bottom first. */
export const walk = (reading: Reading, size: Size): SvgItem[] =>
  new Walk(reading).items(reading.document.root, {
    matrix: IDENTITY,
    viewport: size,
    style: INITIAL_STYLE,
    given: size,
  });
