import type { Editor } from '../../src/editor/core/editor.js';
import { withProgress, type LongTask } from '../../src/editor/long-task.js';
import type { Jobs } from './project-worker.js';

export interface ProjectTask extends LongTask {
  /** One job at a time, off the main thread. */
  run<Job extends keyof Jobs>(job: Job, input: Parameters<Jobs[Job]>[0]): Promise<ReturnType<Jobs[Job]>>;
}

/** Lends `work` a worker that reads and writes project files, with progress and cancel. */
export function withProjectWorker<T>(
  editor: Editor,
  label: string,
  work: (task: ProjectTask) => Promise<T>,
): Promise<T> {
  return withProgress(editor, label, async (task) => {
    const worker = new Worker(new URL('./project-worker.ts', import.meta.url), { type: 'module' });
    const broken = new Promise<never>((_, reject) => {
      worker.onerror = worker.onmessageerror = () => reject(new Error('The browser stopped the work'));
      task.signal.onabort = () => reject(task.signal.reason);
    });
    broken.catch(() => undefined);
    const run: ProjectTask['run'] = (job, input) =>
      new Promise((resolve, reject) => {
        broken.catch(reject);
        worker.onmessage = ({ data }) =>
          data.problem ? reject(new Error(data.problem)) : resolve(data.output);
        worker.postMessage({ job, input });
      });
    try {
      return await work({ ...task, run });
    } finally {
      worker.terminate();
    }
  });
}
