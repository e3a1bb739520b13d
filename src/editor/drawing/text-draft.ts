import { batch, signal, type Signal } from '@preact/signals-core';
import type { LiveShape } from '../../document/live-shape.js';
import { shownAlgorithm } from '../../paint/shapes/edges.js';
import { extentOf, grownBy, type Extent } from '../../paint/shapes/geometry.js';
import { shapeExtent } from '../../paint/shapes/placement.js';
import { mainSwatchOf } from '../../paint/shapes/restyle.js';
import { shapesOf } from '../../paint/shapes/shape-cels.js';
import { samePoint, type Point } from '../../pixels/rect.js';
import { repairOptions } from '../../raster/option.js';
import { textOptions } from '../../text/text-style.js';
import { anchorOf, textTool, textToolFor } from '../../tools/text-tool.js';
import type { Tool } from '../../tools/tool.js';
import { headOf, perform } from '../core/actions.js';
import { field, type Editor } from '../core/editor.js';
import { holdSwatch } from './colors.js';
import { addFont, chosenFontName, fontNamed, loadFont } from './fonts.js';
import {
  activeStroke,
  beginStroke,
  cancelStroke,
  endStroke,
  liveResult,
  reshapeStroke,
  toolInUse,
} from './gesture.js';
import { chooseTool, setOption } from './tool-settings.js';

/** A text that is not finished yet. It is an open shape, so whatever finishes or cancels one does the same to it. */
export interface TextDraft {
  readonly text: Signal<string>;
  readonly fontName: Signal<string>;
  readonly edited?: LiveShape;
  /** False while it lies where it was put for someone who typed before clicking. */
  placed: boolean;
}

const NO_KEYS = { shift: false, mod: false, alt: false };

const drafts = new WeakMap<Tool, TextDraft>();

export function openDraft(editor: Editor): TextDraft | undefined {
  const held = toolInUse(editor);
  return held && drafts.get(held.tool);
}

/** Changes whenever the keys should go to the text. */
export const typingCue = field(() => signal(0));

/** The font of the open text, or else of the next. */
export const fontNameInUse = (editor: Editor): string =>
  (openDraft(editor)?.fontName ?? chosenFontName(editor)).value;

function begin(editor: Editor, at: Point, secondary: boolean, edited?: LiveShape): void {
  const { text = '', font = chosenFontName(editor).peek() } = edited?.text ?? {};
  const draft = { text: signal(String(text)), fontName: signal(String(font)), edited, placed: true };
  const tool = textToolFor(() => ({
    text: draft.text.value,
    font: fontNamed(editor, draft.fontName.value) ?? undefined,
    edited,
  }));
  drafts.set(tool, draft);
  beginStroke(editor, { tool, secondary }, at, NO_KEYS);
  void perform(editor, async () => {
    const name = draft.fontName.peek();
    await loadFont(editor, name);
    if (edited && fontNamed(editor, name)) chosenFontName(editor).value = name;
  });
}

/** Opens a text of the current cel for typing, and gives the Text tool its style. */
export function editText(editor: Editor, shape: LiveShape): void {
  const algorithm = shownAlgorithm(shape);
  const style = {
    ...repairOptions(textOptions, shape.text),
    ...repairOptions(algorithm.options, shape.options),
  };
  batch(() => {
    chooseTool(editor, textTool);
    for (const [id, value] of Object.entries({ ...style, algorithm: algorithm.id }))
      setOption(editor, textTool, id, value);
    holdSwatch(editor, mainSwatchOf(shape));
    begin(editor, anchorOf(shape), false, shape);
    typingCue(editor).value++;
  });
}

const holds = ({ left, top, right, bottom }: Extent, { x, y }: Point): boolean =>
  x >= left && x <= right && y >= top && y <= bottom;

/** Opens the text that lies there, or else a new one. */
function beginAt(editor: Editor, at: Point, secondary: boolean): void {
  const { picture, focus } = headOf(editor);
  const found = shapesOf(picture, focus).findLast((shape) => shape.text && holds(shapeExtent(shape), at));
  if (found) editText(editor, found);
  else begin(editor, at, secondary);
}

