import type { FileHost } from '../../src/editor/files/file-host.js';
import { jobRunner, type JobWorker } from '../../src/editor/files/job-runner.js';
import { download } from '../base/download.js';

function startWorker(): JobWorker {
  const worker = new Worker(new URL('./file-worker.ts', import.meta.url), { type: 'module' });
  return {
    post: (request) => worker.postMessage(request),
    listen(replied, broken) {
      worker.onmessage = ({ data }) => replied?.(data);
      worker.onerror = worker.onmessageerror = () => broken?.();
    },
    stop: () => worker.terminate(),
  };
}

export const browserHost: FileHost = {
  runJob: jobRunner(startWorker),
  download,
  askAboutSvg: async (editor, question) =>
    (await import('./svg-dialog.js')).showSvgDialog(editor, browserHost, question),
};
