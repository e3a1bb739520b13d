import { checkFileSize } from '../../document/checks/limits.js';
import type { Picture } from '../../document/picture.js';
import type { Contents } from '../../formats/contents.js';
import { detect } from '../../formats/detect.js';
import type { ExportFormat } from '../../formats/export-formats.js';
import { writeBackup, type PackedPicture } from '../../formats/project/backup.js';
import type { ChangedKeys } from '../../formats/project/changed-keys.js';
import { readProject } from '../../formats/project/read.js';
import { writeProject } from '../../formats/project/write.js';
import { readContents } from '../../formats/read-file.js';
import { asImage, asPalette, asPicture, openingPalette } from '../../formats/reading/interpret.js';
import { checkJpeg, checkWebp } from '../../formats/reading/photo-header.js';
import type { FileReport } from '../../formats/report.js';
import { readSvg, svgSize, type SvgRequest } from '../../formats/svg/read.js';
import { writeFile } from '../../formats/write-file.js';
import type { JournalEntry } from '../../history/journal.js';
import type { Color } from '../../pixels/color.js';
import type { FrameBuffer, ImageDataLike } from '../../pixels/frame-buffer.js';
import type { Size } from '../../pixels/rect.js';
import type { OptionValues } from '../../raster/option.js';
import { shrunk, type PreviewFrame } from './preview-image.js';

const MOST_PREVIEWS = 128;

/** Decodes a JPEG or a WebP, for which we have no reader of our own. */
export type DecodePhoto = (file: Blob, format: string) => Promise<FrameBuffer>;

async function bytesOf(file: Blob): Promise<Uint8Array<ArrayBuffer>> {
  checkFileSize(file.size);
  return new Uint8Array(await file.arrayBuffer());
}

async function contentsOf(file: Blob, report: FileReport, decodePhoto: DecodePhoto): Promise<Contents> {
  const bytes = await bytesOf(file);
  const format = detect(bytes);
  if (format === 'JPEG') checkJpeg(bytes);
  else if (format === 'WebP') checkWebp(bytes, report);
  else return readContents(bytes, report);
  return { image: await decodePhoto(new Blob([bytes]), format) };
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

type Job<Input, Result> = (input: Input, report: FileReport) => Result | Promise<Result>;

/** What the worker can do. Inputs and results are plain data. */
export interface FileJobs {
  open: Job<Blob, { picture: Picture; name?: string } | { colors: readonly Color[] }>;
  /** The first frame, flattened, and the palette that it would open with. */
  image: Job<Blob, { image: ImageDataLike; palette: readonly Color[] }>;
  palette: Job<Blob, readonly Color[]>;
  svgSize: Job<Blob, Size>;
  svgPreview: Job<SvgRequest & { file: Blob }, { image: ImageDataLike }>;
  openSvg: Job<SvgRequest & { file: Blob }, { picture: Picture; name?: string }>;
  export: Job<ExportRequest, Exported>;
  readProject: Job<Uint8Array, { entry: JournalEntry }>;
  writeProject: Job<{ entry: JournalEntry }, { bytes: Uint8Array }>;
  writeBackup: Job<{ pictures: readonly PackedPicture[]; keys: ChangedKeys }, { bytes: Uint8Array }>;
}

export const fileJobs = (decodePhoto: DecodePhoto): FileJobs => ({
  async open(file, report) {
    const contents = await contentsOf(file, report, decodePhoto);
    if ('colors' in contents) return { colors: asPalette(contents, report) };
    return { picture: asPicture(contents, report), name: 'name' in contents ? contents.name : undefined };
  },

  async image(file, report) {
    const contents = await contentsOf(file, report, decodePhoto);
    const { width, height, data } = asImage(contents);
    return { image: { width, height, data }, palette: openingPalette(contents, report) };
  },

  palette: async (file, report) => asPalette(await contentsOf(file, report, decodePhoto), report),

  svgSize: async (file, report) => svgSize(await bytesOf(file), report),

  async svgPreview({ file, ...request }, report) {
    const { width, height, data } = asImage(readSvg(await bytesOf(file), report, request));
    return { image: { width, height, data } };
  },

  openSvg: async ({ file, ...request }, report) => ({
    picture: asPicture(readSvg(await bytesOf(file), report, request), report),
  }),

  export({ entry, format, options }, report) {
    const previews: PreviewFrame[] = [];
    const preview = (image: FrameBuffer, ms?: number): void => {
      if (previews.length < MOST_PREVIEWS) previews.push({ image: shrunk(image), ms });
    };
    return { ...writeFile(entry, format, options, { ...report, preview }), previews };
  },

  readProject: (bytes) => ({ entry: readProject(bytes) }),
  writeProject: ({ entry }) => ({ bytes: writeProject(entry) }),
  writeBackup: ({ pictures, keys }) => ({ bytes: writeBackup(pictures, keys) }),
});
