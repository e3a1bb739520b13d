import { expect, test, vi } from 'vitest';
import { headOf, runCommand } from '../../../src/editor/core/actions.js';
import { notice } from '../../../src/editor/core/notices.js';
import { progress } from '../../../src/editor/core/progress.js';
import { ExportDraft } from '../../../src/editor/files/export-draft.js';
import { openFiles } from '../../../src/editor/files/open-files.js';
import { downloadProject } from '../../../src/editor/files/project-files.js';
import { finishExport } from '../../../src/editor/files/save-in-place.js';
import { exportFormats } from '../../../src/formats/export-formats.js';
import { writePng } from '../../../src/formats/png/write.js';
import { FrameBuffer } from '../../../src/pixels/frame-buffer.js';
import { resolveOptions } from '../../../src/raster/option.js';
import { memoryDisk } from '../../support/memory-disk.js';
import { celPixels, drag, memoryEditor, sketch } from '../../support/memory-editor.js';
import { endlessJob, memoryHost } from '../../support/memory-host.js';

const dot = FrameBuffer.over({ width: 2, height: 1, data: Uint8ClampedArray.of(9, 9, 9, 255, 0, 0, 0, 0) });
const png = (name) => new File([writePng(dot)], name);
const junk = (name) => new File([Uint8Array.of(0, 1, 2, 3)], name);

test('a file that cannot be read is named, and the next still opens', async () => {
  const editor = memoryEditor();
  await openFiles(editor, memoryHost(), [junk('bad.png'), png('dot.png')], 'picture');
  expect(headOf(editor).name).toBe('dot');
  expect(sketch(celPixels(editor))).toEqual(['#.']);
  expect(notice(editor).value).toEqual({
    text: expect.stringMatching(/^Could not open “bad.png”/),
    tone: 'error',
  });
});

test('a long list of failures is cut short, and goes when another file opens', async () => {
  const [editor, host] = [memoryEditor(), memoryHost()];
  await openFiles(editor, host, Array(11).fill(junk('bad')), 'picture');
  expect(notice(editor).value.text.split('\n').slice(8)).toEqual(['And 3 more.']);
  await openFiles(editor, host, [png('dot.png')], 'picture');
  expect(notice(editor).value).toBeUndefined();
});

test('a file opened as a layer is one undo step', async () => {
  const editor = memoryEditor();
  await openFiles(editor, memoryHost(), [png('dot.png')], 'layer');
  expect(headOf(editor).picture.layers).toHaveLength(2);
  await runCommand(editor, 'undo');
  expect(headOf(editor).picture.layers).toHaveLength(1);
});

test('cancelling one file opens none of the rest, and is no error', async () => {
  const [editor, host] = [memoryEditor(), memoryHost({ open: endlessJob })];
  const opening = openFiles(editor, host, [png('slow.png'), png('next.png')], 'picture');
  await vi.waitFor(() => progress(editor).value.cancel(), 5000);
  await opening;
  expect(notice(editor).value).toEqual({
    text: expect.stringMatching(/^Opening “slow.png” was cancelled/),
    tone: 'info',
  });
  expect(host.workers).toHaveLength(1);
});

function drawnEditor() {
  const editor = memoryEditor();
  drag(editor, 'pencil', [
    [0, 0],
    [2, 0],
  ]);
  return editor;
}

test('a saved project opens with its pixels and its history', async () => {
  const [editor, host] = [memoryEditor(), memoryHost()];
  await downloadProject(drawnEditor(), host);
  expect(host.downloads[0].name).toBe('Test.jaggies');
  await openFiles(editor, host, host.downloads, 'picture');
  expect(sketch(celPixels(editor))[0]).toBe('###.....');
  await runCommand(editor, 'undo');
  expect(sketch(celPixels(editor))[0]).toBe('........');
});

test('a project whose history cannot be read is saved without it', async () => {
  const [editor, host] = [drawnEditor(), memoryHost()];
  editor.document.value.journal.steps = () => Promise.reject(new Error('Storage is gone'));
  await downloadProject(editor, host);
  expect(notice(editor).value.text).toContain('not its undo history');
  await openFiles(editor, host, host.downloads, 'picture');
  expect([sketch(celPixels(editor))[0], headOf(editor).stepCount]).toEqual(['###.....', 1]);
});

test('an export is named, measured and downloaded, but not before it is written', async () => {
  const [editor, host] = [drawnEditor(), memoryHost()];
  const format = exportFormats.find(({ id }) => id === 'png');
  const options = resolveOptions(format.options, { scale: 2 });
  const draft = new ExportDraft(host, headOf(editor), editor.document.value.journal, { format, options });
  const download = () => finishExport(editor, host, memoryDisk(), draft, false);
  await expect(download()).rejects.toThrow('Nothing was downloaded');
  await draft.settled;
  await download();
  const [{ name, type, size }] = host.downloads;
  expect([name, type, draft.measures]).toEqual(['Test.png', 'image/png', `16 × 16 pixels · ${size} bytes`]);
});
