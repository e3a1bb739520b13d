import type { FileJobs } from './file-jobs.js';
import type { JobReply, JobRequest } from './job-server.js';
import { putTogether, takeApart, type Parcel } from './picture-parcels.js';

export interface FinishedJob<Name extends keyof FileJobs> {
  readonly result: Awaited<ReturnType<FileJobs[Name]>>;
  /** A sentence for each thing that could not be kept. */
  readonly losses: readonly string[];
}

interface JobWatcher {
  /** Aborting it stops the worker at once, and the job rejects with the signal's reason. */
  readonly signal?: AbortSignal;
  /** From 0 to 1. */
  report?(done: number): void;
}

/** Reads or writes a file off the main thread. */
export type RunJob = <Name extends keyof FileJobs>(
  name: Name,
  input: Parameters<FileJobs[Name]>[0],
  watcher?: JobWatcher,
) => Promise<FinishedJob<Name>>;

/** A worker that runs a `jobServer`. */
export interface JobWorker {
  post(request: JobRequest): void;
  /** Replaces the listeners. `broken` is for a worker that did not load, or died. */
  listen(replied?: (reply: JobReply) => void, broken?: () => void): void;
  stop(): void;
}

const BROKEN = 'The part of Jaggies that reads and writes files could not be loaded, or ran out of memory';

async function send(
  worker: JobWorker,
  name: keyof FileJobs,
  input: object,
  signal?: AbortSignal,
): Promise<void> {
  const { parcels, rest } = takeApart(input);
  for (const parcel of parcels) {
    worker.post(parcel);
    if (parcels.length > 1) await new Promise((resume) => setTimeout(resume));
    if (signal?.aborted) return;
  }
  worker.post({ name, input: rest });
}

/** The page's end. Each job under way has a worker to itself, and one that has finished waits for the next job. */
export function jobRunner(startWorker: () => JobWorker): RunJob {
  let idle: JobWorker | undefined;
  return (name, input, { signal, report } = {}) =>
    new Promise((resolve, reject) => {
      signal?.throwIfAborted();
      const worker = idle ?? startWorker();
      idle = undefined;
      const release = (isSound: boolean): void => {
        signal?.removeEventListener('abort', abort);
        worker.listen();
        if (isSound && !idle) idle = worker;
        else worker.stop();
      };
      const fail = (reason: unknown): void => {
        release(false);
        reject(reason);
      };
      const abort = (): void => fail(signal?.reason);
      const received: Parcel[] = [];
      const replied = (reply: JobReply): void => {
        if ('tiles' in reply) return void received.push(reply);
        if ('done' in reply) return report?.(reply.done);
        release(true);
        if ('problem' in reply) return reject(new Error(reply.problem));
        const result = putTogether(received, reply.result) as FinishedJob<typeof name>['result'];
        resolve({ result, losses: reply.losses });
      };
      signal?.addEventListener('abort', abort);
      worker.listen(replied, () => fail(new Error(BROKEN)));
      send(worker, name, input, signal).catch(fail);
    });
}
