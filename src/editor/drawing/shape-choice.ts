import { signal } from '@preact/signals-core';
import type { ShapeChoice } from '../../tools/shapes/choice.js';
import { field, type Editor } from '../core/editor.js';

const held = field(() =>
  signal<{ readonly documentId: string; readonly choice: ShapeChoice } | undefined>(undefined),
);

/** Which shapes of the open picture are selected. That is no undo step, and is not stored. */
export function shapeChoice(editor: Editor): ShapeChoice | undefined {
  const state = held(editor).value;
  return state?.documentId === editor.document.value.id ? state.choice : undefined;
}

/** Their layer becomes the current one. Select several stays on until nothing is selected. */
export function chooseShapes(editor: Editor, choice: ShapeChoice | undefined): void {
  const document = editor.document.value;
  const several = !!choice?.ids.length && (choice.several ?? shapeChoice(editor)?.several);
  held(editor).value = choice && { documentId: document.id, choice: { ...choice, several } };
  if (choice?.ids.length) document.focusOn({ layerId: choice.layerId });
}
