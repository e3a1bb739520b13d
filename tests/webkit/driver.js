// Drives WebKitGTK's MiniBrowser by WebDriver, on a display of its own. Debian: webkit2gtk-driver and xvfb.
import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { createServer } from 'node:net';
import { setTimeout as delay } from 'node:timers/promises';

const KEYS = { Control: '\uE009', Shift: '\uE008', Escape: '\uE00C', Enter: '\uE007' };

async function freePort() {
  const probe = createServer().listen(0, '127.0.0.1');
  await once(probe, 'listening');
  const { port } = probe.address();
  await once(probe.close(), 'close');
  return port;
}

/** Runs in the page. An automated MiniBrowser saves no file, so what is offered for download is kept instead. */
function watchPage() {
  const address = URL.createObjectURL;
  URL.createObjectURL = (blob) => address((window.lastBlob = blob));
  const click = HTMLAnchorElement.prototype.click;
  HTMLAnchorElement.prototype.click = function () {
    if (this.download) window.offered = { [this.download]: window.lastBlob };
    else click.call(this);
  };
  window.errors = [];
  addEventListener('error', ({ message }) => window.errors.push(message));
  addEventListener('unhandledrejection', ({ reason }) => window.errors.push(String(reason)));
}

export async function startWebKit(url) {
  if (spawnSync('sh', ['-c', 'command -v xvfb-run && command -v WebKitWebDriver']).status !== 0)
    throw new Error('No WebKit found. Install webkit2gtk-driver and xvfb.');
  const port = await freePort();
  const driver = spawn(
    'xvfb-run',
    ['-a', '-s', '-screen 0 1600x1100x24', 'WebKitWebDriver', `--port=${port}`],
    {
      detached: true,
      stdio: 'ignore',
    },
  );
  const kill = () => process.kill(-driver.pid);
  let base = `http://127.0.0.1:${port}`;
  async function send(path, body, method = body ? 'POST' : 'GET') {
    const { value } = await (await fetch(base + path, { method, body: JSON.stringify(body) })).json();
    if (value?.error) throw new Error(`${path}: ${value.error}: ${value.message}`);
    return value;
  }
  try {
    for (let tries = 300; tries > 0 && !(await send('/status').catch(() => false)); tries--) await delay(100);
    base += `/session/${(await send('/session', { capabilities: {} })).sessionId}`;
    await send('/window/rect', { width: 1440, height: 1000 });
  } catch (error) {
    kill();
    throw error;
  }

  const errors = [];
  const evaluate = (run, ...args) => send('/execute/sync', { script: `return (${run})(...arguments)`, args });
  const collectErrors = async () => errors.push(...(await evaluate(() => window.errors?.splice(0) ?? [])));
  const act = (source) => send('/actions', { actions: [source] });
  async function open(query) {
    await collectErrors();
    await send('/url', { url: url + query });
    await evaluate(watchPage);
  }
  return {
    open,
    evaluate,
    /** An automated session keeps nothing once it ends, so a fresh page is all the restart there can be. */
    restart: () => open(''),
    errors: () => collectErrors().then(() => errors),
    screenshot: async () => Buffer.from(await send('/screenshot'), 'base64'),
    drag(...points) {
      const [first, ...others] = points.map(([x, y]) => ({ type: 'pointerMove', x, y }));
      const actions = [
        first,
        { type: 'pointerDown', button: 0 },
        ...others,
        { type: 'pointerUp', button: 0 },
      ];
      return act({ type: 'pointer', id: 'mouse', actions });
    },
    /** Presses the keys together. */
    press(...keys) {
      const values = keys.map((key) => KEYS[key] ?? key);
      const each = (type) => (value) => ({ type, value });
      const actions = [...values.map(each('keyDown')), ...values.toReversed().map(each('keyUp'))];
      return act({ type: 'key', id: 'keyboard', actions });
    },
    async downloaded(name, start) {
      await evaluate(() => void (window.offered = undefined));
      await start();
      const bytes = await evaluate(async (name) => {
        while (!window.offered) await new Promise((resolve) => setTimeout(resolve, 50));
        return [...new Uint8Array(await window.offered[name].arrayBuffer())];
      }, name);
      return Buffer.from(bytes);
    },
    stop: () => send('', undefined, 'DELETE').finally(kill),
  };
}
