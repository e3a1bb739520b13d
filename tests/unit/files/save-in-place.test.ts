import { decode as decodePng } from 'fast-png';
import { expect, test } from 'vitest';
import { newPicture } from '../../../src/document/picture.js';
import { headOf, runCommand } from '../../../src/editor/core/actions.js';
import { ExportDraft } from '../../../src/editor/files/export-draft.js';
import { openLinkedFiles } from '../../../src/editor/files/open-linked.js';
import { exportAgain, finishExport, saveToSource } from '../../../src/editor/files/save-in-place.js';
import { exportFormat } from '../../../src/formats/export-formats.js';
import { OpenDocument } from '../../../src/editor/core/open-document.js';
import { listAseprite } from '../../support/aseprite-oracle.js';
import { memoryDisk, memoryHandle } from '../../support/memory-disk.js';
import { drag, memoryDocument, memoryEditor } from '../../support/memory-editor.js';
import { memoryHost } from '../../support/memory-host.js';
import { ase, BLUE, CLEAR, pngFile, pngOf, RED } from '../formats/fixtures.js';
import { fault, framesOf, written } from '../formats/reading.js';

const BLACK = [0, 0, 0, 255];
const dot = (editor, x = 0) => drag(editor, 'pencil', [[x, 0]]);

/** An editor with a shelf of several pictures, in which `bytes` have been opened. */
async function withOpened(name, bytes, { hasHandle = true, places } = {}) {
  const [editor, host, disk, handle] = [
    memoryEditor(),
    memoryHost(),
    memoryDisk(places),
    memoryHandle(name, bytes),
  ];
  const documents = [];
  Object.assign(editor.shelf, {
    async add(entry) {
      const document = new OpenDocument(String(documents.length), entry.head, memoryDocument(entry).journal);
      documents.push((editor.document.value = document));
    },
    open: async (id) => void (editor.document.value = documents[id]),
    gallery: async () => ({
      list: async () => documents.map(({ id, head }) => ({ id, name: head.value.name })),
    }),
  });
  const open = async () =>
    openLinkedFiles(editor, host, disk, [hasHandle ? await handle.getFile() : handle.file]);
  await open();
  return { editor, host, disk, handle, open, save: () => saveToSource(editor, host, disk) };
}

test.each([
  ['a.png', pngOf(2, [RED, BLUE]), 'PNG'],
  ['a.aseprite', ase.file({}, [ase.layer('a'), ase.cel({}, 2, 1, [...RED, ...BLUE])]), '\xe0\xa5'],
  ['a.jaggies', written(newPicture({ width: 2, height: 1 }, 0xffff0000), 'jaggies').bytes, 'PK'],
])(
  '%s is written back in its own format, again and again, with no question',
  async (name, bytes, signature) => {
    const { editor, host, disk, handle, save } = await withOpened(name, bytes);
    for (const [x, last] of [
      [0, BLUE],
      [1, BLACK],
    ]) {
      dot(editor, x);
      await save();
      expect(framesOf(await handle.bytes())).toEqual([[BLACK, last]]);
    }
    expect((await handle.bytes()).toString('latin1', 0, 6)).toContain(signature);
    expect([disk.questions, host.downloads]).toEqual([[], []]);
  },
);

test('a PNG stays indexed, and keeps its text and resolution', async () => {
  const chunks = [
    ['tEXt', 'Author\0Ann'],
    ['pHYs', [0, 0, 1, 0, 0, 0, 1, 0, 1]],
    ['PLTE', [1, 2, 3, 1, 2, 3]],
  ];
  const { handle, save } = await withOpened(
    'a.png',
    pngFile({ width: 1, height: 1, colorType: 3, chunks, raw: [0, 1] }),
  );
  await save();
  expect(decodePng(await handle.bytes(), { checkCrc: true })).toMatchObject({
    text: { Author: 'Ann' },
    resolution: { x: 256 },
    data: Uint8Array.of(0x80),
  });
});

