import { fileJobs } from '../../src/editor/files/file-jobs.js';
import { jobRunner } from '../../src/editor/files/job-runner.js';
import { jobServer } from '../../src/editor/files/job-server.js';

const noPhotos = () => Promise.reject(new Error('Only a browser decodes photos'));

/** A file host whose workers run in this thread, on copies of each message. `jobs` replace the real ones. */
export function memoryHost(jobs = {}) {
  const downloads = [];
  const workers = [];
  function startWorker() {
    const worker = {
      stopped: false,
      post: (request) => serve(structuredClone(request)),
      listen: (replied, broken) => Object.assign(worker, { replied, broken }),
      stop: () => (worker.stopped = true),
    };
    const serve = jobServer({ ...fileJobs(noPhotos), ...jobs }, (reply, transfer) =>
      worker.replied?.(structuredClone(reply, { transfer })),
    );
    workers.push(worker);
    return worker;
  }
  const download = (name, bytes, type) => downloads.push(new File([bytes], name, { type }));
  return { runJob: jobRunner(startWorker), download, downloads, workers };
}

/** A job that never ends. */
export const endlessJob = () => new Promise(() => {});
