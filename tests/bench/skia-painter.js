import { createCanvas } from '@napi-rs/canvas';

function addPath(context, shape) {
  const { kind, points } = shape;
  if (kind === 'circle') return context.arc(shape.cx, shape.cy, shape.r, 0, 2 * Math.PI);
  if (kind === 'ellipse') return context.ellipse(shape.cx, shape.cy, shape.rx, shape.ry, 0, 0, 2 * Math.PI);
  const [first, ...rest] = points ?? [
    { x: shape.x0, y: shape.y0 },
    { x: shape.x1, y: shape.y1 },
  ];
  context.moveTo(first.x, first.y);
  if (kind === 'bezier') context.bezierCurveTo(...rest.flatMap(({ x, y }) => [x, y]));
  else for (const { x, y } of rest) context.lineTo(x, y);
  if (kind === 'polygon') context.closePath();
}

/** A canvas on which Skia draws the library's shapes as true strokes. */
export function skiaPainter(size) {
  const context = createCanvas(size, size).getContext('2d');
  context.translate(0.5, 0.5);
  context.lineJoin = 'round';
  return {
    clear() {
      context.clearRect(-1, -1, size + 2, size + 2);
      context.getImageData(0, 0, 1, 1);
    },
    /** Reading a pixel makes Skia do the work now. */
    paint(items) {
      for (const { shape, options } of items) {
        context.strokeStyle = options.color;
        context.lineWidth = options.width;
        context.lineCap = shape.kind === 'line' ? 'square' : 'round';
        context.beginPath();
        addPath(context, shape);
        if (options.fill) {
          context.fillStyle = options.color;
          context.fill('evenodd');
        }
        context.stroke();
      }
      context.getImageData(0, 0, 1, 1);
    },
    bytes: () => context.getImageData(0, 0, size, size).data,
  };
}
