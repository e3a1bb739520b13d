import { svg, type TemplateResult } from 'lit';

/** A thin path, dark on light so that it shows on any colour. */
export const guidePath = (path: string): TemplateResult =>
  svg`<g shape-rendering="crispEdges">
    <path d=${path} stroke="#fff" stroke-opacity="0.7" stroke-width="3" />
    <path d=${path} stroke="#111" />
  </g>`;
