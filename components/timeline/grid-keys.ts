import { chordOf } from '../../src/editor/commands/chords.js';
import { perform, runCommand } from '../../src/editor/core/actions.js';
import { chooseRange } from '../../src/editor/core/chosen-range.js';
import type { Editor } from '../../src/editor/core/editor.js';
import { chosenZone, stepBy, type Zone } from '../../src/editor/edits/choosing.js';
import { framesOf } from '../../src/editor/edits/frame-actions.js';

const PAGE = 10;

/** Rows down, and frames on. */
const STEPS: Readonly<Record<string, readonly [number, number] | undefined>> = {
  ArrowLeft: [0, -1],
  ArrowRight: [0, 1],
  ArrowUp: [-1, 0],
  ArrowDown: [1, 0],
  PageUp: [-PAGE, 0],
  PageDown: [PAGE, 0],
  Home: [0, -Infinity],
  End: [0, Infinity],
};

type Keys = Readonly<Record<string, string | undefined>>;

const celKeys = ['Left', 'Right', 'Up', 'Down'].flatMap((way) => [
  [`Mod+Arrow${way}`, `move-cels-${way.toLowerCase()}`],
  [`Mod+Shift+Arrow${way}`, `copy-cels-${way.toLowerCase()}`],
]);

/** The commands that keys run, by what is chosen. */
const COMMANDS: Readonly<Record<Zone, Keys>> = {
  cels: { Delete: 'clear-cels', ...Object.fromEntries(celKeys) },
  frames: { Delete: 'delete-frame', 'Mod+ArrowLeft': 'frame-earlier', 'Mod+ArrowRight': 'frame-later' },
  layers: { Delete: 'delete-layer', 'Mod+ArrowUp': 'raise-layer', 'Mod+ArrowDown': 'lower-layer' },
};
const EVERYWHERE: Keys = { 'Shift+Space': 'choose-whole-layers', 'Mod+Space': 'choose-whole-frames' };

/** Does what the key means while the grid has the focus. Says whether it meant anything. */
export function pressKey(editor: Editor, event: KeyboardEvent): boolean {
  const chord = chordOf(event);
  const step = STEPS[chord.replace(/^Shift\+/, '')];
  const id = COMMANDS[chosenZone(editor)][chord] ?? EVERYWHERE[chord];
  if (step) void perform(editor, () => stepBy(editor, ...step, event.shiftKey));
  else if (id) void runCommand(editor, id);
  else if (chord === 'Mod+A')
    void perform(editor, () => chooseRange(editor, { frameIds: framesOf(editor).map((frame) => frame.id) }));
  else return false;
  return true;
}
