import { signal } from '@preact/signals-core';
import { itemOf } from '../../document/layers/layer-tree.js';
import { imageKeyOf, type Picture } from '../../document/picture.js';
import { tilesetKey } from '../../document/tiles/tileset.js';
import { extensionOf, type ExportFormat } from '../../formats/export-formats.js';
import { safeStem } from '../../formats/file-name.js';
import { chosenPart, type ChosenPart } from '../../formats/writing/chosen-part.js';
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
  svg: 'image/svg+xml',
  zip: 'application/zip',
  jaggies: 'application/zip',
};

export const mediaTypeOf = (fileName: string): string =>
  MEDIA_TYPES[fileName.replace(/.*\./, '').toLowerCase()] ?? 'application/octet-stream';

function sizeText(bytes: number): string {
  if (bytes < 1000) return `${bytes} bytes`;
  return bytes < 999_950 ? `${(bytes / 1e3).toFixed(1)} kB` : `${(bytes / 1e6).toFixed(1)} MB`;
}

/** The picture with only the pixels that the format needs, since all of it is copied to the worker. */
function neededPart({ picture, focus }: Head, { holds, keepsLayers, keepsTiles }: ExportFormat): Picture {
  if (holds === 'project' || keepsLayers) return picture;
  const frameIds = { palette: [], frame: [focus.frameId], frames: picture.frames.map(({ id }) => id) }[holds];
  const visible = picture.layers.filter((layer) => layer.visible);
  const keys = new Set(
    frameIds.flatMap((frameId) => visible.map(({ id }) => imageKeyOf(picture, { layerId: id, frameId }))),
  );
  if (keepsTiles) for (const { id } of picture.tilesets ?? []) keys.add(tilesetKey(id));
  return { ...picture, surfaces: new Map([...picture.surfaces].filter(([key]) => keys.has(key))) };
}

const aborted = (signal: AbortSignal): Promise<never> =>
  new Promise((_, reject) => signal.addEventListener('abort', () => reject(signal.reason)));

/** All that the export dialog asks. */
export interface ExportChoice {
  readonly format: ExportFormat;
  readonly options: OptionValues;
  readonly part?: ChosenPart;
}

/** An export of one tag or layer is named after it too, so that it does not replace that of another. */
function exportName({ name, picture }: Head, { tagId, itemId }: ChosenPart = {}): string {
  const parts = [itemOf(picture, itemId ?? -1), picture.tags?.find(({ id }) => id === tagId)];
  return [name, ...parts.flatMap((part) => part?.name ?? [])].join('-');
}

/** What the worker is to write. Only the undo history comes from storage; if that is stuck, `signal` still ends the wait. */
export async function entryToExport(
  head: Head,
  journal: Journal,
  { format, options, part = {} }: ExportChoice,
  signal: AbortSignal,
): Promise<JournalEntry> {
  if (!options.history) {
    const chosen = chosenPart(head, part, format);
    return withoutHistory({ ...chosen, name: exportName(head, part), picture: neededPart(chosen, format) });
  }
  return Promise.race([wholeHistory(journal, head), aborted(signal)]).catch((cause: unknown) => {
    signal.throwIfAborted();
    throw new Error(
      `The undo history could not be read, but the project can be exported without it. ${messageOf(cause)}`,
      { cause },
    );
  });
}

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
    readonly choice: ExportChoice,
  ) {
    this.settled = this.write(journal);
  }

  get fileName(): string {
    const { format, options, part } = this.choice;
    return `${safeStem(exportName(this.head, part))}.${extensionOf(format, options)}`;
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

  cancel(): void {
    this.stop.abort();
  }

  private async write(journal: Journal): Promise<void> {
    const { choice, done } = this;
    const { format, options } = choice;
    const { signal } = this.stop;
    const timer = setTimeout(() => (done.value = 0), PATIENCE_MS);
    const report = (share: number): void => {
      if (done.value !== undefined) done.value = share;
    };
    try {
      const entry = await entryToExport(this.head, journal, choice, signal);
      this.written.value = await this.host.runJob('export', { entry, format, options }, { signal, report });
    } catch (error) {
      if (!signal.aborted) this.problem.value = messageOf(error);
    } finally {
      clearTimeout(timer);
      done.value = undefined;
    }
  }
}
