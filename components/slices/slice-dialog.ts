import { css, html, nothing } from 'lit';
import { customElement, query, state } from 'lit/decorators.js';
import { LIMITS } from '../../src/document/checks/limits.js';
import { fitted, SLICE_COLOR, withSliceKey } from '../../src/document/slices.js';
import type { SliceKey } from '../../src/document/structure.js';
import { changeSlice, currentSlice } from '../../src/editor/edits/slice-actions.js';
import { sameSize, type Point, type Rect } from '../../src/pixels/rect.js';
import type { PlacedSlice } from '../../src/tools/slice-tool.js';
import { DialogElement, type DialogParts } from '../base/dialogs/dialog-element.js';
import { nameAndColor, readNameAndColor } from '../base/dialogs/name-and-color.js';
import { optionField } from '../base/option-field.js';

const LABELS = { x: 'X', y: 'Y', width: 'Width', height: 'Height' } as const;

function numbers<T extends Point & Partial<Rect>>(name: string, value: T, set: (value: T) => void): unknown {
  const ids = (['x', 'y', 'width', 'height'] as const).filter((id) => id in value);
  const field = (id: keyof Rect): unknown => {
    const min = id === 'x' || id === 'y' ? -LIMITS.side : 1;
    const spec = {
      id,
      label: LABELS[id],
      type: 'number',
      initial: value[id],
      min,
      max: LIMITS.side,
      integer: true,
    } as const;
    return optionField(spec, value[id], (typed) => set({ ...value, [id]: typed }));
  };
  return html`<div class="row" role="group" aria-label=${name}>${ids.map(field)}</div>`;
}

function middleThird({ width, height }: Rect): Rect {
  const [x, y] = [Math.floor(width / 3), Math.floor(height / 3)];
  return { x, y, width: width - 2 * x, height: height - 2 * y };
}

@customElement('jaggies-slice-dialog')
export default class SliceDialog extends DialogElement {
  static override styles = [
    DialogElement.styles,
    css`
      :host {
        --dialog-width: 500px;
      }
      @media (max-width: 520px) {
        [role='group'] {
          display: grid;
          grid-template-columns: 1fr 1fr;
        }
        [role='group'] .field {
          justify-content: space-between;
        }
      }
    `,
  ];

  @query('form') private form!: HTMLFormElement;
  @state() private draft: SliceKey | undefined;

  private apply({ slice }: PlacedSlice, { pivot, ...typed }: SliceKey): Promise<void> {
    const key = fitted({ ...typed, ...(pivot && { pivot }) });
    if (typed.center && !(key.center && sameSize(key.center, typed.center)))
      throw new Error('The centre must lie inside the slice. It counts from the slice’s top left corner.');
    const look = readNameAndColor(this.form, { color: SLICE_COLOR, ...slice }, 'slice');
    return changeSlice(this.editor, withSliceKey({ ...slice, ...look }, key));
  }

  protected override parts(): DialogParts {
    const current = currentSlice(this.editor);
    if (!current) return { heading: 'Slice', body: html`<p>This frame has no slice.</p>` };
    const key = this.draft ?? current.key;
    const set = (altered: Partial<SliceKey>): void => void (this.draft = { ...key, ...altered });
    const optional = <Id extends 'center' | 'pivot'>(
      id: Id,
      label: string,
      initial: NonNullable<SliceKey[Id]>,
    ): unknown => {
      const value = key[id];
      return html`${optionField({ id, label, type: 'flag', initial: false }, value !== undefined, (on) => set({ [id]: on ? initial : undefined }))}
      ${value ? numbers(label, value, (altered) => set({ [id]: altered })) : nothing}`;
    };
    return {
      heading: 'Slice',
      body: html`<div class="fields">${nameAndColor({ color: SLICE_COLOR, ...current.slice })}</div>
        ${numbers('Box', key, set)} ${optional('center', 'Nine-patch centre', middleThird(key))}
        ${optional('pivot', 'Pivot', { x: key.width >> 1, y: key.height >> 1 })}`,
      action: { label: 'Apply', run: () => this.apply(current, this.draft ?? current.key) },
    };
  }
}