test('what the format would lose is asked about once, before anything is written', async () => {
  const file = pngOf(2, [RED, CLEAR]);
  const { editor, disk, handle, save } = await withOpened('a.png', file);
  await runCommand(editor, 'add-layer');
  dot(editor);
  await save();
  expect([disk.questions[0].details, await handle.bytes()]).toEqual([
    ['The 2 visible layers are merged into one.'],
    file,
  ]);
  await disk.questions.pop().main.run();
  dot(editor, 1);
  await save();
  expect([disk.questions, framesOf(await handle.bytes())]).toEqual([[], [[BLACK, BLACK]]]);
});

test('what was lost in opening is asked about too', async () => {
  const { disk, save } = await withOpened(
    'a.png',
    pngFile({ width: 1, height: 1, colorType: 0, depth: 16, raw: [0, 1, 2] }),
  );
  await save();
  expect(disk.questions[0].details).toEqual([expect.stringMatching(/16-bit/)]);
});

test('a file that changed on disk is asked about, also if it changes during the question', async () => {
  const { disk, handle, save } = await withOpened('a.png', pngOf(1, [RED]));
  handle.put(pngOf(1, [BLUE]));
  await save();
  handle.put(pngOf(1, [BLACK]));
  await disk.questions.pop().main.run();
  expect([disk.questions[0].text, framesOf(await handle.bytes())]).toEqual([
    expect.stringMatching(/changed on disk/),
    [[BLACK]],
  ]);
  await disk.questions.pop().main.run();
  expect(framesOf(await handle.bytes())).toEqual([[RED]]);
});

test.each(['permission', 'write', 'close'])(
  'a failure at %s leaves the old file, and the next try works',
  async (step) => {
    const file = pngOf(1, [RED]);
    const { editor, handle, save } = await withOpened('a.png', file);
    dot(editor);
    handle.fails = step;
    await expect(save()).rejects.toThrow(
      /Could not save “a.png”, which is as it was. The (disk is full|browser did not)/,
    );
    expect(await handle.bytes()).toEqual(file);
    handle.fails = undefined;
    await save();
    expect(framesOf(await handle.bytes())).toEqual([[BLACK]]);
  },
);

test('without a handle the file is downloaded, and a picture from no such file as a project', async () => {
  const walk = await withOpened('walk.ase', fault('walk-tags.aseprite'), { hasHandle: false });
  const gif = await withOpened('once.gif', fault('once.gif'));
  for (const { save } of [walk, gif]) await save();
  expect([walk, gif].map(({ host }) => host.downloads[0].name)).toEqual(['walk.ase', 'once.jaggies']);
  expect(listAseprite(new Uint8Array(await walk.host.downloads[0].arrayBuffer())).tags).toHaveLength(2);
});

test.each([true, false])(
  'opening a file again offers the picture that is here (handles: %s)',
  async (hasHandle) => {
    const { editor, disk, open } = await withOpened('a.png', pngOf(1, [RED]), { hasHandle });
    await open();
    const [{ main, other }] = disk.questions;
    await other.run();
    expect(editor.document.value.id).toBe('1');
    await main.run();
    expect(editor.document.value.id).toBe('0');
  },
);

test('an export is repeated with its options and its tag: in a place chosen once, or else as a download', async () => {
  const place = memoryHandle('run.gif', '');
  const { editor, host, disk } = await withOpened('walk.ase', fault('walk-tags.aseprite'), {
    places: [undefined, place],
  });
  expect(await exportAgain(editor, host, disk)).toBe(false);
  const choice = {
    format: exportFormat('gif'),
    options: { scale: 2 },
    part: { tagId: headOf(editor).picture.tags[1].id },
  };
  const draft = new ExportDraft(host, headOf(editor), editor.document.value.journal, choice);
  await draft.settled;
  await finishExport(editor, host, disk, draft, false);
  for (let again = 0; again < 3; again++) await exportAgain(editor, host, disk);
  expect(host.downloads.map(({ name }) => name)).toEqual(['walk-run.gif', 'walk-run.gif']);
  expect([framesOf(await place.bytes()).map(({ length }) => length), place.file.lastModified]).toEqual([
    [64, 64],
    3,
  ]);
});
