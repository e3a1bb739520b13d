import { html, nothing } from 'lit';
import { LIMITS } from '../../src/document/checks/limits.js';
import { headOf } from '../../src/editor/core/actions.js';
import type { Editor } from '../../src/editor/core/editor.js';
import { dividerOf } from '../../src/editor/shapes/split-view.js';
import type { ExportFormat } from '../../src/formats/export-formats.js';
import { hasShapes } from '../../src/paint/shapes/shape-cels.js';
import type { OptionSpec, OptionValues } from '../../src/raster/option.js';
import { optionField } from '../base/option-field.js';

// What the export dialog offers for a picture with shapes. It is not remembered, since it suits only that picture.

const widthOption: OptionSpec = {
  id: 'redrawAt',
  label: 'Redraw at width',
  description: 'Draws the shapes afresh at this size. Scale only enlarges pixels',
  type: 'number',
  min: 1,
  max: LIMITS.side,
  integer: true,
};

const splitOption: OptionSpec = { id: 'split', label: 'Split, as it is seen', type: 'flag', initial: true };

const ICON_WIDTHS = [16, 32, 64, 256];

const applies = (editor: Editor, { id, holds, keepsLayers }: ExportFormat): boolean =>
  (holds === 'frame' || holds === 'frames') &&
  !keepsLayers &&
  id !== 'ico' &&
  hasShapes(headOf(editor).picture);

/** What to add to the format's own options. */
export function shapeOptions(
  editor: Editor,
  format: ExportFormat,
  { redrawAt, split = true }: OptionValues,
): OptionValues {
  if (!applies(editor, format)) return {};
  const divider = split ? dividerOf(editor) : undefined;
  return { redrawAt, splitAt: divider && divider / headOf(editor).picture.width };
}

export function shapeFields(
  editor: Editor,
  format: ExportFormat,
  given: OptionValues,
  set: (given: OptionValues) => void,
): unknown {
  if (!applies(editor, format)) return nothing;
  const field = (spec: OptionSpec): unknown =>
    optionField(spec, given[spec.id] ?? spec.initial, (value) => set({ ...given, [spec.id]: value }));
  const preset = (width: number): unknown =>
    html`<button
      type="button"
      class="compact"
      aria-pressed=${given.redrawAt === width}
      @click=${() => set({ ...given, redrawAt: given.redrawAt === width ? undefined : width })}
    >
      ${width} px
    </button>`;
  return html`${field(widthOption)}
    <div class="row" role="group" aria-label="Icon sizes">${ICON_WIDTHS.map(preset)}</div>
    ${dividerOf(editor) === undefined ? nothing : field(splitOption)}`;
}
