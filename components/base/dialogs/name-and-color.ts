import { html, type TemplateResult } from 'lit';
import { formatColor, parseColor, withAlpha, type Color } from '../../../src/pixels/color.js';

interface Labelled {
  readonly name: string;
  readonly color: Color;
}

const hexOf = (color: Color): string => formatColor(withAlpha(color, 255));

/** A dialog's fields for what a tag or a slice is known by. */
export const nameAndColor = ({ name, color }: Labelled): TemplateResult =>
  html`<label class="field"
      ><span>Name</span><input class="wide" name="name" maxlength="100" .value=${name}
    /></label>
    <label class="field"
      ><span>Colour</span><input type="color" name="color" .value=${hexOf(color)}
    /></label>`;

/** What those fields hold now. Throws if the name was emptied. */
export function readNameAndColor(form: HTMLFormElement, before: Labelled, noun: string): Labelled {
  const data = new FormData(form);
  const [name, hex] = [String(data.get('name')), String(data.get('color'))];
  if (name !== before.name && !name.trim()) throw new Error(`A ${noun} needs a name.`);
  return {
    name: name === before.name ? name : name.trim(),
    color: hex === hexOf(before.color) ? before.color : parseColor(hex),
  };
}
