import type { Point } from '../../pixels/rect.js';
import type { Algorithm } from '../../raster/algorithm.js';
import { roundBox } from '../../raster/round/box.js';
import { asEllipse, type Circle, type Ellipse } from '../../raster/shape.js';
import type { Mark } from './marks.js';

/** One way to mirror a pixel about a centre. */
export interface Mirror {
  /** Such as (−y, x). */
  readonly label: string;
  image(pixel: Point): Point;
}

/** Clockwise from the walked part, with y up. */
const IMAGES = {
  4: ['x y', 'x −y', '−x −y', '−x y'],
  8: ['x y', 'y x', 'y −x', 'x −y', '−x −y', '−y −x', '−y x', '−x y'],
};

const boxOf = (shape: Circle | Ellipse, { antialiased }: Algorithm): Ellipse =>
  antialiased ? asEllipse(shape) : roundBox(shape);

/** Such as 4 − y, where x and y are counted from the centre. */
const fromCentre = (centre: number, part: string): string =>
  centre === 0
    ? part
    : `${String(centre).replace('-', '−')} ${part.startsWith('−') ? '−' : '+'} ${part.at(-1)}`;

/** The first leaves a pixel where it is. */
export function mirrorsOf(shape: Circle | Ellipse, algorithm: Algorithm, ways: 4 | 8): Mirror[] {
  const { cx, cy, rx, ry } = boxOf(shape, algorithm);
  return IMAGES[ways].map((text) => {
    const [first, second] = text.split(' ');
    const [signX, signY] = [first, second].map((part) => (part.startsWith('−') ? -1 : 1));
    return {
      label: `(${fromCentre(cx, first)}, ${fromCentre(cy, second)})`,
      image(pixel) {
        const [x, y] = [pixel.x - cx, pixel.y - cy];
        // Rounding can leave a circle's box half a pixel wider than it is tall, or taller.
        const [across, down] = first.endsWith('x') ? [x, y] : [Math.abs(y + rx - ry), Math.abs(x + ry - rx)];
        return { x: cx + signX * across + 0, y: cy + signY * down + 0 };
      },
    };
  });
}

export function mirrorAxes(shape: Circle | Ellipse, algorithm: Algorithm, ways: 4 | 8): Mark[] {
  const { cx, cy, rx, ry } = boxOf(shape, algorithm);
  const slant = (rx + 1) * Math.SQRT1_2;
  const reaches = [
    [rx + 1, 0],
    [0, ry + 1],
    [slant, slant],
    [slant, -slant],
  ];
  return reaches
    .slice(0, ways / 2)
    .map(([x, y]) => ({ role: 'guide', at: { x: cx - x, y: cy - y }, to: { x: cx + x, y: cy + y } }));
}
