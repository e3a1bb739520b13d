import { expect, test, vi } from 'vitest';
import { isEnabled, runCommand } from '../../../src/editor/core/actions.js';
import { searchCommands } from '../../../src/editor/commands/command-search.js';
import { tools } from '../../../src/tools/toolbox.js';
import { drag, hold, memoryEditor } from '../../support/memory-editor.js';

// The page's commands read these as they load.
vi.stubGlobal('navigator', { platform: 'Linux' });
vi.stubGlobal('location', { search: '' });
const { pageCommands } = await import('../../../components/tables/commands.js');
const { commands } = memoryEditor(undefined, { pageCommands });

const repeated = (items) => items.filter((item, at) => items.indexOf(item) !== at);

test('no two commands share an id or a label', () => {
  expect(repeated(commands.map(({ id }) => id))).toEqual([]);
  expect(repeated(commands.map(({ label }) => label))).toEqual([]);
});

test('every key is written as a key press is named', () => {
  const chord = /^(Mod\+)?(Alt\+)?((Shift\+)?[A-Z][A-Za-z0-9]*|[!-@[-`{-~])$/;
  expect(commands.flatMap(({ keys = [] }) => keys).filter((key) => !chord.test(key))).toEqual([]);
});

const PATH = [
  [1, 1],
  [5, 2],
  [3, 5],
];

/** An editor with each tool in hand: at rest, in mid-stroke and after a stroke, on a bare picture and on a busy one. */
async function* situations() {
  const busy = [
    'add-layer',
    'add-layer',
    'layer-below',
    'add-frame',
    'add-frame',
    'previous-frame',
    'next-swatch',
  ];
  for (const setup of [[], busy, [...busy, 'select-all'], [...busy, 'select-all', 'play']]) {
    for (const { id } of tools) {
      for (const use of [() => undefined, hold, drag]) {
        const editor = memoryEditor(undefined, { pageCommands });
        for (const command of [...setup, `tool-${id}`]) await runCommand(editor, command);
        use(editor, id, PATH);
        yield editor;
      }
    }
  }
}

/** While there is a stroke or a selection to act on these come first, and what else has their keys waits. */
const COMES_FIRST = /^(cancel|remove-point|put-down|nudge-\w+)$/;

test('no two commands that are enabled together share a key', async () => {
  const clashes = new Set();
  for await (const editor of situations()) {
    const enabled = commands.filter((command) => isEnabled(editor, command));
    for (const key of repeated(enabled.flatMap(({ keys = [] }) => keys))) {
      const ids = enabled.filter(({ keys }) => keys?.includes(key)).map(({ id }) => id);
      if (ids.length > 2 || !COMES_FIRST.test(ids[0])) clashes.add(`${key}: ${ids}`);
    }
  }
  expect([...clashes]).toEqual([]);
});

test.each([
  ['merge', 'merge-down'],
  ['new layer', 'add-layer'],
  ['FRAME dup', 'duplicate-frame'],
  ['swap color', 'swap-colors'],
  ['shortcuts', 'keys'],
])('a search for “%s” finds %s first', (query, id) => {
  expect(searchCommands(commands, query, () => '')[0].id).toBe(id);
});

test('a search finds nothing unless every word matches', () => {
  expect(searchCommands(commands, 'layer constructor', () => '')).toEqual([]);
});
