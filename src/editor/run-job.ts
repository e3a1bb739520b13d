import type { Job } from '../document/job.js';
import type { Editor } from './editor.js';
import { inSlices } from './progress.js';

/** Runs a job, with progress if it takes long. Call it from the editor's queue. */
export async function runJob<Result>(editor: Editor, label: string, job: Job<Result>): Promise<Result> {
  await inSlices(editor, label, job.steps, (step) => step());
  return job.result();
}
