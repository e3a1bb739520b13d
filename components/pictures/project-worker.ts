import { messageOf } from '../../src/editor/core/notices.js';
import { writeBackup } from '../../src/formats/project/backup.js';
import { readProject } from '../../src/formats/project/read.js';
import { writeProject } from '../../src/formats/project/write.js';

const jobs = { readProject, writeProject, writeBackup };
export type Jobs = typeof jobs;

self.onmessage = ({ data: { job, input } }: MessageEvent<{ job: keyof Jobs; input: never }>) => {
  try {
    const output = jobs[job](input);
    self.postMessage({ output }, { transfer: output instanceof Uint8Array ? [output.buffer] : [] });
  } catch (error) {
    self.postMessage({ problem: messageOf(error) });
  }
};
