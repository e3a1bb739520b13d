import type { SvgRequest } from '../../formats/svg/read.js';
import type { Size } from '../../pixels/rect.js';
import type { Editor } from '../core/editor.js';
import type { RunJob } from './job-runner.js';

/** How SVG files are to be drawn, which only the user can say. */
export interface SvgQuestion {
  readonly files: readonly File[];
  /** The size that the first of them gives itself. */
  readonly size: Size;
  /** Opens the first at that size, and the others at its width. Run it through the editor's queue. */
  answer(request: Required<SvgRequest>): Promise<void>;
}

/** What the rules about files need from a page. */
export interface FileHost {
  readonly runJob: RunJob;
  /** Puts the question, and does not wait for the answer. Without it an SVG opens at its own size. */
  askAboutSvg?(editor: Editor, question: SvgQuestion): Promise<void>;
  /** Hears that `file` was opened as a picture, with what could not be kept. */
  onOpened?(file: File, losses: readonly string[]): Promise<void>;
  download(name: string, bytes: Uint8Array, mediaType: string): void;
}
