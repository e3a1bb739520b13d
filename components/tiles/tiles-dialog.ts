import { html } from 'lit';
import { state } from 'lit/decorators.js';
import { repeat } from 'lit/directives/repeat.js';
import { layersOfTileset } from '../../src/document/tiles/cells.js';
import { usualCell, type TilesChoice } from '../../src/document/tiles/tile-layers.js';
import { headOf } from '../../src/editor/core/actions.js';
import { repairOptions, type OptionSpec, type OptionValues } from '../../src/raster/option.js';
import type { DialogParts } from '../base/dialogs/dialog-element.js';
import { EditDialog } from '../base/dialogs/edit-dialog.js';
import { optionField } from '../base/option-field.js';

export interface TilesForm {
  readonly heading: string;
  readonly action: string;
  readonly note: string;
  readonly more: readonly OptionSpec[];
  run(choice: TilesChoice, values: OptionValues): Promise<void>;
}

const LARGEST_TILE = 1024;

/** Asks which tileset a layer is to have: one of the picture's, or a new one with tiles of some size. */
export abstract class TilesDialog extends EditDialog {
  @state() private given: OptionValues = {};

  protected abstract form(): TilesForm;

  private fields(): OptionSpec[] {
    const { picture } = headOf(this.editor);
    const cell = usualCell(picture);
    const number = (id: keyof typeof cell, label: string, min: number): OptionSpec => ({
      id,
      label,
      type: 'number',
      integer: true,
      initial: Math.max(min, Math.min(cell[id], LARGEST_TILE)),
      min,
      max: LARGEST_TILE,
    });
    const sizes = [
      number('width', 'Tile width', 1),
      number('height', 'Tile height', 1),
      number('x', 'Offset X', -LARGEST_TILE),
      number('y', 'Offset Y', -LARGEST_TILE),
    ];
    const others = (picture.tilesets ?? []).map(({ id, name, tile }) => ({
      value: String(id),
      label: `${layersOfTileset(picture, id)[0]?.name ?? name}, ${tile.width} × ${tile.height}`,
    }));
    if (others.length === 0) return sizes;
    const choices = [{ value: 'new', label: 'A new one' }, ...others];
    const tileset: OptionSpec = { id: 'tileset', label: 'Tileset', type: 'choice', initial: 'new', choices };
    return (this.given.tileset ?? 'new') === 'new' ? [tileset, ...sizes] : [tileset];
  }

  private submit({ more, run }: TilesForm): Promise<void> {
    const values = repairOptions([...this.fields(), ...more], this.given);
    const [x, y, width, height] = ['x', 'y', 'width', 'height'].map((id) => Number(values[id]));
    const choice = (values.tileset ?? 'new') === 'new' ? { x, y, width, height } : Number(values.tileset);
    return this.closeAndEdit(() => run(choice, values));
  }

  protected override parts(): DialogParts {
    const form = this.form();
    const specs = [...this.fields(), ...form.more];
    const values = repairOptions(specs, this.given);
    const field = (spec: OptionSpec): unknown =>
      optionField(spec, values[spec.id], (value) => (this.given = { ...this.given, [spec.id]: value }));
    return {
      heading: form.heading,
      body: html`<div class="fields">${repeat(specs, ({ id }) => id, field)}</div>
        <p class="muted">${form.note}</p>`,
      action: { label: form.action, run: () => this.submit(form) },
    };
  }
}
