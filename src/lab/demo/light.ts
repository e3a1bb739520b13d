import { blue, green, red, rgba, WHITE, type Color } from '../../pixels/color.js';
import { FrameBuffer } from '../../pixels/frame-buffer.js';
import type { CoverageWindow } from '../grid/coverage-window.js';

const toSrgb = (light: number): number =>
  light <= 0.0031308 ? 12.92 * light : 1.055 * light ** (1 / 2.4) - 0.055;

/** `color` giving off a share of its light, from 0 to 1. A screen shows half the light at 188, not at 128. */
export function dimmed(color: Color, light: number): Color {
  const share = toSrgb(light);
  return rgba(red(color) * share + 0.5, green(color) * share + 0.5, blue(color) * share + 0.5);
}

/** `color` at each of the 256 levels of light. */
export const rampOf = (color: Color): Uint32Array =>
  Uint32Array.from({ length: 256 }, (_, level) => dimmed(color, level / 255));

const greys = rampOf(WHITE);

/** Light on black, so that a pixel is as bright as it is covered. */
export function glowing({ window, levels }: CoverageWindow, ramp = greys): FrameBuffer {
  const image = new FrameBuffer(window.width, window.height);
  for (let index = 0; index < levels.length; index++) image.pixels[index] = ramp[levels[index]];
  return image;
}
