import { css, html, nothing, type TemplateResult } from 'lit';
import { customElement } from 'lit/decorators.js';
import { preference } from '../../src/editor/core/editor.js';
import { optionsOf } from '../../src/editor/drawing/tool-settings.js';
import { Painter } from '../../src/paint/painter.js';
import { boundsOf } from '../../src/pixels/rect.js';
import type { Work } from '../../src/pixels/work.js';
import type { Shape } from '../../src/raster/curve/curve.js';
import type { OptionSpec } from '../../src/raster/option.js';
import { joined, joiningOptions } from '../../src/tools/curve-tools.js';
import { placeData } from '../../src/tools/plot/data-curve.js';
import { readColumns } from '../../src/tools/plot/two-columns.js';
import type { StrokeResult, ToolContext } from '../../src/tools/tool.js';
import { axesOption, CurveDialog } from './curve-dialog.js';

const pasted = preference('pasted-data', 'x\ty\n0\t1\n1\t3\n2\t2.5\n3\t6\n4\t5\n5\t9');

const unitsOption: OptionSpec = {
  id: 'units',
  label: 'Place',
  type: 'choice',
  initial: 'scaled',
  choices: [
    { value: 'scaled', label: 'Scaled to the picture, y up' },
    { value: 'pixels', label: 'As pixel coordinates, y down' },
  ],
};

const marksOption: OptionSpec = { id: 'marks', label: 'Mark the points', type: 'flag', initial: false };

@customElement('jaggies-data-dialog')
export default class DataDialog extends CurveDialog {
  static override styles = [
    CurveDialog.styles,
    css`
      textarea {
        padding: 6px 8px;
        resize: vertical;
      }
    `,
  ];

  protected override readonly heading = 'Curve from data';
  protected override readonly identity = {
    id: 'data-curve',
    name: 'Curve from data',
    options: [...joiningOptions, unitsOption, axesOption, marksOption],
  };

  protected override drawing(): (context: ToolContext) => Work<StrokeResult> {
    const text = pasted(this.editor).value;
    return function* (context) {
      const { options, picture } = context;
      const { points, axes } = placeData(readColumns(text).points, options, boundsOf(picture));
      const shape = joined(points, options);
      const marks = (options.marks ? points : []).map(({ x, y }): Shape => {
        const [x0, y0, x1, y1] = [x - 1, y - 1, x + 1, y + 1].map(Math.round);
        return { kind: 'rectangle', x0, y0, x1, y1 };
      });
      const besides: Shape[] = axes.length > 0 ? [{ kind: 'samples', runs: axes }, ...marks] : marks;
      const painter = new Painter(context);
      for (const each of [shape, ...besides]) {
        yield* painter.adding(each);
        yield;
      }
      return { picture: yield* painter.painting(), shape, besides };
    };
  }

  /** Says how the text was read, so that nothing is passed over unseen. */
  private account(text: string): unknown {
    try {
      const { points, notes } = readColumns(text);
      return html`<p class="muted">${points.length} points. ${notes.join(' ')}</p>`;
    } catch {
      return nothing; // The preview gives the cause.
    }
  }

  protected override fields(problem: unknown): TemplateResult {
    const text = pasted(this.editor);
    const { joining, units } = optionsOf(this.editor, this.tool);
    const [joinOption, degreeOption] = joiningOptions;
    return html`<label for="data">Paste two columns, x and y</label>
      <textarea
        id="data"
        rows="7"
        spellcheck="false"
        autofocus
        aria-invalid=${problem instanceof RangeError}
        .value=${text.value}
        @focus=${({ target }: Event) => (target as HTMLTextAreaElement).select()}
        @input=${({ target }: Event) => (text.value = (target as HTMLTextAreaElement).value)}
      ></textarea>
      ${this.account(text.value)}
      <div class="row">
        ${this.option(joinOption)} ${joining === 'fit' ? this.option(degreeOption) : nothing}
      </div>
      ${this.option(unitsOption)}
      <div class="row">
        ${this.option(marksOption)} ${units === 'scaled' ? this.option(axesOption) : nothing}
      </div>`;
  }
}
