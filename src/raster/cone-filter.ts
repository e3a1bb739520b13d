const STEPS = 256;

/** The volume of the unit cone's slice at distance x from its axis, per unit of x. */
function slice(x: number): number {
  const halfChord = Math.sqrt(1 - x * x);
  return (3 / Math.PI) * (halfChord - x * x * Math.log((1 + halfChord) / Math.abs(x)));
}

/** Entry i is the cone's volume between its axis and i / STEPS. */
const volumes = new Float64Array(STEPS + 1);
for (let i = 0; i < STEPS; i++) volumes[i + 1] = volumes[i] + slice((i + 0.5) / STEPS) / STEPS;

/** The signed volume between the axis and x: from −½ to ½. */
function volumeTo(x: number): number {
  const at = Math.abs(x) * STEPS;
  if (at >= STEPS) return Math.sign(x) / 2;
  const i = Math.floor(at);
  return Math.sign(x) * (volumes[i] + (volumes[i + 1] - volumes[i]) * (at - i));
}

/** f(D, w): how much of a cone of radius 1 and volume 1 stands on a band `width` wide, `distance` from its middle. */
export const coneFilter = (distance: number, width: number): number =>
  volumeTo(Math.abs(distance) + width / 2) - volumeTo(Math.abs(distance) - width / 2);
