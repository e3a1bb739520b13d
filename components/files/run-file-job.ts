import type { fileJobs } from './file-jobs.js';
import type { Reply, Request } from './file-worker.js';
import { putTogether, takeApart, type Parcel } from './picture-parcels.js';

type Jobs = typeof fileJobs;
type Input<Name extends keyof Jobs> = Parameters<Jobs[Name]>[0];

export interface Outcome<Name extends keyof Jobs> {
  readonly result: Awaited<ReturnType<Jobs[Name]>>;
  /** A sentence for each thing that could not be kept. */
  readonly losses: readonly string[];
}

interface Watch {
  /** Aborting it stops the worker at once, and the job rejects with the signal's reason. */
  readonly signal?: AbortSignal;
  onProgress?(done: number): void;
}

/** Work that takes longer than this shows its progress. */
export const PATIENCE_MS = 200;

/** The last worker to finish waits for the next job. */
let idle: Worker | undefined;

async function send(worker: Worker, name: keyof Jobs, input: object, signal?: AbortSignal): Promise<void> {
  const { parcels, rest } = takeApart(input);
  for (const parcel of parcels) {
    worker.postMessage(parcel satisfies Request);
    if (parcels.length > 1) await new Promise((resume) => setTimeout(resume));
    if (signal?.aborted) return;
  }
  worker.postMessage({ name, input: rest } satisfies Request);
}

/** Reads or writes a file off the main thread. */
export function runFileJob<Name extends keyof Jobs>(
  name: Name,
  input: Input<Name>,
  { signal, onProgress }: Watch = {},
): Promise<Outcome<Name>> {
  return new Promise((resolve, reject) => {
    signal?.throwIfAborted();
    const worker = idle ?? new Worker(new URL('./file-worker.ts', import.meta.url), { type: 'module' });
    idle = undefined;
    const release = (isSound: boolean): void => {
      signal?.removeEventListener('abort', abort);
      worker.onmessage = worker.onerror = worker.onmessageerror = null;
      if (isSound && !idle) idle = worker;
      else worker.terminate();
    };
    const fail = (reason: unknown): void => {
      release(false);
      reject(reason);
    };
    const abort = (): void => fail(signal?.reason);
    signal?.addEventListener('abort', abort);
    worker.onerror = worker.onmessageerror = () =>
      fail(
        new Error(
          'The part of Jaggies that reads and writes files could not be loaded, or ran out of memory',
        ),
      );
    const received: Parcel[] = [];
    worker.onmessage = ({ data }: MessageEvent<Reply>) => {
      if ('tiles' in data) return void received.push(data);
      if ('done' in data) return onProgress?.(data.done);
      release(true);
      if ('problem' in data) reject(new Error(data.problem));
      else resolve({ ...data, result: putTogether(received, data.result) as Outcome<Name>['result'] });
    };
    send(worker, name, input, signal).catch(fail);
  });
}
