import { readdirSync, readFileSync } from 'node:fs';
import { join, resolve } from 'node:path';

export const NOTICES_FILE = 'third-party-notices.txt';

/** Packages that another holds a copy of, without their licence. */
const COPIED = { 'opentype.js': 'tiny-inflate' };

/** This licence asks that its whole text go along, and a package may give only the notice. */
const apacheLicence = () => readFileSync('node_modules/typescript/LICENSE.txt', 'utf8').trim();

const packageFolderOf = (file) =>
  /^(.*node_modules\/(?:@[^/]+\/)?[^/]+)\//.exec(resolve(file.replace('\0', '')).replaceAll('\\', '/'))?.[1];

function noticeOf(folder) {
  const { name, version, license } = JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'));
  const texts = readdirSync(folder)
    .filter((file) => /^(licen[cs]e|copying|notice|ofl)/i.test(file))
    .map((file) => readFileSync(join(folder, file), 'utf8').trim());
  if (texts.length === 0) throw new Error(`${name} is bundled, but has no licence text to ship`);
  if (license === 'Apache-2.0' && !texts.join().includes('TERMS AND CONDITIONS')) texts.push(apacheLicence());
  if (COPIED[name]) texts.push(`It holds a copy of ${noticeOf(join(folder, '..', COPIED[name]))}`);
  return [`${name} ${version} (${license})`, ...texts].join('\n\n');
}

/**
 * Vite plugins that ship the licence of every package whose code or fonts the site holds. Vite's own list leaves out
 * what only a worker imports, and assets.
 */
export function thirdPartyNotices() {
  const folders = new Set();
  const collect = (_, bundle) => {
    for (const { moduleIds, originalFileNames } of Object.values(bundle))
      for (const file of moduleIds ?? originalFileNames ?? []) folders.add(packageFolderOf(file));
    folders.delete(undefined);
  };
  return {
    forWorkers: { name: 'third-party-notices-of-workers', generateBundle: collect },
    forPage: {
      name: 'third-party-notices',
      generateBundle(options, bundle) {
        collect(options, bundle);
        const parts = [
          'Jaggies holds code and fonts from these packages.',
          ...[...folders].map(noticeOf).sort(),
        ];
        // The mark tells a browser the encoding, whatever the host says.
        this.emitFile({
          type: 'asset',
          fileName: NOTICES_FILE,
          source: `\uFEFF${parts.join(`\n\n${'-'.repeat(78)}\n\n`)}\n`,
        });
      },
    },
  };
}
