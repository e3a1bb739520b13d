#!/usr/bin/env node
import { fileURLToPath } from 'node:url';
import { PORT } from './port.js';
import { serve } from './serve.js';

try {
  await serve(fileURLToPath(new URL('../../app', import.meta.url)), PORT);
  console.log(`Jaggies is at http://localhost:${PORT}/`);
} catch (error) {
  console.error(`jaggies: ${error instanceof Error ? error.message : String(error)}`);
  process.exitCode = 1;
}
