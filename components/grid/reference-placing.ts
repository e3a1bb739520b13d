import { html, nothing, svg } from 'lit';
import { ArrowDownToLine, ArrowUpToLine, Maximize } from 'lucide';
import { REFERENCE_LIMITS, referenceOf } from '../../src/document/layers/reference.js';
import { headOf, perform } from '../../src/editor/core/actions.js';
import { preference, type Editor } from '../../src/editor/core/editor.js';
import { shownPicture } from '../../src/editor/drawing/gesture.js';
import { placeReference } from '../../src/editor/edits/reference-actions.js';
import type { Rect } from '../../src/pixels/rect.js';
import { hundredths, placingRefusal, scaleReference } from '../../src/tools/reference-drags.js';
import { moveTool } from '../../src/tools/selection-tools.js';
import { commandButton } from '../base/command-button.js';
import { optionField } from '../base/option-field.js';
import { boxHandles } from '../selection/box-handles.js';
import { guidePath } from '../tools/guide-path.js';

const LABELS = { x: 'X', y: 'Y', width: 'Width', height: 'Height' } as const;
const PROPORTIONAL = { id: 'proportional', label: 'Keep proportions', type: 'flag', initial: true } as const;

const keepsProportions = preference('reference-proportions', true);

const shownBox = (editor: Editor): Rect | undefined =>
  referenceOf(shownPicture(editor), headOf(editor).focus);

function numberField(editor: Editor, id: keyof Rect, box: Rect): unknown {
  const { least, most } = REFERENCE_LIMITS;
  const isSide = id === 'width' || id === 'height';
  const apply = async ({ target }: Event): Promise<void> => {
    const input = target as HTMLInputElement;
    const typed = input.valueAsNumber;
    const boxFor = (old: Rect): Rect => {
      const factor = isSide && keepsProportions(editor).value ? typed / old[id] : 1;
      return { ...old, width: old.width * factor, height: old.height * factor, [id]: typed };
    };
    const label = isSide ? 'Scale reference' : 'Move reference';
    if (typed >= (isSide ? least : -Infinity))
      await perform(editor, () => placeReference(editor, label, boxFor));
    input.value = String(hundredths((shownBox(editor) ?? box)[id]));
  };
  return html`<label class="field">
    <span>${LABELS[id]}</span>
    <input
      type="number"
      step="any"
      min=${isSide ? least : -most}
      max=${most}
      .style=${'width: 72px'}
      .value=${String(hundredths(box[id]))}
      @change=${apply}
    />
  </label>`;
}

export function referenceFields(editor: Editor): unknown {
  const box = shownBox(editor);
  if (!box) return nothing;
  const keeps = keepsProportions(editor);
  return html`${(['x', 'y', 'width', 'height'] as const).map((id) => numberField(editor, id, box))}
    ${optionField(PROPORTIONAL, keeps.value, (value) => (keeps.value = value === true))}
    <div class="field">
      ${commandButton(editor, 'fit-reference', Maximize)}
      ${commandButton(editor, 'reference-above', ArrowUpToLine)}
      ${commandButton(editor, 'reference-below', ArrowDownToLine)}
    </div>`;
}

export function referenceHandles(editor: Editor, unit: number): unknown {
  const box = shownBox(editor);
  if (!box || placingRefusal(headOf(editor))) return nothing;
  const handles = boxHandles(editor, unit, box, {
    tool: moveTool,
    exact: true,
    scale: (side) => (context) => scaleReference(context, side),
  });
  return svg`<g class="reference">${guidePath(`M${box.x} ${box.y}h${box.width}v${box.height}h${-box.width}Z`)}${handles}</g>`;
}
