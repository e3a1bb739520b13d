// Seeded pictures for the PNG benchmark.

function paint(side, colorAt) {
  const data = new Uint8ClampedArray(side * side * 4);
  for (let at = 0; at < side * side; at++) data.set(colorAt(at % side, Math.floor(at / side)), 4 * at);
  return { width: side, height: side, data };
}

/** From 0 up to 1, and the same for the same whole numbers. */
function noise(x, y, layer) {
  let bits = Math.imul(x, 374761393) + Math.imul(y, 668265263) + Math.imul(layer, 2246822519);
  bits = Math.imul(bits ^ (bits >>> 13), 1274126177);
  return ((bits ^ (bits >>> 16)) >>> 0) / 2 ** 32;
}

function smoothNoise(x, y, layer) {
  const [column, row] = [Math.floor(x), Math.floor(y)];
  const along = (at) =>
    noise(column, at, layer) * (1 - x + column) + noise(column + 1, at, layer) * (x - column);
  return along(row) * (1 - y + row) + along(row + 1) * (y - row);
}

const clouds = (x, y, layer) =>
  [64, 16, 4].reduce((sum, size) => sum + (smoothNoise(x / size, y / size, layer + size) * size) / 84, 0);

/** Flat shapes in 16 colours with dithered edges, on a transparent ground. */
function pixelArt(x, y) {
  const index = Math.floor(clouds(x, y, 0) * 24 + ((x + y) % 2) * 0.25) - 8;
  return index < 0 ? [0, 0, 0, 0] : [...[1, 2, 3].map((channel) => noise(index, 0, channel) * 255), 255];
}

/** Smooth shading under a sensor's grain. */
const photo = (x, y) => [
  ...[1, 2, 3].map((channel) => clouds(x, y, channel) * 250 + noise(x, y, channel) * 5),
  255,
];

export const pngSubjects = (side) => [
  { name: 'pixel art', image: paint(side, pixelArt) },
  { name: 'a photo-like picture', image: paint(side, photo) },
];
