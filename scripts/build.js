// Writes the library and the command line to dist/lib, and the static site to dist/app.
import { execFileSync } from 'node:child_process';
import { chmodSync, rmSync } from 'node:fs';
import { createRequire } from 'node:module';
import { build } from 'vite';
import { buildEmbed } from './build-embed.js';

const tsc = createRequire(import.meta.url).resolve('typescript/bin/tsc');

rmSync('dist', { recursive: true, force: true });
execFileSync(process.execPath, [tsc, '-p', 'tsconfig.lib.json', '--noCheck'], { stdio: 'inherit' });
chmodSync('dist/lib/cli/main.js', 0o755);
await build({ logLevel: 'warn' });
await buildEmbed();
