import { chordOf } from '../../src/editor/commands/chords.js';
import { labShown } from './lab-place.js';

const CONTROL_KEYS = /^(Shift\+)?(Enter|Space|Tab|Home|End|Arrow\w+|Page\w+)$/;
const TEXT_FIELDS = 'textarea, input:not([type=checkbox], [type=radio], [type=range], [type=color])';

/** Whether a key press belongs to what has the focus: the Lab, a dialog, a text field, or a control that uses that key. */
export function belongsToControl(event: KeyboardEvent): boolean {
  const path = event.composedPath().filter((target) => target instanceof Element);
  if (labShown.peek() || event.defaultPrevented || event.isComposing) return true;
  if (path.some((element) => element.matches(`dialog, [popover], ${TEXT_FIELDS}`))) return true;
  return (
    CONTROL_KEYS.test(chordOf(event)) &&
    path.some((element) => element.matches('button, select, input, a, [role=slider]'))
  );
}
