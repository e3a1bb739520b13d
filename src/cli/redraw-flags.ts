import type { Edges } from '../document/live-shape.js';
import type { FileReport } from '../formats/report.js';
import type { SvgRequest } from '../formats/svg/read.js';
import type { Head } from '../history/journal.js';
import { scaleWithShapes } from '../paint/shapes/reshape-shapes.js';
import { hasShapes, withAllEdges } from '../paint/shapes/shape-cels.js';
import { finish } from '../pixels/work.js';
import { sizeOf, type Arguments } from './flags.js';

// `--size` and `--edges`.

function edgesOf(text: string): Edges {
  if (text !== 'hard' && text !== 'smooth') throw new Error(`edges must be hard or smooth, not ${text}`);
  return text;
}

/** An SVG is drawn as asked straight away, since its own size may be past the limits. */
export function svgRequestOf(flags: Arguments['flags']): SvgRequest {
  const [size, edges] = [flags.get('size'), flags.get('edges')];
  return {
    size: size === undefined ? size : sizeOf('size', size),
    edges: edges === undefined ? edges : edgesOf(edges),
  };
}

export const atSize = (head: Head, text: string): Head => ({
  ...head,
  picture: finish(scaleWithShapes(head.picture, sizeOf('size', text))),
});

export function withEdgesNamed(head: Head, text: string, report: FileReport): Head {
  if (!hasShapes(head.picture)) report.loss('The picture has no shapes, so --edges changes nothing.');
  return { ...head, picture: finish(withAllEdges(head.picture, edgesOf(text))) };
}
