import { isShown } from '../document/layers/layer-tree.js';
import { existingCel } from '../document/picture.js';
import { withoutReferences } from '../document/layers/reference.js';
import type { Head, JournalEntry } from '../history/journal.js';
import { withoutHistory } from '../history/whole-history.js';
import { staged } from '../paint/shapes/staging.js';
import { finish } from '../pixels/work.js';
import type { OptionValues } from '../raster/option.js';
import { flatten } from '../render/composite.js';
import { writeAseprite } from './aseprite/write.js';
import type { ExportFormat, FormatId } from './export-formats.js';
import { writeGif } from './gif/write.js';
import { writeIco } from './ico/write.js';
import { writeGimpPalette, writeHexPalette, writeJascPalette } from './palette/write.js';
import { writeAnimatedPng } from './png/write-animated.js';
import { writeProject } from './project/write.js';
import type { FileReport } from './report.js';
import { writeSheet } from './sheet/write.js';
import { writeSvg } from './svg/write.js';
import { writeTiled } from './tiled/write.js';
import { currentFrame, everyFrame, numberedFrames, type Writer, type WrittenFile } from './writing/frames.js';
import { stillBmp, stillPng } from './writing/still.js';

/** For a format that keeps the layers apart. */
const layered =
  (write: (...given: Parameters<Writer>) => Uint8Array): Writer =>
  (entry, options, report) => {
    const { picture, focus } = entry.head;
    report.preview?.(flatten(picture, focus.frameId));
    return { size: { width: picture.width, height: picture.height }, bytes: write(entry, options, report) };
  };

const svg: Writer = ({ head: { picture, focus, name } }, options, report) => {
  const scale = Number(options.scale);
  report.preview?.(flatten(picture, focus.frameId));
  const size = { width: picture.width * scale, height: picture.height * scale };
  return { size, bytes: writeSvg(picture, focus.frameId, name, scale, report) };
};

const writers: Record<FormatId, Writer> = {
  png: currentFrame(stillPng),
  bmp: currentFrame(stillBmp),
  svg,
  gif: everyFrame(writeGif),
  apng: everyFrame(writeAnimatedPng),
  ico: writeIco,
  sheet: writeSheet,
  frames: numberedFrames,
  tiled: writeTiled,
  aseprite: layered(({ head }, _, report) => writeAseprite(head.picture, report)),
  jaggies: layered((entry, { history }) => writeProject(history ? entry : withoutHistory(entry.head))),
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
  const { layers, frames, tags, slices, images = {} } = picture;
  const visible = layers.filter((layer) => isShown(picture, layer)).length;
  const hidden = layers.length - visible;
  if (!format.keepsTiles && visible > 1) report.loss(`The ${visible} visible layers are merged into one.`);
  if (hidden > 0)
    report.loss(hidden > 1 ? `${hidden} hidden layers are left out.` : 'A hidden layer is left out.');
  if (layers.some(({ kind }) => kind === 'shapes') && format.id !== 'ico')
    report.loss('Shapes become pixels.');
  if (!format.keepsTiles && layers.some(({ kind }) => kind === 'tilemap'))
    report.loss('Tilemaps become pixels.');
  if (Object.values(images).some(({ outside }) => outside))
    report.loss('Pixels off the canvas are left out.');
  if (tags?.length && !options.json) report.loss('The tags are not kept.');
  if (slices?.length && !options.json) report.loss('The slices are not kept.');
  if (frames.length === 1) return;
  const number = frames.findIndex(({ id }) => id === focus.frameId) + 1;
  if (format.holds === 'frame') report.loss(`Only frame ${number} of ${frames.length} is written.`);
  if (format.id === 'frames' || options.json === false) report.loss("The frames' durations are not kept.");
}

function untraced(entry: JournalEntry): JournalEntry {
  const picture = withoutReferences(entry.head.picture);
  return { ...entry, head: { ...entry.head, picture, focus: existingCel(picture, entry.head.focus) } };
}

/** `options` are the format's own, resolved. One that holds a single frame takes the frame in focus. */
export function writeFile(
  given: JournalEntry,
  format: ExportFormat,
  options: OptionValues,
  report: FileReport,
): WrittenFile {
  const entry = format.holds === 'project' || format.id === 'aseprite' ? given : untraced(given);
  if (format.holds === 'palette') {
    if (entry.head.picture.palette.length === 0) throw new RangeError('The palette has no colours');
  } else if (format.holds !== 'project' && !format.keepsLayers)
    reportFlattening(entry.head, format, options, report);
  const picture = finish(staged(entry.head.picture, options));
  return writers[format.id]({ ...entry, head: { ...entry.head, picture } }, options, report);
}
