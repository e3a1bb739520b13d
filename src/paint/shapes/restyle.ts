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

export const mainColorOf = ({ stroke, fill }: LiveShape): Color => stroke ?? fill ?? BLACK;

/** Recolours the outline, and the inside too unless it has a colour of its own. */
export function withMainColor(shape: LiveShape, color: Color, entry?: number): LiveShape {
  const outlined = shape.stroke === undefined ? shape : withStroke(shape, color, entry);
  return shape.fill === mainColorOf(shape)
    ? alteredShape(outlined, { fill: color, fillEntry: entry })
    : outlined;
}

export const withStroke = (shape: LiveShape, stroke: Color, strokeEntry?: number): LiveShape =>
  alteredShape(shape, { stroke, strokeEntry });

export const withFill = (shape: LiveShape, fill: Color, fillEntry?: number): LiveShape =>
  canBeFilled(shape.geometry) && (shape.fill !== fill || shape.fillEntry !== fillEntry)
    ? alteredShape(shape, { fill, fillEntry })
    : shape;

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
  const { geometry, stroke, fill } = shape;
  const color = mainColorOf(shape);
  if (optionValuesOf(shape)[id] === value) return shape;
  switch (id) {
    case 'fill':
      return value ? withFill(shape, color) : alteredShape(shape, { fill: undefined, stroke: color });
    case 'stroke':
      if (value) return { ...shape, stroke: stroke ?? color };
      return canBeFilled(geometry) ? alteredShape(shape, { stroke: undefined, fill: fill ?? color }) : shape;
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
