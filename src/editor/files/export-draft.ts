import { signal } from '@preact/signals-core';
import { imageKeyOf, type Picture } from '../../document/picture.js';
import { extensionOf, type ExportFormat } from '../../formats/export-formats.js';
import { safeStem } from '../../formats/file-name.js';
import type { Head, Journal, JournalEntry } from '../../history/journal.js';
import { wholeHistory, withoutHistory } from '../../history/whole-history.js';
import type { OptionValues } from '../../raster/option.js';
import { messageOf } from '../core/notices.js';
import type { FileHost } from './file-host.js';
import type { FinishedJob } from './job-runner.js';

/** Writing that takes longer than this shows its progress. */
const PATIENCE_MS = 200;

const MEDIA_TYPES: Readonly<Record<string, string>> = {
  png: 'image/png',
  apng: 'image/apng',
  ico: 'image/vnd.microsoft.icon',
  bmp: 'image/bmp',
  gif: 'image/gif',
  zip: 'application/zip',
};

function sizeText(bytes: number): string {
  if (bytes < 1000) return `${bytes} bytes`;
  return bytes < 999_950 ? `${(bytes / 1e3).toFixed(1)} kB` : `${(bytes / 1e6).toFixed(1)} MB`;
}

/** The picture with only the pixels that the format needs, since all of it is copied to the worker. */
function neededPart({ picture, focus }: Head, { holds, keepsLayers }: ExportFormat): Picture {
  if (holds === 'project' || keepsLayers) return picture;
  const frameIds = { palette: [], frame: [focus.frameId], frames: picture.frames.map(({ id }) => id) }[holds];
  const visible = picture.layers.filter((layer) => layer.visible);
  const keys = new Set(
    frameIds.flatMap((frameId) => visible.map(({ id }) => imageKeyOf(picture, { layerId: id, frameId }))),
  );
  return { ...picture, surfaces: new Map([...picture.surfaces].filter(([key]) => keys.has(key))) };
}

const aborted = (signal: AbortSignal): Promise<never> =>
  new Promise((_, reject) => signal.addEventListener('abort', () => reject(signal.reason)));

/** One file being written for the export dialog. The same bytes are previewed, measured and downloaded. */
export class ExportDraft {
  /** From 0 to 1, while the work is under way and has been for a while. */
  readonly done = signal<number | undefined>(undefined);
  readonly written = signal<FinishedJob<'export'> | undefined>(undefined);
  readonly problem = signal('');
  /** Resolves however the work ends. */
  readonly settled: Promise<void>;
  private readonly stop = new AbortController();

  constructor(
    private readonly host: FileHost,
    readonly head: Head,
    journal: Journal,
    readonly format: ExportFormat,
    readonly options: OptionValues,
  ) {
    this.settled = this.write(journal);
  }

  get fileName(): string {
    return `${safeStem(this.head.name)}.${extensionOf(this.format, this.options)}`;
  }

  /** Such as `64 × 64 pixels · 1.2 kB`, once the file is written. */
  get measures(): string | undefined {
    const result = this.written.value?.result;
    if (!result) return undefined;
    const extent = result.size
      ? `${result.size.width} × ${result.size.height} pixels`
      : `${this.head.picture.palette.length} colours`;
    return `${extent} · ${sizeText(result.bytes.length)}`;
  }

  /** Throws unless the file is written. */
  download(): void {
    const result = this.written.value?.result;
    if (!result) throw new Error('Nothing was downloaded.');
    const mediaType = MEDIA_TYPES[extensionOf(this.format, this.options)] ?? 'application/octet-stream';
    this.host.download(this.fileName, result.bytes, mediaType);
  }

  cancel(): void {
    this.stop.abort();
  }

  /** Only the undo history comes from storage. If that is stuck, cancelling still ends the wait. */
  private async entry(journal: Journal): Promise<JournalEntry> {
    const { head } = this;
    if (!this.options.history) return withoutHistory({ ...head, picture: neededPart(head, this.format) });
    return Promise.race([wholeHistory(journal, head), aborted(this.stop.signal)]).catch((cause: unknown) => {
      throw new Error(
        `The undo history could not be read, but the project can be exported without it. ${messageOf(cause)}`,
        { cause },
      );
    });
  }

  private async write(journal: Journal): Promise<void> {
    const { format, options, done } = this;
    const { signal } = this.stop;
    const timer = setTimeout(() => (done.value = 0), PATIENCE_MS);
    const report = (share: number): void => {
      if (done.value !== undefined) done.value = share;
    };
    try {
      const entry = await this.entry(journal);
      this.written.value = await this.host.runJob('export', { entry, format, options }, { signal, report });
    } catch (error) {
      if (!signal.aborted) this.problem.value = messageOf(error);
    } finally {
      clearTimeout(timer);
      done.value = undefined;
    }
  }
}
