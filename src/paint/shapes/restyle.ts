import type { Swatch } from '../../document/color/indexed.js';
import type { LiveShape } from '../../document/live-shape.js';
import { BLACK, type Color } from '../../pixels/color.js';
import type { Algorithm } from '../../raster/algorithm.js';
import { algorithmsFor } from '../../raster/catalogue.js';
import type { OptionValue, OptionValues } from '../../raster/option.js';
import { edgesOf, shapeKindOf, withAlgorithm, withEdges } from './edges.js';
import { canBeFilled } from './geometry.js';
import { alteredShape, widthOf } from './placement.js';
import { strokeOptionsOf } from './trace-shape.js';

// A live shape's look, read and changed as the options of a tool are.

/** That of the outline, or with none that of the inside. */
export const mainSwatchOf = ({ stroke, strokeEntry, fill = BLACK, fillEntry }: LiveShape): Swatch =>
  stroke === undefined ? { color: fill, entry: fillEntry } : { color: stroke, entry: strokeEntry };

/** Whether it has an inside with no colour of its own. Equal entries of a palette are told apart. */
export const hasMainFill = ({ stroke, strokeEntry, fill, fillEntry }: LiveShape): boolean =>
  fill !== undefined && (stroke === undefined || (fill === stroke && fillEntry === strokeEntry));

/** Recolours the outline, and the inside too unless it has a colour of its own. */
export function withMainColor(shape: LiveShape, color: Color, entry?: number): LiveShape {
  const outlined = shape.stroke === undefined ? shape : withStroke(shape, color, entry);
  return hasMainFill(shape) ? withFill(outlined, color, entry) : outlined;
}

export const withStroke = (shape: LiveShape, stroke: Color | undefined, strokeEntry?: number): LiveShape =>
  shape.stroke === stroke && shape.strokeEntry === strokeEntry
    ? shape
    : alteredShape(shape, { stroke, strokeEntry });

export const withFill = (shape: LiveShape, fill: Color, fillEntry?: number): LiveShape =>
  canBeFilled(shape.geometry) && (shape.fill !== fill || shape.fillEntry !== fillEntry)
    ? alteredShape(shape, { fill, fillEntry })
    : shape;

export const withoutFill = (shape: LiveShape): LiveShape =>
  alteredShape(shape, { fill: undefined, fillEntry: undefined });

/** A shape that the algorithm cannot draw takes its own of that class. */
export function withAlgorithmLike(shape: LiveShape, algorithm: Algorithm): LiveShape {
  const own = algorithmsFor(shapeKindOf(shape)).find(({ id }) => id === algorithm.id);
  if (!own || shape[edgesOf(own)] === own.id) return withEdges(shape, edgesOf(algorithm));
  return withAlgorithm(shape, own);
}

export function optionValuesOf(shape: LiveShape): OptionValues {
  const { geometry } = shape;
  return {
    brush: 'round',
    cap: geometry.kind === 'line' ? 'square' : 'round',
    join: geometry.kind === 'rectangle' ? 'miter' : 'round',
    ...strokeOptionsOf(shape),
    width: Number(widthOf(shape).toFixed(3)),
    fill: shape.fill !== undefined,
    stroke: shape.stroke !== undefined,
    rule: ('rule' in geometry && geometry.rule) || (geometry.kind === 'path' ? 'nonzero' : 'even-odd'),
    degree: geometry.kind === 'fit' ? geometry.degree : undefined,
  };
}

/** A shape never loses both its outline and its inside, or it could not be found again. */
export function withOption(shape: LiveShape, id: string, value: OptionValue | undefined): LiveShape {
  const { geometry, fill } = shape;
  const { color, entry } = mainSwatchOf(shape);
  if (optionValuesOf(shape)[id] === value) return shape;
  switch (id) {
    case 'fill':
      return value ? withFill(shape, color, entry) : withoutFill(withStroke(shape, color, entry));
    case 'stroke':
      if (value) return withStroke(shape, color, entry);
      if (!canBeFilled(geometry)) return shape;
      return withStroke(fill === undefined ? withFill(shape, color, entry) : shape, undefined);
    case 'rule':
      return geometry.kind === 'polygon' || geometry.kind === 'path'
        ? { ...shape, geometry: { ...geometry, rule: value === 'nonzero' ? value : 'even-odd' } }
        : shape;
    case 'degree':
      return geometry.kind === 'fit' ? { ...shape, geometry: { ...geometry, degree: Number(value) } } : shape;
    default: {
      const options = Object.fromEntries(
        Object.entries({ ...shape.options, [id]: value }).filter(([, each]) => each !== undefined),
      );
      const leavesGrid = id === 'width' && !Number.isInteger(value);
      return alteredShape(shape, { options, crisp: leavesGrid ? undefined : shape.crisp });
    }
  }
}

const KIND_NAMES: Readonly<Record<string, string>> = {
  bezier: 'curve',
  spline: 'curve',
  fit: 'curve',
  samples: 'plot',
};

/** What to call shapes in an undo step's label: “circle”, “3 shapes”. */
export function shapesText(shapes: readonly LiveShape[]): string {
  if (shapes.length !== 1) return `${shapes.length.toLocaleString('en')} shapes`;
  const [{ name, text, freehand, geometry }] = shapes;
  if (name) return `“${name}”`;
  return text ? 'text' : freehand ? 'pencil stroke' : (KIND_NAMES[geometry.kind] ?? geometry.kind);
}
