import { checkFileSize } from '../../src/document/limits.js';
import type { Picture } from '../../src/document/picture.js';
import type { Contents } from '../../src/formats/contents.js';
import { detect } from '../../src/formats/detect.js';
import type { ExportFormat } from '../../src/formats/export-formats.js';
import { asImage, asPalette, asPicture, openingPalette } from '../../src/formats/interpret.js';
import { checkJpeg, checkWebp } from '../../src/formats/photo-header.js';
import { readContents } from '../../src/formats/read-file.js';
import type { FileReport } from '../../src/formats/report.js';
import { writeFile } from '../../src/formats/write-file.js';
import type { JournalEntry } from '../../src/history/journal.js';
import type { Color } from '../../src/pixels/color.js';
import type { FrameBuffer, ImageDataLike } from '../../src/pixels/frame-buffer.js';
import type { Size } from '../../src/pixels/rect.js';
import type { OptionValues } from '../../src/raster/option.js';
import { decodeInBrowser } from './browser-decode.js';
import { shrunk, type PreviewFrame } from './preview-image.js';

// What the file worker can do. Arguments and results are plain data.

const MOST_PREVIEWS = 128;

async function contentsOf(file: Blob, report: FileReport): Promise<Contents> {
  checkFileSize(file.size);
  const bytes = new Uint8Array(await file.arrayBuffer());
  const format = detect(bytes);
  if (format === 'JPEG') checkJpeg(bytes);
  else if (format === 'WebP') checkWebp(bytes, report);
  else return readContents(bytes, report);
  return { image: await decodeInBrowser(new Blob([bytes]), format) };
}

export interface ExportRequest {
  readonly entry: JournalEntry;
  readonly format: ExportFormat;
  readonly options: OptionValues;
}

export interface Exported {
  readonly bytes: Uint8Array;
  readonly size?: Size;
  readonly previews: readonly PreviewFrame[];
}

export const fileJobs = {
  async open(
    file: Blob,
    report: FileReport,
  ): Promise<{ picture: Picture; name?: string } | { colors: readonly Color[] }> {
    const contents = await contentsOf(file, report);
    if ('colors' in contents) return { colors: asPalette(contents, report) };
    return { picture: asPicture(contents, report), name: 'name' in contents ? contents.name : undefined };
  },

  /** The first frame, flattened, and the palette that it would open with. */
  async image(file: Blob, report: FileReport): Promise<{ image: ImageDataLike; palette: readonly Color[] }> {
    const contents = await contentsOf(file, report);
    const { width, height, data } = asImage(contents);
    return { image: { width, height, data }, palette: openingPalette(contents, report) };
  },

  palette: async (file: Blob, report: FileReport): Promise<readonly Color[]> =>
    asPalette(await contentsOf(file, report), report),

  async export({ entry, format, options }: ExportRequest, report: FileReport): Promise<Exported> {
    const previews: PreviewFrame[] = [];
    const preview = (image: FrameBuffer, ms?: number): void => {
      if (previews.length < MOST_PREVIEWS) previews.push({ image: shrunk(image), ms });
    };
    return { ...writeFile(entry, format, options, { ...report, preview }), previews };
  },
};
