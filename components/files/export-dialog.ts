import { css, html, nothing, type CSSResultGroup } from 'lit';
import { customElement, state } from 'lit/decorators.js';
import { keyed } from 'lit/directives/keyed.js';
import { headOf } from '../../src/editor/core/actions.js';
import { preference } from '../../src/editor/core/editor.js';
import { ExportDraft } from '../../src/editor/files/export-draft.js';
import type { PreviewFrame } from '../../src/editor/files/preview-image.js';
import { finishExport } from '../../src/editor/files/save-in-place.js';
import { keptTag } from '../../src/editor/view/current-tag.js';
import { exportFormats } from '../../src/formats/export-formats.js';
import type { ChosenPart } from '../../src/formats/writing/chosen-part.js';
import { repairOptions, type OptionSpec, type OptionValues } from '../../src/raster/option.js';
import { DialogElement, type DialogParts } from '../base/dialogs/dialog-element.js';
import { optionField } from '../base/option-field.js';
import { browserDisk } from './browser-disk.js';
import { browserHost } from './browser-host.js';
import { partFields, partFor } from './export-part.js';
import './export-preview.js';
import { exportSummary, summaryStyles, swatches } from './export-summary.js';
import { canChoosePlace } from './file-handles.js';
import { previewLayout } from './preview-layout.js';
import { shapeFields, shapeOptions } from './shape-export.js';

/** Formats share an option that has one id, such as the scale. */
const exportSettings = preference<OptionValues>('export-settings', {});

/** Choices, then numbers two to a row, then check boxes: a sheet has too many options for a row each. */
function grouped(specs: readonly OptionSpec[], field: (spec: OptionSpec) => unknown): unknown[] {
  const [choices, numbers, flags] = ['choice', 'number', 'flag'].map((type) =>
    specs.filter((spec) => spec.type === type).map((spec) => field(spec)),
  );
  const box = (name: string, fields: unknown[]): unknown =>
    fields.length > 0 ? html`<div class=${name}>${fields}</div>` : nothing;
  return [choices, box('pairs', numbers), box('flags', flags)];
}

@customElement('jaggies-export-dialog')
export default class ExportDialog extends DialogElement {
  static override styles: CSSResultGroup = [
    DialogElement.styles,
    previewLayout,
    summaryStyles,
    css`
      .fields .field > span:first-child {
        min-width: 60px;
      }
      .pairs {
        display: grid;
        grid-template-columns: repeat(2, minmax(0, 1fr));
        gap: 8px;
      }
      .flags {
        --control: 24px;
        display: grid;
      }
    `,
  ];

  protected readonly heading: string = 'Export';
  protected readonly formats = exportFormats;
  /** The setting that remembers the format. */
  protected readonly formatSetting: string = 'format';

  @state() private forShapes: OptionValues = {};
  @state() private chosen: ChosenPart | undefined;
  private firstPart: ChosenPart | undefined;
  private draft: ExportDraft | undefined;
  /** The last to be ready. They stay in view while the next are made. */
  private previews: readonly PreviewFrame[] = [];

  /** Until the user chooses, it is the current tag, if the timeline keeps to that. */
  private get chosenPart(): ChosenPart {
    return this.chosen ?? (this.firstPart ??= { tagId: keptTag(this.editor)?.id });
  }

  /** The file for the picture and the settings as they now are. Work on any other is stopped. */
  private currentDraft(): ExportDraft {
    const settings = exportSettings(this.editor).value;
    const format = this.formats.find(({ id }) => id === settings[this.formatSetting]) ?? this.formats[0];
    const options = {
      ...repairOptions(format.options, settings),
      ...shapeOptions(this.editor, format, this.forShapes),
    };
    const head = headOf(this.editor);
    const { draft } = this;
    const choice = { format, options, part: partFor(format, this.chosenPart) };
    if (draft?.head === head && JSON.stringify(draft.choice) === JSON.stringify(choice)) return draft;
    draft?.cancel();
    return (this.draft = new ExportDraft(browserHost, head, this.editor.document.value.journal, choice));
  }

  private async finish(inPlace: boolean): Promise<void> {
    let draft: ExportDraft | undefined;
    // The settings may change during the wait.
    while (this.isConnected && draft !== this.currentDraft()) await (draft = this.currentDraft()).settled;
    if (this.isConnected && draft) await finishExport(this.editor, browserHost, browserDisk, draft, inPlace);
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.draft?.cancel();
  }

  protected override parts(): DialogParts {
    const draft = this.currentDraft();
    const { format, options } = draft.choice;
    const settings = exportSettings(this.editor);
    const field = (spec: OptionSpec, value = options[spec.id]): unknown =>
      keyed(
        spec.id,
        optionField(spec, value, (chosen) => {
          this.problem = '';
          settings.value = { ...settings.value, [spec.id]: chosen };
        }),
      );
    const choices = this.formats.map(({ id, name }) => ({ value: id, label: name }));
    const formatSpec: OptionSpec = {
      id: this.formatSetting,
      label: 'Format',
      type: 'choice',
      initial: format.id,
      choices,
    };
    this.previews = draft.written.value?.result.previews ?? this.previews;
    const body = html`<div class="beside">
        <div class="fields">
          ${field(formatSpec, format.id)}
          <p class="muted">${format.description}</p>
          ${partFields(draft.head.picture, format, this.chosenPart, (part) => (this.chosen = part))}
          ${grouped(format.options, field)}
          ${shapeFields(this.editor, format, this.forShapes, (given) => (this.forShapes = given))}
        </div>
        ${
          format.holds === 'palette'
            ? swatches(draft.head.picture.palette)
            : html`<jaggies-export-preview class="preview" .frames=${this.previews}></jaggies-export-preview>`
        }
      </div>
      <div class="summary" role="status">${exportSummary(draft)}</div>`;
    const aside = canChoosePlace()
      ? html`<button type="button" @click=${() => this.attempt(() => this.finish(true))}>Save as…</button>`
      : undefined;
    return {
      heading: this.heading,
      body,
      aside,
      action: { label: 'Download', run: () => this.finish(false) },
    };
  }
}

@customElement('jaggies-palette-export-dialog')
export class PaletteExportDialog extends ExportDialog {
  protected override readonly heading = 'Save palette';
  protected override readonly formats = exportFormats.filter(({ holds }) => holds === 'palette');
  protected override readonly formatSetting = 'paletteFormat';
}
