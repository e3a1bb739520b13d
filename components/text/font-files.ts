import pressStartCyrillic from '@fontsource/press-start-2p/files/press-start-2p-cyrillic-400-normal.woff?url&no-inline';
import pressStartCyrillicMore from '@fontsource/press-start-2p/files/press-start-2p-cyrillic-ext-400-normal.woff?url&no-inline';
import pressStartGreek from '@fontsource/press-start-2p/files/press-start-2p-greek-400-normal.woff?url&no-inline';
import pressStartLatin from '@fontsource/press-start-2p/files/press-start-2p-latin-400-normal.woff?url&no-inline';
import pressStartLatinMore from '@fontsource/press-start-2p/files/press-start-2p-latin-ext-400-normal.woff?url&no-inline';
import silkscreenLatin from '@fontsource/silkscreen/files/silkscreen-latin-400-normal.woff?url&no-inline';
import silkscreenLatinMore from '@fontsource/silkscreen/files/silkscreen-latin-ext-400-normal.woff?url&no-inline';
import tinyCyrillic from '@fontsource/tiny5/files/tiny5-cyrillic-400-normal.woff?url&no-inline';
import tinyCyrillicMore from '@fontsource/tiny5/files/tiny5-cyrillic-ext-400-normal.woff?url&no-inline';
import tinyGreek from '@fontsource/tiny5/files/tiny5-greek-400-normal.woff?url&no-inline';
import tinyLatin from '@fontsource/tiny5/files/tiny5-latin-400-normal.woff?url&no-inline';
import tinyLatinMore from '@fontsource/tiny5/files/tiny5-latin-ext-400-normal.woff?url&no-inline';
import { readFont } from '../../src/formats/font/read.js';
import { checkFontSize } from '../../src/formats/font/tables.js';
import { pixelFont, type Font } from '../../src/text/font.js';
import { BUNDLED_SIZE, type BUNDLED_FONTS } from '../../src/text/text-style.js';

/** A font comes as one file for each script. None is inlined, since the page may not fetch a data URL. */
const FILES: Record<string, readonly string[]> = {
  Tiny5: [tinyLatin, tinyLatinMore, tinyGreek, tinyCyrillic, tinyCyrillicMore],
  Silkscreen: [silkscreenLatin, silkscreenLatinMore],
  'Press Start 2P': [
    pressStartLatin,
    pressStartLatinMore,
    pressStartGreek,
    pressStartCyrillic,
    pressStartCyrillicMore,
  ],
} satisfies Record<(typeof BUNDLED_FONTS)[number], string[]>;

export async function parseFont(file: Blob): Promise<Font> {
  checkFontSize(file.size);
  return readFont(new Uint8Array(await file.arrayBuffer()));
}

export async function bundledFont(name: string): Promise<Font> {
  const parts = FILES[name].map(async (url) => parseFont(await (await fetch(url)).blob()));
  return pixelFont(name, BUNDLED_SIZE, await Promise.all(parts));
}
