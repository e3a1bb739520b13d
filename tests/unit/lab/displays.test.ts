import { describe, expect, it } from 'vitest';
import { beamSettingFor, penetrationImage } from '../../../src/lab/displays/beam-penetration.js';
import { displayListOf, randomBeamAt, randomGlow } from '../../../src/lab/displays/random-scan.js';
import { rasterBeamAt, rasterGlow, sweepsOf } from '../../../src/lab/displays/raster-scan.js';
import { LANDSCAPE_SIZE, LARGEST_SCENE, sceneOf, SCREEN } from '../../../src/lab/displays/scene.js';
import { dotsIn, magnifiedArea, shadowMaskImage } from '../../../src/lab/displays/shadow-mask.js';
import { blue, green, parseColor, red, WHITE } from '../../../src/pixels/color.js';
import { FrameBuffer } from '../../../src/pixels/frame-buffer.js';

function filled(width, height, color) {
  const buffer = new FrameBuffer(width, height);
  buffer.pixels.fill(color);
  return buffer;
}

describe('raster scan', () => {
  const size = { width: 3, height: 4 };
  const story = (interlaced) =>
    sweepsOf(size, interlaced)
      .map(({ kind, from }) => (kind === 'scan' ? from.y : kind[0]))
      .join('');

  it('goes down the rows with a retrace after each, or through two fields when interlaced', () => {
    expect(story(false)).toBe('0h1h2h3v');
    expect(story(true)).toBe('0h2v1h3v');
  });

  it('reads each pixel once a frame, from left to right', () => {
    const sweeps = sweepsOf(size, false);
    const read = Array.from({ length: 1001 }, (_, tick) => rasterBeamAt(sweeps, tick / 1000).pixel)
      .flatMap((pixel) => (pixel ? `${pixel.x}${pixel.y}` : []))
      .filter((pixel, index, all) => pixel !== all[index - 1]);
    expect(read.join(' ')).toBe('00 10 20 01 11 21 02 12 22 03 13 23');
  });

  it('is brightest under the beam and dimmest just ahead of it', () => {
    const sweeps = sweepsOf(SCREEN, false);
    const { x, y } = rasterBeamAt(sweeps, 0.4).pixel;
    const { levels } = rasterGlow(filled(32, 24, WHITE), sweeps, 0.4);
    expect([levels[y * 32 + x], levels[y * 32 + x + 1]]).toEqual([Math.max(...levels), Math.min(...levels)]);
    expect(Math.min(...levels)).toBeLessThan(25);
  });
});

describe('random scan', () => {
  const [short, long] = [LANDSCAPE_SIZE, LARGEST_SCENE].map((count) => displayListOf(sceneOf(count)));

  it('keeps the full rate for a short list, and falls below half of it for a long one', () => {
    expect(short.period).toBe(1);
    expect(randomBeamAt(short, 1).doing).toBe('waiting');
    expect(long.period).toBeGreaterThan(2);
  });

  it('draws each shape in its turn, and moves unlit between them', () => {
    const { start, lit, end } = short.commands[1];
    // From the top of one wall to the top of the other, then down it.
    expect(randomBeamAt(short, (start + lit) / 2)).toMatchObject({
      doing: 'moving',
      at: { x: expect.closeTo(10), y: 11 },
    });
    expect(randomBeamAt(short, (lit + end) / 2)).toMatchObject({
      doing: 'drawing',
      index: 1,
      at: { x: 16, y: expect.closeTo(14.5) },
    });
  });

  it('lets a stroke go dark before its next turn only when the list is long', () => {
    const firstWall = (list) => {
      const { window, levels } = randomGlow(list, list.period);
      const fine = window.width / SCREEN.width;
      return levels[14.5 * fine * window.width + 4.5 * fine];
    };
    expect(firstWall(short)).toBeGreaterThan(8);
    expect(firstWall(long)).toBe(0);
  });
});

describe('a shadow mask', () => {
  const area = { x: 2, y: 2, width: 3, height: 3 };

  it('sets a red, a green and a blue dot evenly round each hole', () => {
    const dots = dotsIn({ x: 0, y: 0, width: 7, height: 7 });
    for (const { hole } of dotsIn(area)) {
      const distances = dots.map(({ x, y, gun }) => ({ gun, distance: Math.hypot(x - hole.x, y - hole.y) }));
      const triad = distances.sort((a, b) => a.distance - b.distance).slice(0, 3);
      expect(triad.map(({ gun }) => gun).sort()).toEqual([0, 1, 2]);
      expect(triad[2].distance).toBeCloseTo(triad[0].distance);
    }
  });

  it('makes yellow of red and green dots, and red of it with the green gun off', () => {
    const litChannels = (guns) => {
      const { pixels } = shadowMaskImage(
        filled(8, 8, parseColor('#ff0')),
        area,
        { width: 90, height: 90 },
        guns,
      );
      expect(pixels.some((color) => red(color) > 200 && green(color) > 200)).toBe(false);
      return [red, green, blue].map((channel) => pixels.some((color) => channel(color) > 200));
    };
    expect(litChannels([true, true, true])).toEqual([true, true, false]);
    expect(litChannels([true, false, true])).toEqual([true, false, false]);
  });

  it('keeps the magnifier on the screen', () => {
    expect(magnifiedArea(SCREEN, { x: 31, y: 0 }, 4)).toEqual({ x: 23.5, y: -0.5, width: 8, height: 6 });
  });
});

describe('beam penetration', () => {
  it('shows any colour as one of four', () => {
    const names = ['#f00', '#ff8000', '#ff0', '#0f0', '#fff', '#0060ff'].map(
      (text) => beamSettingFor(parseColor(text)).name,
    );
    expect(names).toEqual(['Red', 'Orange', 'Yellow', 'Green', 'Yellow', 'Green']);
  });

  it('draws the white ground in yellow, where the scene has it', () => {
    const image = penetrationImage(
      sceneOf(LANDSCAPE_SIZE),
      { x: 19.5, y: 16.5, width: 3, height: 3 },
      { width: 60, height: 60 },
    );
    expect([image.getPixel(30, 30), image.getPixel(30, 20)]).toEqual([
      parseColor('#f0f000'),
      parseColor('#000'),
    ]);
  });
});