/** With no text open, one begins at `start`. */
export function typeText(editor: Editor, text: string, start: Point): void {
  batch(() => {
    const isNew = !openDraft(editor);
    if (isNew) begin(editor, start, false);
    const draft = openDraft(editor);
    if (!draft) return;
    if (isNew) draft.placed = false;
    draft.text.value = text;
  });
}

/** The font changes once it is loaded, so that the text never goes blank. Run it through the editor's queue. */
export async function chooseFont(editor: Editor, name: string): Promise<void> {
  await loadFont(editor, name);
  batch(() => {
    chosenFontName(editor).value = name;
    const draft = openDraft(editor);
    if (draft) draft.fontName.value = name;
  });
}

/** Loads the user's font and chooses it. It gives a sentence that says so. */
export async function chooseFontFile(editor: Editor, file: File): Promise<string> {
  const { name, unstored } = await addFont(editor, file);
  await chooseFont(editor, name);
  const told = `The Text tool now writes in ${name}.`;
  return unstored === undefined ? told : `${told} It is loaded for this visit only. ${unstored}`;
}

/** Why the open text cannot be drawn as it is typed, if it cannot. */
export function textRefusal(editor: Editor): string | undefined {
  const name = fontNameInUse(editor);
  if (fontNamed(editor, name) !== null) return openDraft(editor) && liveResult(editor)?.refusal;
  return `The font ${name} is missing. Load it, or choose another.`;
}

/** Waits for the font, and leaves open a new text that would be lost. */
export const finishText = (editor: Editor): Promise<void> =>
  perform(editor, () => {
    const draft = openDraft(editor);
    const refusal = draft?.edited ? liveResult(editor)?.refusal : textRefusal(editor);
    if (draft && refusal) throw new Error(refusal);
    if (draft) endStroke(editor);
  });

/** A press with the Text tool. */
interface Grip {
  readonly pressedAt: Point;
  readonly anchor: Point;
  readonly secondary: boolean;
  /** Whether this press opened the text. */
  readonly opened: boolean;
  moved: boolean;
}

const grip = field((): { current?: Grip } => ({}));

/** A drag from anywhere moves the open text. A click outside it finishes it and begins the next. */
export function pressText(editor: Editor, at: Point, secondary: boolean): void {
  const opened = !openDraft(editor);
  if (opened) beginAt(editor, at, secondary);
  const anchor = activeStroke(editor)?.points[0];
  grip(editor).current = anchor && { pressedAt: at, anchor, secondary, opened, moved: false };
}

export const holdsText = (editor: Editor): boolean => grip(editor).current !== undefined;

export function dragText(editor: Editor, at: Point | undefined): void {
  const held = grip(editor).current;
  const draft = openDraft(editor);
  if (!held || !draft || !at || (!held.moved && samePoint(at, held.pressedAt))) return;
  held.moved = draft.placed = true;
  reshapeStroke(editor, [
    { x: held.anchor.x + at.x - held.pressedAt.x, y: held.anchor.y + at.y - held.pressedAt.y },
  ]);
}

export function releaseText(editor: Editor): void {
  const held = grip(editor).current;
  const draft = openDraft(editor);
  grip(editor).current = undefined;
  if (!held || !draft) return;
  typingCue(editor).value++;
  if (held.opened || held.moved) return;
  if (!draft.placed) {
    draft.placed = true;
    return reshapeStroke(editor, [held.pressedAt]);
  }
  const frame = extentOf(liveResult(editor)?.handles?.arms?.flat() ?? []);
  if (holds(grownBy(frame, 1), held.pressedAt)) return;
  if (draft.text.peek() !== '' && !draft.edited && textRefusal(editor)) return;
  batch(() => {
    endStroke(editor);
    beginAt(editor, held.pressedAt, held.secondary);
  });
}

export function abandonTextPress(editor: Editor): void {
  const held = grip(editor).current;
  grip(editor).current = undefined;
  if (held?.opened) cancelStroke(editor);
  else if (held) reshapeStroke(editor, [held.anchor]);
}
