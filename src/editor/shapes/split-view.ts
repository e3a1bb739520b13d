import { signal } from '@preact/signals-core';
import type { Picture } from '../../document/picture.js';
import { Splitter } from '../../paint/shapes/split.js';
import { clamp } from '../../pixels/rect.js';
import { headOf } from '../core/actions.js';
import { ScreenWork } from '../core/screen-work.js';
import { field, type Editor } from '../core/editor.js';
import { lacksShapes } from './shape-layers.js';

interface Split {
  readonly documentId: string;
  /** Where the divider is, from 0 at the picture's left edge to 1. */
  readonly share: number;
  readonly splitter: Splitter;
}

const state = field(() => signal<Split | undefined>(undefined));

function splitOf(editor: Editor): Split | undefined {
  const split = state(editor).value;
  return split?.documentId === editor.document.value.id ? split : undefined;
}

/** The first column that is shown smooth, while Split view is on. */
export function dividerOf(editor: Editor): number | undefined {
  const split = splitOf(editor);
  return split && Math.round(split.share * headOf(editor).picture.width);
}

export function moveDivider(editor: Editor, x: number): void {
  const [split, { width }] = [splitOf(editor), headOf(editor).picture];
  if (split && Math.round(x) !== dividerOf(editor))
    state(editor).value = { ...split, share: clamp(Math.round(x), 0, width) / width };
}

/** It is for the open picture alone. */
export function showSplitView(editor: Editor, shown: boolean): void {
  state(editor).value = shown
    ? { documentId: editor.document.value.id, share: 0.5, splitter: new Splitter() }
    : undefined;
  if (shown) lacksShapes(editor, 'Split view shows shapes hard on one side and smooth on the other');
}

interface Attempt {
  readonly inputs: readonly unknown[];
  readonly work: ScreenWork<Picture>;
}

const latest = field((): { attempt?: Attempt } => ({}));

/** One frame of `picture` as Split view shows it. It is the picture itself while that is off, or being worked out. */
export function splitPicture(editor: Editor, picture: Picture, frameId: number): Picture {
  const [split, x, held] = [splitOf(editor), dividerOf(editor), latest(editor)];
  const inputs = [split, picture, frameId];
  if (!held.attempt?.inputs.every((input, index) => input === inputs[index])) {
    held.attempt?.work.stop();
    held.attempt = split && {
      inputs,
      work: new ScreenWork(split.splitter.split(picture, x ?? 0, frameId), picture),
    };
  }
  return held.attempt?.work.result.value ?? picture;
}
