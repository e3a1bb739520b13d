import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { expect, it } from 'vitest';

const MAIN = 'dist/lib/cli/main.js';
const jaggies = (...words) => spawnSync(process.execPath, [MAIN, ...words], { encoding: 'utf8' });

it('an error is one line on stderr, with nothing on stdout and a non-zero exit', () => {
  const { status, stdout, stderr } = jaggies('trace', 'line', '0,0', '5,5', '--algorithm', 'two\nlines');
  expect([status, stdout]).toEqual([1, '']);
  expect(stderr).toMatch(/^jaggies: Unknown line algorithm [^\n]*bresenham[^\n]*\n$/);
});

it.each(['trace', 'compare'])('%s --help gives its usage', (name) => {
  expect(jaggies(name, '--help')).toMatchObject({
    status: 0,
    stdout: expect.stringContaining(`Usage: jaggies ${name}`),
  });
});

it('a long trace arrives whole through a pipe', () => {
  const { stdout } = jaggies('trace', 'line', '-5000,0', '5000,7', '--format', 'json');
  expect(JSON.parse(stdout)).toHaveLength(10_001);
});

it('a reader that closes the pipe early causes no error', async () => {
  const child = spawn(process.execPath, [MAIN, 'trace', 'line', '0,0', '50000,7']);
  let errors = '';
  child.stderr.on('data', (text) => (errors += text));
  child.stdout.once('data', () => child.stdout.destroy());
  const [status] = await once(child, 'close');
  expect([status, errors]).toEqual([0, '']);
});
