import { chromeLauncher } from '@web/test-runner-chrome';
import { sendKeysPlugin } from '@web/test-runner-commands/plugins';
import { build } from 'esbuild';
import { chromiumArguments, findChromium } from './scripts/chromium.js';

const { executablePath, isShell } = await findChromium();

/** Serves each test file with all that it imports: hundreds of modules take longer to load than to test. */
const bundledTests = {
  name: 'bundled-tests',
  async serve({ path }) {
    if (!path.endsWith('.test.ts')) return undefined;
    const { outputFiles } = await build({
      entryPoints: [`.${path}`],
      bundle: true,
      write: false,
      format: 'esm',
      target: 'es2022',
      conditions: ['production'],
      define: { 'process.env.NODE_ENV': '"production"' },
      loader: { '.woff': 'dataurl' },
      // It talks to the runner through a module that the runner serves.
      external: ['/__web-dev-server__web-socket.js'],
    });
    return { body: outputFiles[0].text, type: 'js' };
  },
};

export default {
  files: 'tests/browser/**/*.test.ts',
  hostname: '127.0.0.1',
  concurrency: 1,
  browserStartTimeout: 120_000,
  testsStartTimeout: 120_000,
  testsFinishTimeout: 300_000,
  testFramework: { config: { timeout: 60_000 } },
  plugins: [bundledTests, sendKeysPlugin()],
  browsers: [
    chromeLauncher({
      launchOptions: { executablePath, headless: isShell ? 'shell' : true, args: chromiumArguments },
    }),
  ],
};
