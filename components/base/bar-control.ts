import type { Editor } from '../../src/editor/core/editor.js';

/** What a feature adds to the options bar. */
export interface BarControl {
  /** After the tool's `options`; among the `actions`, which take the place of the tool's hint; or before the `modes`. */
  readonly place: 'options' | 'actions' | 'modes';
  shown(editor: Editor): boolean;
  content(editor: Editor): unknown;
}
