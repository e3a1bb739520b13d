import type { Matrix } from '../../document/live-shape.js';
import { about, IDENTITY, inTurn, rotation, scaling, translation } from '../../paint/shapes/matrix.js';
import type { Point, Rect, Size } from '../../pixels/rect.js';
import { readAngle, readLength, readNumbers } from './values.js';

function readFunction(name: string, words: readonly string[], viewport: Size): Matrix | undefined {
  const number = (at: number): number => readLength(words[at], 1) ?? NaN;
  const across = (at: number): number => readLength(words[at], viewport.width) ?? NaN;
  const down = (at: number): number => readLength(words[at], viewport.height) ?? NaN;
  const angle = (at: number): number => readAngle(words[at]) ?? NaN;
  const slope = (at: number): number => Math.tan((angle(at) * Math.PI) / 180);
  switch (`${name} ${words.length}`) {
    case 'matrix 6':
      return [number(0), number(1), number(2), number(3), number(4), number(5)];
    case 'translate 1':
    case 'translatex 1':
      return translation(across(0), 0);
    case 'translatey 1':
      return translation(0, down(0));
    case 'translate 2':
      return translation(across(0), down(1));
    case 'scale 1':
    case 'scale 2':
      return scaling(number(0), number(words.length - 1));
    case 'scalex 1':
      return scaling(number(0), 1);
    case 'scaley 1':
      return scaling(1, number(0));
    case 'rotate 1':
      return rotation(angle(0));
    case 'rotate 3':
      return about({ x: across(1), y: down(2) }, rotation(angle(0)));
    case 'skewx 1':
      return [1, 0, slope(0), 1, 0, 0];
    case 'skewy 1':
      return [1, slope(0), 0, 1, 0, 0];
  }
}

/** A list such as `translate(4 2) rotate(30)`, as an attribute or as CSS. */
export function readTransform(text: string, viewport: Size): Matrix | undefined {
  if (text === 'none') return IDENTITY;
  const calls = text.toLowerCase().split(')');
  if (calls.pop()?.trim() !== '') return undefined;
  let matrix = IDENTITY;
  for (const call of calls) {
    const [name, list = ''] = call.split('(');
    const words = list.match(/[+-]?(?:\d+(?:\.\d*)?|\.\d+)(?:e[+-]?\d+)?[a-z%]*|[^\s,]/g) ?? [];
    const next = readFunction(name.replace(',', '').trim(), words, viewport);
    if (!next?.every(Number.isFinite)) return undefined;
    matrix = inTurn(next, matrix);
  }
  return matrix;
}

const SHARES = new Map(Object.entries({ left: 0, top: 0, center: 0.5, right: 1, bottom: 1 }));

/** A `transform-origin`, whose percentages and keywords refer to `box`. */
export function readOrigin(text: string, box: Rect): Point | undefined {
  const [first, second = 'center'] = text.toLowerCase().split(/\s+/);
  const [x, y] = /top|bottom/.test(first) || /left|right/.test(second) ? [second, first] : [first, second];
  const along = (word: string, side: number): number =>
    readLength(word, side) ?? side * (SHARES.get(word) ?? NaN);
  const origin = { x: box.x + along(x, box.width), y: box.y + along(y, box.height) };
  return Number.isFinite(origin.x + origin.y) ? origin : undefined;
}

export function readViewBox(text = ''): Rect | undefined {
  const numbers = readNumbers(text);
  const [x, y, width, height] = numbers;
  const isBox = numbers.length === 4 && numbers.every(Number.isFinite) && width > 0 && height > 0;
  return isBox ? { x, y, width, height } : undefined;
}

/** Takes `box` into a viewport, as the `preserveAspectRatio` in `aspect` says. */
export function fitting(box: Rect, viewport: Size, aspect = ''): Matrix {
  let [across, down] = [viewport.width / box.width, viewport.height / box.height];
  if (!aspect.includes('none')) across = down = Math[aspect.includes('slice') ? 'max' : 'min'](across, down);
  const share = (axis: string): number =>
    aspect.includes(`${axis}Min`) ? 0 : aspect.includes(`${axis}Max`) ? 1 : 0.5;
  const x = share('x') * (viewport.width - box.width * across) - box.x * across;
  const y = share('Y') * (viewport.height - box.height * down) - box.y * down;
  return [across, 0, 0, down, x, y];
}
