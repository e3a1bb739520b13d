// Finds the browser that tests, benchmarks and screenshots run in.
import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';

// Chromium heeds only the last list of features, so this one repeats what matters of Playwright's.
const UNWANTED_FEATURES = [
  // Parts of the browser's own window, which nobody sees and which cost more to start than the app.
  'WebUIOmniboxPopup',
  'WebUIOmniboxAimPopup',
  'WebUIOmniboxFullPopup',
  'PreloadTopChromeWebUI',
  'SpareRendererForSitePerProcess',
  'LensOverlay',
  // These call other hosts.
  'AimEnabled',
  'MediaRouter',
  'NetworkTimeServiceQuerying',
  'OptimizationHints',
  'PreconnectToSearch',
  // These get in the way of a driver.
  'AvoidUnnecessaryBeforeUnloadCheckSync',
  'DestroyProfileOnBrowserClose',
  'HttpsUpgrades',
  'PaintHolding',
];

export const chromiumArguments = [
  `--disable-features=${UNWANTED_FEATURES.join(',')}`,
  '--disable-gpu',
  '--disable-quic',
  '--disable-background-networking',
  '--disable-component-update',
  '--disable-sync',
  ...(process.getuid?.() === 0 ? ['--no-sandbox'] : []),
];

function findInstalled() {
  const names = ['google-chrome', 'google-chrome-stable', 'chromium', 'chromium-browser'];
  return [
    ...(process.env.PATH ?? '').split(delimiter).flatMap((folder) => names.map((name) => join(folder, name))),
    '/Applications/Google Chrome.app/Contents/MacOS/Google Chrome',
    '/Applications/Chromium.app/Contents/MacOS/Chromium',
    'C:\\Program Files\\Google\\Chrome\\Application\\chrome.exe',
  ].find((path) => existsSync(path));
}

/** CHROME_PATH, then an installed Chrome or Chromium, then on Linux the one on npm, which CHROME_PATH=npm insists on. */
export async function findChromium() {
  const installed = process.env.CHROME_PATH || findInstalled();
  if (installed && installed !== 'npm') return { executablePath: installed, isShell: false };
  if (process.platform !== 'linux')
    throw new Error('No Chrome or Chromium found. Install one, or set CHROME_PATH.');
  // The package unpacks the system libraries it bundles only when it believes it is on AWS Lambda.
  process.env.AWS_EXECUTION_ENV ??= 'AWS_Lambda_nodejs20.x';
  const { default: packaged } = await import('@sparticuz/chromium');
  return { executablePath: await packaged.executablePath(), isShell: true };
}
