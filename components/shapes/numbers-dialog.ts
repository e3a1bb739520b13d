import { css, html, nothing } from 'lit';
import { customElement, state } from 'lit/decorators.js';
import type { LiveShape } from '../../src/document/live-shape.js';
import { messageOf } from '../../src/editor/core/notices.js';
import { selectedPoint, selectedShapes } from '../../src/editor/shapes/selected-shapes.js';
import { alterShapes } from '../../src/editor/shapes/shape-edits.js';
import { boxNumbers, ownNumbers, type ShapeNumber } from '../../src/editor/shapes/shape-numbers.js';
import { turning } from '../../src/paint/shapes/arrange.js';
import { alteredShape, transformShape } from '../../src/paint/shapes/placement.js';
import { shapesText } from '../../src/paint/shapes/restyle.js';
import { checkRange, COORDINATE_LIMIT } from '../../src/raster/shape.js';
import { DialogElement, type DialogParts } from '../base/dialogs/dialog-element.js';

const LONGEST_NAME = 100;

/** Each number that is typed changes a draft of the shapes, and the others follow it. */
@customElement('jaggies-numbers-dialog')
export default class NumbersDialog extends DialogElement {
  static override styles = [
    DialogElement.styles,
    css`
      .pairs {
        display: grid;
        grid-template-columns: 1fr 1fr;
        gap: 6px 16px;
      }
      .pairs + .pairs {
        padding-top: 14px;
        border-top: 1px solid var(--line);
      }
      .pairs .field {
        justify-content: space-between;
      }
      .pairs input[type='number'] {
        width: 80px;
      }
    `,
  ];

  @state() private draft: readonly LiveShape[] | undefined;
  @state() private angle = 0;
  /** Why the number typed last was not taken. */
  private refusal = '';

  private shapes(): readonly LiveShape[] {
    return this.draft ?? selectedShapes(this.editor);
  }

  private field({ label, value, set }: ShapeNumber): unknown {
    const change = ({ target }: Event): void => {
      const { valueAsNumber, value: text } = target as HTMLInputElement;
      try {
        checkRange(label, text === '' ? 'nothing' : valueAsNumber, -COORDINATE_LIMIT, COORDINATE_LIMIT);
        this.draft = set(valueAsNumber);
        this.problem = '';
      } catch (error) {
        this.problem = messageOf(error);
      }
      this.refusal = this.problem;
    };
    return html`<label class="field">
      ${label}
      <input
        type="number"
        step="any"
        .value=${String(Number(value.toFixed(3)))}
        @focus=${({ target }: Event) => (target as HTMLInputElement).select()}
        @change=${change}
      />
    </label>`;
  }

  private apply(): Promise<void> {
    if (this.refusal) throw new RangeError(this.refusal);
    const turn = turning(this.shapes(), this.angle);
    const typed = new Map(
      this.shapes().map((shape) => [shape.id, this.angle % 360 ? transformShape(shape, turn) : shape]),
    );
    return alterShapes(this.editor, 'Type numbers for %', (shape) => typed.get(shape.id) ?? shape);
  }

  protected override parts(): DialogParts {
    const shapes = this.shapes();
    const lone = shapes.length === 1 ? shapes[0] : undefined;
    const own = lone ? ownNumbers(lone, selectedPoint(this.editor)) : [];
    const angle: ShapeNumber = {
      label: 'Rotate by',
      value: this.angle,
      set: (degrees) => {
        this.angle = degrees;
        return [...shapes];
      },
    };
    const rename = ({ target }: Event): void => {
      const name = (target as HTMLInputElement).value.trim() || undefined;
      this.draft = shapes.map((shape) => alteredShape(shape, { name }));
    };
    const group = (numbers: readonly ShapeNumber[], after: unknown = nothing): unknown =>
      numbers.length > 0
        ? html`<div class="pairs">${numbers.map((number) => this.field(number))}${after}</div>`
        : nothing;
    return {
      heading: `Numbers of ${lone && !lone.name ? 'the ' : ''}${shapesText(selectedShapes(this.editor))}`,
      body: html`${group(own)}
      ${group([...boxNumbers(shapes), angle], html`<span class="field muted">degrees clockwise</span>`)}
      ${lone ? html`<label class="field">Name <input class="wide" maxlength=${LONGEST_NAME} .value=${lone.name ?? ''} @change=${rename} /></label>` : nothing}`,
      action: { label: 'Apply', run: () => this.apply() },
    };
  }
}
