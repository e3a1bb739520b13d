import { computed } from '@preact/signals-core';
import { css, html, type CSSResultGroup, type TemplateResult } from 'lit';
import { Spline } from 'lucide';
import { headOf } from '../../src/editor/core/actions.js';
import { ScreenWork } from '../../src/editor/core/screen-work.js';
import { beginStroke, endStroke } from '../../src/editor/drawing/gesture.js';
import { strokeRefusal } from '../../src/editor/drawing/paintable.js';
import { contextFor } from '../../src/editor/drawing/tool-context.js';
import { algorithmOf, optionsOf, setOption } from '../../src/editor/drawing/tool-settings.js';
import type { Work } from '../../src/pixels/work.js';
import { drawingOptionsOf } from '../../src/raster/catalogue.js';
import type { OptionSpec } from '../../src/raster/option.js';
import { stackOf } from '../../src/render/composite.js';
import { thumbnail } from '../../src/render/thumbnail.js';
import { withLineAlgorithm } from '../../src/tools/curve-tools.js';
import { widthOption } from '../../src/tools/options.js';
import type { StrokeResult, Tool, ToolContext } from '../../src/tools/tool.js';
import '../base/bitmap.js';
import { DialogElement, type DialogParts } from '../base/dialogs/dialog-element.js';
import { optionField } from '../base/option-field.js';
import { algorithmSelect } from '../tools/algorithm-select.js';

const PREVIEW_SIDE = 256;

export const axesOption: OptionSpec = { id: 'axes', label: 'Axes', type: 'flag', initial: false };

/** A dialog that draws a curve from what is typed, and shows it first. It is a tool with no gesture. */
export abstract class CurveDialog extends DialogElement {
  static override styles: CSSResultGroup = [
    DialogElement.styles,
    css`
      dialog {
        --dialog-width: 700px;
      }
      .columns {
        display: flex;
        flex-wrap: wrap;
        justify-content: center;
        gap: 16px 20px;
      }
      .fields {
        flex: 1 1 300px;
        min-width: 0;
        align-content: start;
      }
      .fields .field > span:first-child {
        min-width: 64px;
      }
      .preview {
        width: 272px;
        height: 272px;
        overflow: auto;
      }
      .preview p {
        padding: 16px;
        overflow-wrap: anywhere;
      }
      input[type='text'],
      textarea {
        font-family: var(--mono);
      }
      [aria-invalid='true'] {
        border-color: var(--danger);
      }
    `,
  ];

  /** Its settings are remembered under `id`; `name` labels the undo step. */
  protected abstract readonly identity: Pick<Tool, 'id' | 'name' | 'options'>;
  protected abstract readonly heading: string;

  /** Gives a function that draws what is typed now, or throws what is wrong with it. */
  protected abstract drawing(): (context: ToolContext) => Work<StrokeResult>;
  protected abstract fields(problem: unknown): TemplateResult;

  protected get tool(): Tool {
    const draw = this.drawing();
    return {
      ...withLineAlgorithm,
      ...this.identity,
      icon: Spline,
      hint: '',
      gesture: 'click',
      options: [widthOption, ...this.identity.options],
      start: (context) => () => draw(context),
    };
  }

  protected option(spec: OptionSpec): TemplateResult {
    const { editor, tool } = this;
    return optionField(spec, optionsOf(editor, tool)[spec.id], (value) =>
      setOption(editor, tool, spec.id, value),
    );
  }

  private sketching?: ScreenWork<StrokeResult>;

  /** What is typed now, being drawn. Reading it throws what is wrong. */
  private readonly sketch = computed(() => {
    const { editor, tool } = this;
    this.sketching?.stop();
    const refusal = strokeRefusal(editor);
    if (refusal) throw new Error(refusal);
    const context = contextFor(editor, { tool, secondary: false });
    return (this.sketching = new ScreenWork(this.drawing()(context), context.picture));
  });

  private preview(): { view: TemplateResult; problem?: unknown } {
    try {
      const picture = this.sketch.value.result.value?.picture;
      if (!picture) return { view: html`<p role="status">Working…</p>` };
      const image = thumbnail(picture, stackOf(picture, headOf(this.editor).focus.frameId), PREVIEW_SIDE);
      const view = html`<jaggies-bitmap
        role="img"
        aria-label="Preview"
        .image=${image}
        fit=${PREVIEW_SIDE}
      ></jaggies-bitmap>`;
      return { view };
    } catch (problem) {
      return { problem, view: html`<p class="error" role="status">${this.explain(problem as Error)}</p>` };
    }
  }

  protected explain(problem: Error): string {
    return problem.message;
  }

  private draw(): void {
    void this.sketch.value; // Throws what is wrong before a stroke begins.
    const modifiers = { shift: false, mod: false, alt: false };
    beginStroke(this.editor, { tool: this.tool, secondary: false }, { x: 0, y: 0 }, modifiers);
    endStroke(this.editor);
  }

  protected override parts(): DialogParts {
    const { editor, tool } = this;
    const algorithm = algorithmOf(editor, tool);
    const { view, problem } = this.preview();
    return {
      heading: this.heading,
      body: html`<div class="columns">
        <div class="fields">
          ${this.fields(problem)}
          <label class="field">
            <span aria-hidden="true">Draw with</span>
            ${algorithm && algorithmSelect('Draw with', algorithm, (id) => setOption(editor, tool, 'algorithm', id))}
          </label>
          <div class="row">
            ${[widthOption, ...drawingOptionsOf(algorithm)].map((spec) => this.option(spec))}
          </div>
        </div>
        <div class="preview">${view}</div>
      </div>`,
      action: { label: 'Draw', run: () => this.draw() },
    };
  }
}
