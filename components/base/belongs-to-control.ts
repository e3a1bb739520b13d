import { chordOf } from '../../src/editor/commands/chords.js';
import { isMac } from './command-button.js';
import { labShown } from './lab-place.js';

const CONTROL_KEYS = /^(Shift\+)?(Enter|Space|Tab|Home|End|Arrow\w+|Page\w+)$/;
const TEXT_FIELDS = 'textarea, input:not([type=checkbox], [type=radio], [type=range], [type=color])';
/** Chords with Ctrl or Cmd that a text field has no use for. With Alt too they may type a letter. */
const SPARE_IN_TEXT = /^Mod\+((Shift\+)?[^ACVXYZ]|Enter)$/;

const elementsOf = (event: Event): Element[] =>
  event.composedPath().filter((node) => node instanceof Element);

/** Whether a key press types into a number field what no number has, such as the `e` that browsers let through. */
export const isStrayInNumber = (event: KeyboardEvent): boolean =>
  elementsOf(event)[0]?.matches('input[type=number]') &&
  /^(Shift\+)?[^\d.,+-]$/.test(chordOf(event)) &&
  !/\p{Nd}/u.test(event.key);

/** Whether a key press belongs to what has the focus: the Lab, a dialog, a text field, or a control that uses that key. */
export function belongsToControl(event: KeyboardEvent): boolean {
  const isIn = (selector: string): boolean => elementsOf(event).some((element) => element.matches(selector));
  if (labShown.peek() || event.defaultPrevented || event.isComposing || isIn('dialog, [popover]'))
    return true;
  // On a Mac, Ctrl with a letter edits text.
  const isSpare = SPARE_IN_TEXT.test(chordOf(event)) && !(isMac && event.ctrlKey);
  if (isIn(TEXT_FIELDS)) return !isStrayInNumber(event) && !isSpare;
  return CONTROL_KEYS.test(chordOf(event)) && isIn('button, select, input, a, [role=slider]');
}
