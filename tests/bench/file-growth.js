// Opening and writing files of ten times the frames, and of ten times the layers, as `jaggies convert` does.
import { newFrame, newLayer } from '../../dist/lib/document/picture.js';
import { exportFormat } from '../../dist/lib/formats/export-formats.js';
import { readContents } from '../../dist/lib/formats/read-file.js';
import { asPicture } from '../../dist/lib/formats/reading/interpret.js';
import { UNHEARD } from '../../dist/lib/formats/report.js';
import { writeFile } from '../../dist/lib/formats/write-file.js';
import { firstEntry } from '../../dist/lib/history/journal.js';
import { FrameBuffer } from '../../dist/lib/pixels/frame-buffer.js';
import { surfaceFrom } from '../../dist/lib/pixels/surface.js';
import { resolveOptions } from '../../dist/lib/raster/option.js';
import { inTurns, ratioRow } from './timing.js';

const SIDE = 64;
const palette = Array.from({ length: 16 }, (_, index) => 0xff000000 + index * 0x0f0b07);

/** Every cel has 600 pixels of its own, but every fourth is linked to the one before. Eight frames make a tag. */
function sprite(frameCount, layerCount) {
  let seed = 1;
  const random = (below) => ((seed = Math.imul(seed, 1_664_525) + 1_013_904_223) >>> 8) % below;
  const layers = Array.from({ length: layerCount }, (_, index) => newLayer(index + 1));
  const frames = Array.from({ length: frameCount }, (_, index) => newFrame(index + 1));
  const [surfaces, cels] = [new Map(), {}];
  for (const layer of layers) {
    for (const { id } of frames.filter(({ id }) => id % 4 > 0)) {
      const cel = new FrameBuffer(SIDE, SIDE);
      for (let dot = 0; dot < 600; dot++) cel.setPixel(16 + random(32), 16 + random(32), palette[random(16)]);
      const image = id % 4 === 3 ? `link-${surfaces.size}` : undefined;
      surfaces.set(image ?? `${layer.id}:${id}`, surfaceFrom(cel));
      if (image) cels[`${layer.id}:${id}`] = cels[`${layer.id}:${id + 1}`] = { image };
    }
  }
  const tags = frames
    .filter(({ id }) => id % 8 === 0)
    .map(({ id }) => ({
      id,
      name: `${id}`,
      from: id - 8,
      to: id - 1,
      color: 0,
      direction: 'forward',
      repeat: 0,
    }));
  return { width: SIDE, height: SIDE, layers, frames, palette, surfaces, cels, tags };
}

/** The processor time of one of several runs, which a busy machine disturbs less than the clock. */
function timed(act, runs) {
  const start = process.cpuUsage();
  Array.from({ length: runs }, act);
  const { user, system } = process.cpuUsage(start);
  return (user + system) / 1000 / runs;
}

function write(picture, id, given) {
  const format = exportFormat(id);
  return writeFile(firstEntry('sprite', picture), format, resolveOptions(format.options, given), UNHEARD)
    .bytes;
}

const open = (bytes) => asPicture(readContents(bytes), UNHEARD);

const PACKED = { engine: 'phaser', trim: true, merge: true, 'tag-rows': true };

export async function* files() {
  const usual = sprite(24, 12);
  for (const [large, many, few, formats] of [
    [sprite(240, 12), '240 frames', '24 frames', ['aseprite', 'apng', 'gif', 'sheet']],
    [sprite(24, 120), '120 layers', '12 layers', ['aseprite']],
  ]) {
    for (const id of formats) {
      // A lone small run would often leave the collecting of its garbage to the large one.
      const race = (act, [larger, smaller]) =>
        inTurns(
          7,
          () => timed(() => act(larger), 1),
          () => timed(() => act(smaller), 10),
        );
      const writing = (picture) => write(picture, id, PACKED);
      yield ratioRow(`writing \`${id}\`, ${many}`, few, 10, await race(writing, [large, usual]));
      if (id !== 'sheet')
        yield ratioRow(`opening \`${id}\`, ${many}`, few, 10, await race(open, [large, usual].map(writing)));
    }
  }
}
