const STEPS = 256;

/** The area of the unit cone's slice at distance x from its axis. */
function slice(x: number): number {
  const halfChord = Math.sqrt(1 - x * x);
  return (3 / Math.PI) * (halfChord - x * x * Math.log((1 + halfChord) / x));
}

/** Entry i is the cone's volume between its axis and i / STEPS. */
const volumes = new Float64Array(STEPS + 1);
for (let i = 0; i < STEPS; i++) volumes[i + 1] = volumes[i] + slice((i + 0.5) / STEPS) / STEPS;

/** How much of a cone of radius 1 and volume 1 stands behind a straight edge, `offset` ahead of its axis. */
export function coneBehind(offset: number): number {
  const at = Math.abs(offset) * STEPS;
  if (at >= STEPS) return offset < 0 ? 0 : 1;
  const i = at | 0;
  const volume = volumes[i] + (volumes[i + 1] - volumes[i]) * (at - i);
  return offset < 0 ? 0.5 - volume : 0.5 + volume;
}

/** f(D, w): how much of that cone stands on a band `width` wide, `distance` from the band's middle. */
export const coneFilter = (distance: number, width: number): number =>
  coneBehind(width / 2 - Math.abs(distance)) - coneBehind(-width / 2 - Math.abs(distance));
