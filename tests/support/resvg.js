// resvg as an oracle for exact coverage.
import { readdirSync, readFileSync } from 'node:fs';
import { Resvg } from '@resvg/resvg-js';

const ICONS = 'node_modules/lucide-static/icons';

export const iconNames = () =>
  readdirSync(ICONS)
    .filter((name) => name.endsWith('.svg'))
    .sort();
export const iconFile = (name) => readFileSync(`${ICONS}/${name}`);

/** Premultiplied RGBA: the SVG drawn `factor` times larger than `width`, and averaged down. */
export function resvgPixels(svg, width, factor = 8) {
  const options = { fitTo: { mode: 'width', value: width * factor }, font: { loadSystemFonts: false } };
  const { pixels, height } = new Resvg(Buffer.from(svg), options).render();
  const means = new Float64Array((4 * width * height) / factor);
  for (let y = 0, from = 0; y < height; y++) {
    for (let x = 0; x < width * factor; x++, from += 4) {
      if (pixels[from + 3] === 0) continue;
      const to = 4 * (Math.floor(y / factor) * width + Math.floor(x / factor));
      for (let channel = 0; channel < 4; channel++)
        means[to + channel] += pixels[from + channel] / factor ** 2;
    }
  }
  return means;
}

/** Out of 255, between our straight RGBA and `resvgPixels`: the mean error of alpha, and the mean and the worst of any channel. */
export function differences(ours, theirs) {
  if (ours.length !== theirs.length)
    throw new Error(`The sizes differ: ${ours.length} and ${theirs.length} bytes`);
  const found = { alpha: 0, mean: 0, worst: 0 };
  for (let at = 0; at < ours.length; at += 4) {
    const errors = [0, 1, 2, 3].map((channel) =>
      Math.abs(ours[at + channel] * (channel < 3 ? ours[at + 3] / 255 : 1) - theirs[at + channel]),
    );
    found.alpha += (4 * errors[3]) / ours.length;
    found.mean += (4 * Math.max(...errors)) / ours.length;
    found.worst = Math.max(found.worst, ...errors);
  }
  return found;
}
