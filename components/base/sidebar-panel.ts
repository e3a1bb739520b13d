import type { Editor } from '../../src/editor/core/editor.js';

/** What a feature adds to the sidebar. */
export interface SidebarPanel {
  readonly heading: string;
  /** The `upper` panels scroll together, so that the `lower` ones stay in view. */
  readonly place: 'upper' | 'lower';
  content(editor: Editor): unknown;
  /** Buttons beside the heading. */
  actions?(editor: Editor): unknown;
  /** Without it, always. */
  shown?(editor: Editor): boolean;
}
