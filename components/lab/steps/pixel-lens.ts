import { css, html, nothing, svg, type SVGTemplateResult, type TemplateResult } from 'lit';
import type { LabModel } from '../../../src/lab/state/lab-model.js';
import type { Lesson } from '../../../src/lab/lessons/lesson.js';
import { samplesIn } from '../../../src/lab/steps/pixel-lens.js';
import type { Point } from '../../../src/pixels/rect.js';
import { asEllipse } from '../../../src/raster/shape.js';

export const lensStyles = css`
  svg.lens {
    width: 14em;
    border: 1px solid var(--control-line);
    border-radius: var(--radius);
    background: var(--paper);
    fill: none;
  }
  .lens .thin {
    stroke: #88889088;
    vector-effect: non-scaling-stroke;
  }
  .lens .bold {
    stroke: var(--mark);
    stroke-width: 2;
    vector-effect: non-scaling-stroke;
  }
  .lens .hit {
    fill: var(--mark);
  }
  .lens .miss {
    fill: var(--paper);
    stroke: var(--muted);
    vector-effect: non-scaling-stroke;
  }
`;

/** The true stroke in `currentColor`, with `pixel` at the origin. */
function trueStroke(lab: LabModel, pixel: Point): SVGTemplateResult {
  const { shape, options } = lab.state.value;
  const width = Number(options.width ?? 1);
  const fill = options.fill ? 'currentColor' : 'none';
  if (shape.kind === 'circle' || shape.kind === 'ellipse') {
    const { cx, cy, rx, ry } = asEllipse(shape);
    return svg`<ellipse cx=${cx - pixel.x} cy=${cy - pixel.y} rx=${rx || 1e-3} ry=${ry || 1e-3} fill=${fill} stroke="currentColor" stroke-width=${width} />`;
  }
  const { paths, closed } = lab.ideal.value;
  const d = paths
    .map(
      (path) => `M${path.map(({ x, y }) => `${x - pixel.x} ${y - pixel.y}`).join('L')}${closed ? 'z' : ''}`,
    )
    .join('');
  return svg`<path d=${d} fill=${fill} fill-rule=${'rule' in shape && shape.rule === 'nonzero' ? 'nonzero' : 'evenodd'}
    stroke="currentColor" stroke-width=${width} stroke-linecap=${shape.kind === 'line' ? 'square' : 'round'}
    stroke-linejoin=${shape.kind === 'rectangle' ? 'miter' : 'round'} />`;
}

const NAMES = {
  points: 'its sample points',
  square: 'the covered part of its square',
  cone: 'the covered part of its cone',
};

/** One pixel as a sampler sees it, over the true stroke. */
export function pixelLens(lab: LabModel, lens: NonNullable<Lesson['lens']>, pixel: Point): TemplateResult {
  const { shape, options, y } = lab.state.value;
  const reach = lens === 'cone' ? 1.15 : 0.8;
  const stroke = trueStroke(lab, pixel);
  const samples = lens === 'points' ? samplesIn(shape, lab.traced.value.id, options, pixel) : [];
  const radius = Math.min(0.045, 0.25 / Math.sqrt(samples.length));
  return html`<svg
    class="lens"
    role="img"
    aria-label=${`Pixel ${pixel.x}, ${pixel.y} and ${NAMES[lens]}`}
    viewBox=${`${-reach} ${-reach} ${2 * reach} ${2 * reach}`}
  >
    <radialGradient id="cone">
      <stop stop-color="var(--mark)" />
      <stop offset="1" stop-color="var(--mark)" stop-opacity="0" />
    </radialGradient>
    <mask id="stroke" maskUnits="userSpaceOnUse" x="-2" y="-2" width="4" height="4" color="#fff">
      ${stroke}
    </mask>
    <g transform=${`scale(1 ${y === 'up' ? -1 : 1})`}>
      <g opacity="0.18">${stroke}</g>
      <path class="thin" d="M-2 -0.5H2M-2 0.5H2M-0.5 -2V2M0.5 -2V2" />
      ${lens === 'square' ? svg`<rect class="hit" x="-0.5" y="-0.5" width="1" height="1" opacity="0.7" mask="url(#stroke)" />` : nothing}
      ${
        lens === 'cone'
          ? svg`<circle r="1" fill="url(#cone)" mask="url(#stroke)" /><circle class="bold" r="1" />
            ${[0.25, 0.5, 0.75].map((r) => svg`<circle class="thin" r=${r} />`)}`
          : svg`<rect class="bold" x="-0.5" y="-0.5" width="1" height="1" />`
      }
      ${samples.map(({ x, y, inside }) => svg`<circle class=${inside ? 'hit' : 'miss'} cx=${x - pixel.x} cy=${y - pixel.y} r=${radius} />`)}
    </g>
  </svg>`;
}
