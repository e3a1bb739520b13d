import { esbuildPlugin } from '@web/dev-server-esbuild';
import { chromeLauncher } from '@web/test-runner-chrome';
import { sendKeysPlugin, sendMousePlugin } from '@web/test-runner-commands/plugins';
import { chromiumArguments, findChromium } from './scripts/chromium.js';

const { executablePath, isShell } = await findChromium();

/** TanStack Virtual leaves it to a bundler to replace this. */
const productionMode = {
  name: 'production-mode',
  transform: ({ path, body }) =>
    path.includes('/@tanstack/') ? body.replaceAll('process.env.NODE_ENV', '"production"') : undefined,
};

/** The XML parser comes only as CommonJS. */
const xmlParserAsModule = {
  name: 'xml-parser-as-module',
  transform: ({ path, body }) =>
    path.includes('/@rgrove/parse-xml/')
      ? `const module = {};${body}\nexport { parseXml, XmlElement, XmlError };`
      : undefined,
};

export default {
  files: 'tests/browser/**/*.test.ts',
  nodeResolve: { browser: true, exportConditions: ['browser', 'production'] },
  hostname: '127.0.0.1',
  concurrency: 1,
  browserStartTimeout: 120_000,
  testsStartTimeout: 120_000,
  testsFinishTimeout: 300_000,
  testFramework: { config: { timeout: 60_000 } },
  plugins: [
    productionMode,
    xmlParserAsModule,
    esbuildPlugin({ ts: true, tsconfig: 'tsconfig.json' }),
    sendKeysPlugin(),
    sendMousePlugin(),
  ],
  browsers: [
    chromeLauncher({
      launchOptions: { executablePath, headless: isShell ? 'shell' : true, args: chromiumArguments },
    }),
  ],
};
