// Runs the examples of docs/reference.md, in order, against the built package.
import { execFileSync } from 'node:child_process';
import {
  copyFileSync,
  mkdirSync,
  mkdtempSync,
  readFileSync,
  rmSync,
  symlinkSync,
  writeFileSync,
} from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { afterAll, expect, onTestFinished, test } from 'vitest';
import { startApp } from '../support/app-driver.js';

const page = readFileSync('docs/reference.md', 'utf8');
const blocks = (language) =>
  [...page.matchAll(new RegExp(`^\`\`\`${language}\n(.*?)^\`\`\``, 'gms'))].map(([, text]) => text);

const cwd = mkdtempSync(join(tmpdir(), 'jaggies-reference-'));
mkdirSync(join(cwd, 'node_modules'));
symlinkSync(resolve('.'), join(cwd, 'node_modules/jaggies'), 'junction');
afterAll(() => rmSync(cwd, { recursive: true }));

const node = (...words) => execFileSync(process.execPath, words, { cwd, encoding: 'utf8' });

test('the page names every export, and shows each in an example', async () => {
  for (const name of Object.keys(await import('../../dist/lib/index.js'))) {
    expect(page).toContain(`### \`${name}`);
    expect(blocks('js').join()).toContain(name);
  }
});

test.each(blocks('js'))('program %# prints what its comments say', (program) => {
  const said = [...program.matchAll(/; \/\/ (.*)/g)].map(([, line]) => `${line}\n`);
  expect(node('--input-type=module', '--eval', program)).toBe(said.join(''));
});

const commands = blocks('console').flatMap((block) => [...block.matchAll(/^\$ jaggies (.*)\n([^$]*)/gm)]);

test.each(commands.map(([, words, output]) => [words, output]))('jaggies %s', (words, output) => {
  expect(node(resolve('dist/lib/cli/main.js'), ...words.split(' '))).toBe(output);
});

test("the element's example shows the steps of its line", async () => {
  copyFileSync('dist/app/jaggies-lab.js', join(cwd, 'jaggies-lab.js'));
  writeFileSync(join(cwd, 'course.html'), blocks('html')[0]);
  const app = await startApp();
  onTestFinished(() => app.stop());
  const tab = await app.open();
  await tab.goto(pathToFileURL(join(cwd, 'course.html')).href);
  expect(await tab.getByRole('region', { name: 'Steps' }).getByRole('table').first().innerText()).toContain(
    '(14, 22)',
  );
});
