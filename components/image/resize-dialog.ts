import { css, html, svg, type CSSResultGroup, type TemplateResult } from 'lit';
import { customElement, state } from 'lit/decorators.js';
import { anchoredArea } from '../../src/document/reshape.js';
import { headOf } from '../../src/editor/core/actions.js';
import { transact } from '../../src/editor/core/transact.js';
import { withCanvas } from '../../src/editor/edits/picture-edits.js';
import { boundsOf, union, type Rect, type Size } from '../../src/pixels/rect.js';
import type { DialogParts } from '../base/dialogs/dialog-element.js';
import { EditDialog } from '../base/dialogs/edit-dialog.js';
import { SizeForm } from '../base/dialogs/size-form.js';

const ANCHORS = [
  'Top left',
  'Top',
  'Top right',
  'Left',
  'Centre',
  'Right',
  'Bottom left',
  'Bottom',
  'Bottom right',
].map((name, index) => ({ name, x: (index % 3) / 2, y: Math.floor(index / 3) / 2 }));

@customElement('jaggies-resize-dialog')
export default class ResizeDialog extends EditDialog {
  static override styles: CSSResultGroup = [
    EditDialog.styles,
    css`
      .layout {
        display: flex;
        gap: 16px;
      }
      .anchors {
        display: grid;
        grid-template: repeat(3, 28px) / repeat(3, 28px);
        gap: 2px;
      }
      .anchors input[type='radio'] {
        width: 100%;
        height: 100%;
        appearance: none;
        border: 1px solid var(--control-line);
        border-radius: 4px;
        background: var(--raised);
        cursor: pointer;
      }
      .anchors input:checked {
        border: 8px solid var(--accent);
      }
      .diagram {
        flex: 1;
        min-width: 0;
        height: 88px;
        overflow: visible;
      }
      .diagram rect {
        vector-effect: non-scaling-stroke;
      }
      .old {
        fill: var(--control-line);
      }
      .new {
        fill: none;
        stroke: var(--accent);
        stroke-width: 2;
      }
    `,
  ];

  @state() private anchor = ANCHORS[4];
  private readonly form = new SizeForm(
    this,
    { original: () => this.original(), changed: () => (this.problem = '') },
    false,
  );

  private original(): Size {
    return headOf(this.editor).picture;
  }

  private area(): Rect {
    return anchoredArea(this.original(), this.form.size(), this.anchor);
  }

  private resize(): Promise<void> {
    this.form.checked();
    const area = this.area();
    const label = `Resize canvas to ${area.width} × ${area.height}`;
    return this.closeAndEdit(() => transact(this.editor, label, ({ picture }) => withCanvas(picture, area)));
  }

  private diagram(): TemplateResult {
    const old = boundsOf(this.original());
    const area = this.form.size().width >= 1 && this.form.size().height >= 1 ? this.area() : old;
    const all = union(old, area);
    const box = (name: string, { x, y, width, height }: Rect): unknown =>
      svg`<rect class=${name} x=${x} y=${y} width=${width} height=${height} />`;
    return html`<svg
      class="diagram"
      aria-hidden="true"
      viewBox="${all.x} ${all.y} ${all.width} ${all.height}"
    >
      ${box('old', old)}${box('new', area)}
    </svg>`;
  }

  private margins(): TemplateResult {
    const { x, y, width, height } = this.area();
    const old = this.original();
    const sides = { Left: -x, right: x + width - old.width, top: -y, bottom: y + height - old.height };
    const text = Object.entries(sides).map(
      ([side, by]) => `${side} ${by > 0 ? '+' : by < 0 ? '−' : ''}${Math.abs(by)}`,
    );
    const cuts = Object.values(sides).some((by) => by < 0);
    return html`<p class="muted">
      ${text.join(', ')} pixels${cuts ? '. What no longer fits is kept off the canvas.' : ''}
    </p>`;
  }

  protected override parts(): DialogParts {
    const anchors = ANCHORS.map(
      (anchor) =>
        html`<input
          type="radio"
          name="anchor"
          aria-label=${anchor.name}
          title=${anchor.name}
          .checked=${anchor === this.anchor}
          @change=${() => (this.anchor = anchor)}
        />`,
    );
    const body = html`${this.form.sizeFields()}
      <div class="layout">
        <span aria-hidden="true">Anchor</span>
        <div class="anchors" role="radiogroup" aria-label="Anchor">${anchors}</div>
        ${this.diagram()}
      </div>
      ${this.form.account(() => this.margins(), this.problem)}`;
    return { heading: 'Resize canvas', body, action: { label: 'Resize', run: () => this.resize() } };
  }
}
