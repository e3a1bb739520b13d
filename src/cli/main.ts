#!/usr/bin/env node
import { readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { PORT } from './port.js';
import { serve } from './serve.js';
import type { Subcommand } from './subcommand.js';

const HELP = `Usage: jaggies [COMMAND]

With no command, serves the editor at http://localhost:${PORT}/.

  trace     print an algorithm's steps for a shape
  compare   draw a shape under several algorithms, as a PNG
  solve     work an exercise in clipping, filling or transforming
  convert   convert a picture or a palette

jaggies COMMAND --help says more. jaggies --version prints the version.`;

const subcommands = new Map<string, () => Promise<{ subcommand: Subcommand }>>([
  ['trace', () => import('./trace.js')],
  ['compare', () => import('./compare.js')],
  ['solve', () => import('./solve.js')],
  ['convert', () => import('./convert.js')],
]);

const asksForHelp = (word: string): boolean => word === '--help' || word === '-h';

function version(): string {
  const manifest = readFileSync(new URL('../../../package.json', import.meta.url), 'utf8');
  return (JSON.parse(manifest) as { version: string }).version;
}

async function main([name, ...words]: readonly string[]): Promise<void> {
  if (name === undefined) {
    await serve(fileURLToPath(new URL('../../app', import.meta.url)), PORT);
    return console.log(`Jaggies is at http://localhost:${PORT}/`);
  }
  if (asksForHelp(name)) return console.log(HELP);
  if (name === '--version') return console.log(version());
  const load = subcommands.get(name);
  if (!load) throw new Error(`unknown command "${name}". Known: ${[...subcommands.keys()].join(', ')}`);
  const { subcommand } = await load();
  return words.some(asksForHelp) ? console.log(subcommand.help) : subcommand.run(words);
}

// A reader such as `head` may close the pipe early.
process.stdout.on('error', (error: NodeJS.ErrnoException) => process.exit(error.code === 'EPIPE' ? 0 : 1));

main(process.argv.slice(2)).catch((error: unknown) => {
  const message = error instanceof Error ? error.message : String(error);
  console.error(`jaggies: ${message.replace(/\p{Cc}+/gu, ' ')}`);
  process.exitCode = 1;
});
