import { html } from 'lit';
import { customElement, state } from 'lit/decorators.js';
import {
  colorsOfPicture,
  colorsToIndex,
  toIndexed,
  type PaletteSource,
} from '../../src/document/color/color-mode.js';
import { MOST_ENTRIES } from '../../src/document/color/indexed.js';
import { indexedMode } from '../../src/document/color/palette-entries.js';
import type { Tally } from '../../src/document/color/picture-colors.js';
import type { Picture } from '../../src/document/picture.js';
import { headOf } from '../../src/editor/core/actions.js';
import { ScreenWork } from '../../src/editor/core/screen-work.js';
import { convertToIndexed, type Indexing } from '../../src/editor/edits/palette-jobs.js';
import type { Trial } from '../../src/editor/view/tried-edit.js';
import type { Color } from '../../src/pixels/color.js';
import type { Dithering } from '../../src/pixels/palette-mapping.js';
import { repairOptions, type OptionSpec, type OptionValues } from '../../src/raster/option.js';
import type { DialogParts } from '../base/dialogs/dialog-element.js';
import { DockedDialog } from '../base/dialogs/docked-dialog.js';
import { optionField } from '../base/option-field.js';
import { choice, ditheringOption } from './palette-forms.js';
import { colorStrip } from './swatch.js';

const MOST = MOST_ENTRIES - 1;

const FIELDS: readonly OptionSpec[] = [
  choice('source', 'Palette', {
    both: 'This one, extended',
    palette: 'This one alone',
    picture: 'The picture’s own',
  } satisfies Record<PaletteSource, string>),
  { id: 'most', label: 'At most', type: 'number', initial: MOST, min: 1, max: MOST, integer: true },
  ditheringOption,
];

@customElement('jaggies-indexed-dialog')
export default class IndexedDialog extends DockedDialog {
  @state() private given: OptionValues = {};
  private counting: { readonly picture: Picture; readonly tallies: ScreenWork<Tally[]> } | undefined;
  /** For the trial, once the picture's colours are counted. */
  private colors: readonly Color[] | undefined;

  private indexing(): Indexing {
    const { source, most, dithering } = repairOptions(FIELDS, this.given);
    return {
      source: source as PaletteSource,
      most: source === 'picture' ? Number(most) : MOST,
      dithering: dithering as Dithering,
    };
  }

  private tallies(picture: Picture): Tally[] | undefined {
    if (this.counting?.picture !== picture) {
      this.counting?.tallies.stop();
      this.counting = { picture, tallies: new ScreenWork(colorsOfPicture(picture), picture) };
    }
    return this.counting.tallies.result.value;
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.counting?.tallies.stop();
    this.counting = undefined;
  }

  protected override trial(): Trial {
    const [{ colors }, { dithering }] = [this, this.indexing()];
    return ({ picture }) => (colors && !picture.indexed ? toIndexed(picture, colors, dithering) : picture);
  }

  private outcome(): unknown {
    const [{ picture }, { source, most }] = [headOf(this.editor), this.indexing()];
    const tallies = this.tallies(picture);
    this.colors = tallies && colorsToIndex(picture.palette, tallies, source, most);
    if (!tallies || !this.colors) return html`<p class="muted">Counting the colours…</p>`;
    const { palette, indexed } = indexedMode(this.colors);
    const lacking = tallies.filter(({ color }) => !palette.includes(color)).length;
    const fate =
      lacking === 0
        ? 'Every pixel keeps its colour.'
        : `${lacking.toLocaleString('en')} of the picture’s colours will take the nearest entry.`;
    return html`${colorStrip(palette)}
      <p class="muted">
        ${palette.length} entries, of which number ${indexed?.transparent} is transparent. ${fate}
      </p>`;
  }

  protected override parts(): DialogParts {
    const values = repairOptions(FIELDS, this.given);
    const fields = FIELDS.map((spec) =>
      spec.id === 'most' && values.source !== 'picture'
        ? undefined
        : optionField(spec, values[spec.id], (value) => (this.given = { ...this.given, [spec.id]: value })),
    );
    return {
      heading: 'Convert to indexed',
      body: html`<div class="fields">${fields}</div>
        ${this.outcome()}`,
      aside: this.previewField(),
      action: {
        label: 'Convert',
        run: () => this.closeAndEdit(() => convertToIndexed(this.editor, this.indexing())),
      },
    };
  }
}
