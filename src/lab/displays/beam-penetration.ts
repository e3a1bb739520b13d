import { over } from '../../pixels/blend.js';
import { BLACK, green, parseColor, red, type Color } from '../../pixels/color.js';
import { FrameBuffer } from '../../pixels/frame-buffer.js';
import { rasterize } from '../../raster/results.js';
import { translate } from '../../raster/shape.js';
import type { Rect, Size } from '../../pixels/rect.js';
import { scaledShape } from '../grid/scaled-shape.js';
import type { Item } from './scene.js';

export interface BeamSetting {
  readonly name: string;
  readonly color: Color;
}

/** From the slowest electrons, which stop in the red layer, to the fastest, which pass on to the green. */
const beamSettings: readonly BeamSetting[] = [
  { name: 'Red', color: parseColor('#ff2a1a') },
  { name: 'Orange', color: parseColor('#ff9000') },
  { name: 'Yellow', color: parseColor('#f0f000') },
  { name: 'Green', color: parseColor('#20ff40') },
];

const greenShare = (color: Color): number => (green(color) + 1) / (red(color) + green(color) + 2);

/** The setting nearest in its mix of red and green. The tube has no blue. */
export function beamSettingFor(color: Color): BeamSetting {
  const miss = (setting: BeamSetting): number => Math.abs(greenShare(setting.color) - greenShare(color));
  return beamSettings.reduce((best, setting) => (miss(setting) < miss(best) ? setting : best));
}

/** In pixels of the scene. */
const BEAM_WIDTH = 0.2;

/** `area` of the tube's face as an image of `size`: unbroken strokes, since it has neither mask nor pixels. */
export function penetrationImage(scene: readonly Item[], area: Rect, size: Size): FrameBuffer {
  const image = new FrameBuffer(size.width, size.height);
  image.pixels.fill(BLACK);
  const scale = size.width / area.width;
  const options = { width: BEAM_WIDTH * scale, clip: { x: 0, y: 0, width: size.width, height: size.height } };
  for (const { shape, color } of scene) {
    const placed = scaledShape(translate(shape, -area.x - 0.5, -area.y - 0.5), scale);
    const glow = beamSettingFor(color).color;
    for (const { x, y, coverage } of rasterize(placed, 'area-box', options))
      image.setPixel(x, y, over(image.getPixel(x, y), glow, coverage * 255));
  }
  return image;
}
