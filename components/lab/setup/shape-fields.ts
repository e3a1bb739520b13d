import { html, noChange, nothing, type TemplateResult } from 'lit';
import { Directive, directive, type PropertyPart } from 'lit/directive.js';
import { Plus, X } from 'lucide';
import type { LabModel } from '../../../src/lab/state/lab-model.js';
import { SHAPE_FIELDS } from '../../../src/lab/state/shape-text.js';
import type { Point } from '../../../src/pixels/rect.js';
import { MAX_DEGREE, type Shape } from '../../../src/raster/curve/curve.js';
import { icon } from '../../base/icon.js';
import { optionField } from '../../base/option-field.js';
import { checkbox, iconButton } from '../lab-controls.js';

const MOST_LISTED = 32;

/** Leaves the text alone while it means the value, so that typing "1.0" on the way to "1.05" is not undone. */
const numberValue = directive(
  class extends Directive {
    private shown: number | undefined;
    render(value: number): string {
      return String(value);
    }
    override update({ element }: PropertyPart, [value]: [number]): unknown {
      const input = element as HTMLInputElement;
      if (value !== this.shown && value !== input.valueAsNumber) input.value = this.render(value);
      this.shown = value;
      return noChange;
    }
  },
);

/** The shape follows as a number is typed. What is not a number, or is refused, goes back when the field is left. */
function numberField(name: string, value: number, set: (value: number) => void): TemplateResult {
  const typed = ({ target }: Event): void => {
    const { valueAsNumber } = target as HTMLInputElement;
    if (!Number.isNaN(valueAsNumber)) set(valueAsNumber);
  };
  return html`<label class="field number">
    <span>${name}</span>
    <input
      type="number"
      step="any"
      .value=${numberValue(value)}
      @input=${typed}
      @blur=${({ target }: Event) => ((target as HTMLInputElement).value = String(value))}
    />
  </label>`;
}

function pointFields(lab: LabModel, shape: Extract<Shape, { points: unknown }>): TemplateResult {
  const { points, kind } = shape;
  const set = (changed: readonly Point[]): void => lab.setShape({ ...shape, points: changed });
  const [fewest, most] = kind === 'bezier' ? [3, 4] : [2, MOST_LISTED];
  const last = points[points.length - 1];
  return html`${points.map(
    (point, index) =>
      html`<div class="point">
        ${(['x', 'y'] as const).map((axis) => numberField(`${axis}${index + 1}`, point[axis], (value) => set(points.with(index, { ...point, [axis]: value }))))}
        ${iconButton(`Remove point ${index + 1}`, X, () => set(points.toSpliced(index, 1)), points.length > fewest)}
      </div>`,
  )}
  ${
    points.length < most
      ? html`<button
          @click=${() => set([...points, { x: last.x + 5, y: last.y + (points.length % 2 ? 5 : -5) }])}
        >
          ${icon(Plus)}Add a point
        </button>`
      : nothing
  }`;
}

function curveSetting(lab: LabModel, shape: Shape): unknown {
  if (shape.kind === 'polygon')
    return checkbox('Nonzero winding rule', shape.rule === 'nonzero', (on) =>
      lab.setShape({ ...shape, rule: on ? 'nonzero' : undefined }),
    );
  if (shape.kind !== 'fit') return nothing;
  const spec = {
    id: 'degree',
    label: 'Degree',
    type: 'number',
    initial: 2,
    min: 0,
    max: MAX_DEGREE,
    integer: true,
  } as const;
  return optionField(spec, shape.degree, (degree) => lab.setShape({ ...shape, degree: Number(degree) }));
}

/** The numbers that make the shape. */
export function shapeFields(lab: LabModel): TemplateResult {
  const shape = lab.shape.value;
  const fields = SHAPE_FIELDS[shape.kind];
  if (fields) {
    const values = shape as unknown as Record<string, number>;
    return html`<div class="pairs">
      ${fields.map((field) => numberField(field, values[field], (value) => lab.setShape({ ...shape, [field]: value })))}
    </div>`;
  }
  const isListed = 'points' in shape && shape.points.length <= MOST_LISTED;
  return html`${isListed ? pointFields(lab, shape) : html`<p class="muted">This curve has too many points to list.</p>`}
  ${curveSetting(lab, shape)}`;
}
