// Writes dist/app/jaggies-lab.js: <jaggies-lab> in one file, for other people's pages.
import { mkdirSync, writeFileSync } from 'node:fs';
import { build } from 'vite';
import { NOTICES_FILE } from './third-party-notices.js';

const escaped = (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`;

export async function buildEmbed() {
  const [{ output }] = await build({
    configFile: false,
    publicDir: false,
    logLevel: 'warn',
    build: {
      write: false,
      lib: { entry: 'components/lab/embedded-lab.ts', formats: ['iife'], name: 'jaggiesLab' },
    },
  });
  // A classic script is read in its page's encoding, which may be any, and a page may include it twice.
  const code = output[0].code.replace(/[^\0-\x7f]/g, escaped);
  mkdirSync('dist/app', { recursive: true });
  writeFileSync(
    'dist/app/jaggies-lab.js',
    `/*! Holds code of other packages, whose licences are in ${NOTICES_FILE} beside this file. */\nif (!customElements.get('jaggies-lab')) (() => {\n${code}\n})();\n`,
  );
}
