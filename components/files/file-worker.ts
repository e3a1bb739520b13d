import { fileJobs } from '../../src/editor/files/file-jobs.js';
import { jobServer, type JobRequest } from '../../src/editor/files/job-server.js';
import { decodeInBrowser } from './browser-decode.js';

const serve = jobServer(fileJobs(decodeInBrowser), (reply, transfer) => postMessage(reply, { transfer }));

addEventListener('message', ({ data }: MessageEvent<JobRequest>) => serve(data));
