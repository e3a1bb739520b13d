import { signal } from '@preact/signals-core';
import { celKey, type Picture } from '../../src/document/picture.js';
import { messageOf } from '../../src/editor/core/notices.js';
import type { ExportFormat } from '../../src/formats/export-formats.js';
import type { Head, Journal, JournalEntry } from '../../src/history/journal.js';
import { wholeHistory, withoutHistory } from '../../src/history/whole-history.js';
import type { OptionValues } from '../../src/raster/option.js';
import { PATIENCE_MS, runFileJob, type Outcome } from './run-file-job.js';

/** The picture with only the pixels that the format needs, since all of it is copied to the worker. */
function neededPart({ picture, focus }: Head, { holds }: ExportFormat): Picture {
  if (holds === 'project') return picture;
  const frameIds = { palette: [], frame: [focus.frameId], frames: picture.frames.map(({ id }) => id) }[holds];
  const visible = picture.layers.filter((layer) => layer.visible);
  const keys = new Set(
    frameIds.flatMap((frameId) => visible.map(({ id }) => celKey({ layerId: id, frameId }))),
  );
  return { ...picture, surfaces: new Map([...picture.surfaces].filter(([key]) => keys.has(key))) };
}

const aborted = (signal: AbortSignal): Promise<never> =>
  new Promise((_, reject) => signal.addEventListener('abort', () => reject(signal.reason)));

/** One file being written for the export dialog. The same bytes are previewed, measured and downloaded. */
export class ExportDraft {
  /** From 0 to 1, while the work is under way and has been for a while. */
  readonly done = signal<number | undefined>(undefined);
  readonly outcome = signal<Outcome<'export'> | undefined>(undefined);
  readonly problem = signal('');
  /** Resolves however the work ends. */
  readonly settled: Promise<void>;
  private readonly stop = new AbortController();

  constructor(
    readonly head: Head,
    journal: Journal,
    readonly format: ExportFormat,
    readonly options: OptionValues,
  ) {
    this.settled = this.write(journal);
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
    const onProgress = (share: number): void => {
      if (done.value !== undefined) done.value = share;
    };
    try {
      const entry = await this.entry(journal);
      this.outcome.value = await runFileJob('export', { entry, format, options }, { signal, onProgress });
    } catch (error) {
      if (!signal.aborted) this.problem.value = messageOf(error);
    } finally {
      clearTimeout(timer);
      done.value = undefined;
    }
  }
}
