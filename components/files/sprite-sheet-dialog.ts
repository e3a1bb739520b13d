import { css, html, svg, type CSSResultGroup, type TemplateResult } from 'lit';
import { customElement, state } from 'lit/decorators.js';
import { LONGEST_MS } from '../../src/document/frames/frames.js';
import { LIMITS } from '../../src/document/checks/limits.js';
import type { Editor } from '../../src/editor/core/editor.js';
import { messageOf } from '../../src/editor/core/notices.js';
import { runWork } from '../../src/editor/core/progress.js';
import { shrunk } from '../../src/editor/files/preview-image.js';
import { readWithProgress } from '../../src/editor/files/read-with-progress.js';
import { animationOf } from '../../src/formats/animation.js';
import { withoutExtension } from '../../src/formats/file-name.js';
import { cellsOf, cutCell, isEmptyCell, likelyFrameSize } from '../../src/formats/sheet/cut.js';
import { firstEntry } from '../../src/history/journal.js';
import type { Color } from '../../src/pixels/color.js';
import { FrameBuffer, type ImageDataLike } from '../../src/pixels/frame-buffer.js';
import type { Rect } from '../../src/pixels/rect.js';
import type { Surface } from '../../src/pixels/surface.js';
import type { Work } from '../../src/pixels/work.js';
import { repairOptions, type OptionSpec, type OptionValues } from '../../src/raster/option.js';
import '../base/bitmap.js';
import { DialogElement, type DialogParts } from '../base/dialogs/dialog-element.js';
import { optionField } from '../base/option-field.js';
import { browserHost } from './browser-host.js';
import { previewLayout, PREVIEW_SIDE } from './preview-layout.js';

interface SpriteSheet {
  readonly name: string;
  readonly image: FrameBuffer;
  readonly preview: ImageDataLike;
  readonly palette: readonly Color[];
  readonly losses: readonly string[];
}

function fieldsFor(image: FrameBuffer): OptionSpec[] {
  const { width, height } = likelyFrameSize(image);
  const whole = { type: 'number', integer: true, initial: 0, min: 0, max: LIMITS.side } as const;
  return [
    { ...whole, id: 'width', label: 'Frame width', initial: width, min: 1 },
    { ...whole, id: 'height', label: 'Frame height', initial: height, min: 1 },
    { ...whole, id: 'x', label: 'Left margin' },
    { ...whole, id: 'y', label: 'Top margin' },
    { ...whole, id: 'spacing', label: 'Spacing' },
    { ...whole, id: 'ms', label: 'Duration, ms', initial: 100, min: 1, max: LONGEST_MS },
    { id: 'skipEmpty', label: 'Leave out empty frames', type: 'flag', initial: true },
  ];
}

@customElement('jaggies-sprite-sheet-dialog')
class SpriteSheetDialog extends DialogElement {
  static override styles: CSSResultGroup = [
    DialogElement.styles,
    previewLayout,
    css`
      .gridded {
        position: relative;
      }
      .gridded svg {
        position: absolute;
        inset: 0;
        width: 100%;
        height: 100%;
        overflow: visible;
      }
      .gridded path {
        fill: none;
        stroke: #fff;
        stroke-width: 3;
        vector-effect: non-scaling-stroke;
      }
      .gridded path + path {
        stroke: #000;
        stroke-width: 1;
      }
    `,
  ];

  sheet!: SpriteSheet;
  @state() private given: OptionValues = {};

  private get values(): OptionValues {
    return repairOptions(fieldsFor(this.sheet.image), this.given);
  }

  /** Throws if the grid gives no frames, or too many. */
  private cells(): Rect[] {
    const { image } = this.sheet;
    const { values } = this;
    const [x, y, width, height, spacing] = ['x', 'y', 'width', 'height', 'spacing'].map((id) =>
      Number(values[id]),
    );
    const cells = cellsOf(image, { x, y, width, height, spacing }).filter(
      (cell) => !values.skipEmpty || !isEmptyCell(image, cell),
    );
    if (cells.length === 0) throw new RangeError('Every frame is empty');
    return cells;
  }

  private async slice(): Promise<void> {
    const { name, image, palette } = this.sheet;
    const ms = Number(this.values.ms);
    const cells = this.cells();
    const cels: { cel: Surface; ms: number }[] = [];
    function* cut(): Work<void> {
      for (const cell of cells) yield cels.push({ cel: cutCell(image, cell), ms }) / cells.length;
    }
    await runWork(this.editor, 'Slicing', cut());
    await this.editor.shelf.add(
      firstEntry(withoutExtension(name), animationOf(cels, palette), `Slice ${name}`),
    );
  }

  private gridded(cells: readonly Rect[]): TemplateResult {
    const { image, preview } = this.sheet;
    const outline = cells
      .map(({ x, y, width, height }) => `M${x} ${y}h${width}v${height}h${-width}z`)
      .join('');
    return html`<div class="gridded">
      <jaggies-bitmap .image=${preview} .fit=${PREVIEW_SIDE}></jaggies-bitmap>
      <svg viewBox="0 0 ${image.width} ${image.height}" preserveAspectRatio="none" aria-hidden="true">
        ${svg`<path d=${outline} /><path d=${outline} />`}
      </svg>
    </div>`;
  }

  protected override parts(): DialogParts {
    const { values, sheet } = this;
    let cells: Rect[] = [];
    let summary: string;
    try {
      cells = this.cells();
      summary = `${cells.length} ${cells.length === 1 ? 'frame' : 'frames'} of ${values.width} × ${values.height}, from a sheet of ${sheet.image.width} × ${sheet.image.height}`;
    } catch (error) {
      summary = messageOf(error);
    }
    const fields = fieldsFor(sheet.image).map((spec) =>
      optionField(spec, values[spec.id], (value) => (this.given = { ...this.given, [spec.id]: value })),
    );
    const body = html`<div class="beside">
        <div class="fields">${fields}</div>
        <div class="preview">${this.gridded(cells)}</div>
      </div>
      <p role="status" class=${cells.length > 0 ? '' : 'error'}>
        ${summary}. <span class="muted">${sheet.losses.join(' ')}</span>
      </p>`;
    return { heading: 'Import sprite sheet', body, action: { label: 'Slice', run: () => this.slice() } };
  }
}

/** Reads a picture, and asks for the grid that slices it into the frames of a new one. */
export async function openSpriteSheet(editor: Editor, file: File): Promise<void> {
  const { result, losses } = await readWithProgress(editor, browserHost, 'image', file);
  const image = FrameBuffer.over(result.image);
  const sheet = { name: file.name, image, preview: shrunk(image), palette: result.palette, losses };
  void Object.assign(new SpriteSheetDialog(), { sheet }).show(editor);
}
