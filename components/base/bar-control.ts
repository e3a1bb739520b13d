import type { Editor } from '../../src/editor/core/editor.js';

/** What a feature adds to the options bar. */
export interface BarControl {
  /** In the `lead` of the tool's `options`, or after them; among the `actions`, which take the place of the tool's hint; or before the `modes`. */
  readonly place: 'lead' | 'options' | 'actions' | 'modes';
  shown(editor: Editor): boolean;
  content(editor: Editor): unknown;
}
