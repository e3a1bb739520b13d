// Installs the package as its users do, outside the checkout. It needs the npm registry.
import { execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { chromium } from 'playwright-core';
import { build } from 'vite';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { chromiumArguments, findChromium } from '../../scripts/chromium.js';

const scratch = mkdtempSync(join(tmpdir(), 'jaggies-install-'));
afterAll(() => rmSync(scratch, { recursive: true, force: true }));

const run = (cwd, command, ...words) =>
  execFileSync(command, words, { cwd, encoding: 'utf8', stdio: 'pipe' });

const [packed] = JSON.parse(
  run('.', 'npm', 'pack', '--json', '--ignore-scripts', '--pack-destination', scratch),
);

const PROGRAM = `
import { algorithms, decodeImage, draw, encodeImage, floodFill, rasterize, trace, type Shape } from 'jaggies';
const line: Shape = { kind: 'line', x0: 0, y0: 0, x1: 2, y1: 2 };
const image = { width: 3, height: 3, data: new Uint8ClampedArray(36) };
draw(image, line, 'bresenham', { color: '#f00' });
floodFill(image, 2, 0, { color: '#00f' });
const { frames } = await decodeImage(await encodeImage(image, 'gif'));
// @ts-expect-error The types are real: this is no shape.
export const wrong: Shape = { kind: 'line' };
console.log(algorithms.length, rasterize(line, 'wu').length, trace(line, 'bresenham')[1].values.p, [...frames[0].data.slice(0, 8)].join());
`;
const OUTPUT = '35 3 2 255,0,0,255,0,0,255,255\n';

test('the tarball holds the library, the command, the site and the README, and nothing else', () => {
  const paths = packed.files.map(({ path }) => path);
  expect(paths.filter((path) => !/^(dist\/(app|lib)\/|package\.json$|README\.md$)/.test(path))).toEqual([]);
  expect(paths.filter((path) => /\.map$|\.test\.|^dist\/lib\/(editor|storage)\//.test(path))).toEqual([]);
  expect(paths).toEqual(expect.arrayContaining(['dist/app/index.html', 'dist/lib/index.d.ts']));
});

describe.each([
  ['the tarball', join(scratch, packed.filename)],
  ['a git URL', `git+${pathToFileURL(resolve('.'))}`],
])('installed from %s', (name, source) => {
  const project = join(scratch, name.replaceAll(' ', '-'));
  const command = join(project, 'node_modules/.bin/jaggies');

  beforeAll(() => {
    mkdirSync(project);
    writeFileSync(join(project, 'package.json'), '{ "type": "module" }');
    writeFileSync(join(project, 'program.ts'), PROGRAM);
    run(project, 'npm', 'install', '--prefer-offline', '--no-audit', source);
  }, 600_000);

  test('the library type-checks without the DOM, and runs in Node', () => {
    writeFileSync(
      join(project, 'console.d.ts'),
      'declare const console: { log(...values: unknown[]): void };',
    );
    const options = ['--strict', '--module', 'nodenext', '--target', 'es2022', '--lib', 'es2022'];
    run(
      project,
      'node',
      resolve('node_modules/typescript/bin/tsc'),
      ...options,
      'program.ts',
      'console.d.ts',
    );
    expect(run(project, 'node', 'program.js')).toBe(OUTPUT);
  });

  test('the library goes through a bundler', async () => {
    const lib = { entry: 'program.ts', formats: ['es'], fileName: 'bundle' };
    await build({ root: project, configFile: false, logLevel: 'error', build: { lib } });
    expect(run(project, 'node', 'dist/bundle.js')).toBe(OUTPUT);
  });

  test.each(['trace', 'compare', 'convert'])('jaggies %s has help', (subcommand) => {
    expect(run(project, command, subcommand, '--help')).toContain(`jaggies ${subcommand}`);
  });

  test('jaggies serves the editor, and no other file', async () => {
    const server = spawn(command, { cwd: project });
    try {
      const [said] = await Promise.race([once(server.stdout, 'data'), once(server.stderr, 'data')]);
      expect(String(said)).toContain('Jaggies is at');
      const [address] = /http:\S+/.exec(said);
      expect(await (await fetch(address)).text()).toContain('<title>Jaggies</title>');
      expect((await fetch(`${address}package.json`)).status).toBe(404);
    } finally {
      server.kill();
      if (server.exitCode === null) await once(server, 'exit');
    }
  });

  test('<jaggies-lab> works in a plain page', async () => {
    const file = join(project, 'course.html');
    writeFileSync(
      file,
      `<!doctype html><script src="node_modules/jaggies/dist/app/jaggies-lab.js"></script>
      <jaggies-lab shape="line:9,18,14,22" algorithms="bresenham,wu"></jaggies-lab>`,
    );
    const { executablePath } = await findChromium();
    const browser = await chromium.launch({ executablePath, args: chromiumArguments });
    try {
      const page = await browser.newPage();
      await page.goto(pathToFileURL(file).href);
      expect(
        await page.getByRole('region', { name: 'Steps' }).getByRole('table').first().innerText(),
      ).toMatch(/14, 22/);
    } finally {
      await browser.close();
    }
  });
});
