import { html, type TemplateResult } from 'lit';
import { customElement } from 'lit/decorators.js';
import { preference } from '../../src/editor/core/editor.js';
import { optionsOf } from '../../src/editor/drawing/tool-settings.js';
import { Painter } from '../../src/paint/painter.js';
import { boundsOf } from '../../src/pixels/rect.js';
import type { Work } from '../../src/pixels/work.js';
import type { OptionSpec } from '../../src/raster/option.js';
import {
  PlotError,
  plotRuns,
  SAMPLE_PLOT,
  type PlotField,
  type PlotRange,
  type PlotText,
} from '../../src/tools/plot/plot.js';
import { FUNCTIONS } from '../../src/tools/plot/vocabulary.js';
import type { StrokeResult, ToolContext } from '../../src/tools/tool.js';
import { axesOption, CurveDialog } from './curve-dialog.js';

const typed = preference<Partial<PlotText>>('plot', {});

const formOption: OptionSpec = {
  id: 'graph',
  label: 'Curve',
  type: 'choice',
  initial: 'function',
  choices: [
    { value: 'function', label: 'y = f(x)' },
    { value: 'parametric', label: 'x = h(t), y = g(t)' },
  ],
};

const AXIS: Record<PlotRange, string> = { x: 'x', y: 'y', t: 't', h: 'x', g: 'y' };
const FORMULAS: Partial<Record<PlotField, string>> = { f: 'f(x)', h: 'h(t)', g: 'g(t)' };

const labelOf = (field: PlotField): string =>
  FORMULAS[field] ?? `${AXIS[field[0] as PlotRange]} ${field.slice(1).toLowerCase()}`;

@customElement('jaggies-plot-dialog')
export default class PlotDialog extends CurveDialog {
  protected override readonly heading = 'Plot a function';
  protected override readonly identity = { id: 'plot', name: 'Plot', options: [formOption, axesOption] };

  private get text(): PlotText {
    return { ...SAMPLE_PLOT, ...typed(this.editor).value };
  }

  protected override drawing(): (context: ToolContext) => Work<StrokeResult> {
    const { text } = this;
    return function* (context) {
      const { graph, axes } = context.options;
      const runs = plotRuns(text, graph === 'parametric', axes === true, boundsOf(context.picture));
      const shape = { kind: 'samples', runs } as const;
      const painter = yield* new Painter(context).adding(shape);
      return { picture: yield* painter.painting(), shape };
    };
  }

  protected override explain(problem: Error): string {
    return problem instanceof PlotError ? `${labelOf(problem.field)}: ${problem.message}` : problem.message;
  }

  protected override fields(problem: unknown): TemplateResult {
    const { editor, text } = this;
    const input = (field: PlotField): TemplateResult =>
      html`<input
        type="text"
        class="wide"
        size="4"
        autocomplete="off"
        autocapitalize="off"
        spellcheck="false"
        placeholder=${SAMPLE_PLOT[field] === '' ? 'auto' : ''}
        ?autofocus=${field === 'f' || field === 'h'}
        aria-label=${labelOf(field)}
        aria-invalid=${problem instanceof PlotError && problem.field === field}
        .value=${text[field]}
        @input=${({ target }: Event) => (typed(editor).value = { ...text, [field]: (target as HTMLInputElement).value })}
      />`;
    const formula = (field: PlotField): TemplateResult =>
      html`<div class="field"><span aria-hidden="true">${labelOf(field)} =</span>${input(field)}</div>`;
    const range = (name: PlotRange): TemplateResult =>
      html`<div class="field">
        <span aria-hidden="true">${AXIS[name]} from</span>${input(`${name}From`)} to ${input(`${name}To`)}
      </div>`;
    return html`<div class="row">${this.option(formOption)} ${this.option(axesOption)}</div>
      ${
        optionsOf(editor, this.tool).graph === 'parametric'
          ? html`${formula('h')} ${formula('g')} ${range('t')} ${range('h')} ${range('g')}`
          : html`${formula('f')} ${range('x')} ${range('y')}`
      }
      <p class="muted">Use + − * / ^, pi, e and ${[...FUNCTIONS.keys()].join(', ')}.</p>`;
  }
}
