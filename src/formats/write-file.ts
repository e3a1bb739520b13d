import { strToU8, zipSync } from 'fflate';
import type { Head, JournalEntry } from '../history/journal.js';
import { withoutHistory } from '../history/whole-history.js';
import type { Size } from '../pixels/rect.js';
import type { OptionValues } from '../raster/option.js';
import { flatten } from '../render/composite.js';
import type { ExportFormat, FormatId } from './export-formats.js';
import { safeStem } from './file-name.js';
import { writeGif } from './gif/write.js';
import { writeGimpPalette, writeHexPalette, writeJascPalette } from './palette/write.js';
import { writeProject } from './project/write.js';
import { partOf, type FileReport } from './report.js';
import { drawSheet, layOutSheet, sheetJson } from './sheet/write.js';
import { scaledSize, stillBmp, stillPng } from './write-still.js';

export interface WrittenFile {
  readonly bytes: Uint8Array;
  /** Of its images. A palette has none. */
  readonly size?: Size;
}

type Writer = (entry: JournalEntry, options: OptionValues, report: FileReport) => WrittenFile;

/** PNGs are deflated already. */
const zipOf = (files: Record<string, Uint8Array>): Uint8Array => zipSync(files, { level: 0 });

const currentFrame =
  (write: typeof stillPng): Writer =>
  ({ head: { picture, focus } }, options, report) => ({
    size: scaledSize(picture, options),
    bytes: write(flatten(picture, focus.frameId), picture.palette, options, report),
  });

const gif: Writer = ({ head: { picture } }, options, report) => {
  const { frames, palette } = picture;
  const size = scaledSize(picture, options, frames.length);
  const animation = {
    palette,
    durations: frames.map(({ ms }) => ms),
    frame: (index: number) => flatten(picture, frames[index].id),
  };
  return { size, bytes: writeGif(animation, options, report) };
};

const sheet: Writer = ({ head: { picture, name } }, options, report) => {
  const layout = layOutSheet(picture, options);
  const size = scaledSize(layout, options);
  const image = drawSheet(picture, layout, partOf(report, 0, 2));
  const png = stillPng(image, picture.palette, options, partOf(report, 1, 2));
  if (!options.json) return { size, bytes: png };
  const stem = safeStem(name);
  const json = strToU8(sheetJson(picture, layout, Number(options.scale), stem));
  return { size, bytes: zipOf({ [`${stem}.png`]: png, [`${stem}.json`]: json }) };
};

const numberedFrames: Writer = ({ head: { picture, name } }, options, report) => {
  const { frames, palette } = picture;
  const size = scaledSize(picture, options, frames.length);
  const digits = Math.max(2, String(frames.length).length);
  const files = frames.map(({ id, ms }, index) => {
    const part = partOf(report, index, frames.length);
    const preview: FileReport['preview'] = report.preview && ((image) => report.preview?.(image, ms));
    const png = stillPng(flatten(picture, id), palette, options, { ...part, preview });
    part.progress(1);
    return [`${safeStem(name)}-${String(index + 1).padStart(digits, '0')}.png`, png];
  });
  return { size, bytes: zipOf(Object.fromEntries(files)) };
};

const writers: Record<FormatId, Writer> = {
  png: currentFrame(stillPng),
  bmp: currentFrame(stillBmp),
  gif,
  sheet,
  frames: numberedFrames,
  jaggies(entry, { history }, report) {
    const { picture, focus } = entry.head;
    report.preview?.(flatten(picture, focus.frameId));
    const size = { width: picture.width, height: picture.height };
    return { size, bytes: writeProject(history ? entry : withoutHistory(entry.head)) };
  },
  gpl: ({ head }, _, report) => ({ bytes: writeGimpPalette(head.picture.palette, head.name, report) }),
  hex: ({ head }) => ({ bytes: writeHexPalette(head.picture.palette) }),
  pal: ({ head }, _, report) => ({ bytes: writeJascPalette(head.picture.palette, report) }),
};

function reportFlattening(
  { picture, focus }: Head,
  format: ExportFormat,
  options: OptionValues,
  report: FileReport,
): void {
  const { layers, frames } = picture;
  const visible = layers.filter((layer) => layer.visible).length;
  const hidden = layers.length - visible;
  if (visible > 1) report.loss(`The ${visible} visible layers are merged into one.`);
  if (hidden > 0)
    report.loss(hidden > 1 ? `${hidden} hidden layers are left out.` : 'A hidden layer is left out.');
  if (frames.length === 1) return;
  const number = frames.findIndex(({ id }) => id === focus.frameId) + 1;
  if (format.holds === 'frame') report.loss(`Only frame ${number} of ${frames.length} is written.`);
  if (format.id === 'frames' || options.json === false) report.loss("The frames' durations are not kept.");
}

/** `options` are the format's own, resolved. One that holds a single frame takes the frame in focus. */
export function writeFile(
  entry: JournalEntry,
  format: ExportFormat,
  options: OptionValues,
  report: FileReport,
): WrittenFile {
  if (format.holds === 'palette') {
    if (entry.head.picture.palette.length === 0) throw new RangeError('The palette has no colours');
  } else if (format.holds !== 'project') reportFlattening(entry.head, format, options, report);
  return writers[format.id](entry, options, report);
}
