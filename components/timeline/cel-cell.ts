import { css, html, type TemplateResult } from 'lit';
import type { LayerNode } from '../../src/document/layers/layer-tree.js';
import { celKey, imageKeyOf, type Picture } from '../../src/document/picture.js';
import { celState } from '../../src/document/frames/range-edits.js';
import { referenceOf } from '../../src/document/layers/reference.js';
import { percentOf } from '../../src/editor/edits/layer-actions.js';
import { COLUMN, type Look } from './layout.js';

const holdsAny = (picture: Picture, node: LayerNode, frameId: number): boolean =>
  node.children
    ? node.children.some((child) => holdsAny(picture, child, frameId))
    : celState(picture, { layerId: node.item.id, frameId }) !== 'empty';

/** A cel's classes, and the same in words. A group's cell tells whether any of its layers has something there. */
function describe(picture: Picture, node: LayerNode, index: number): [classes: string, words: string] {
  const { frames, cels } = picture;
  const address = { layerId: node.item.id, frameId: frames[index].id };
  if (node.children) return holdsAny(picture, node, address.frameId) ? ['holding', 'painted'] : ['', 'empty'];
  if (referenceOf(picture, address)) return ['holding', 'reference'];
  const state = celState(picture, address);
  const info = cels?.[celKey(address)];
  if (!info) return [state, state];
  const joins = (by: number): boolean =>
    index + by in frames &&
    imageKeyOf(picture, { ...address, frameId: frames[index + by].id }) === info.image;
  const classes = [
    state,
    joins(-1) && 'from-left',
    joins(1) && 'to-right',
    info.z && 'raised',
    info.opacity !== undefined && info.opacity < 255 && 'faint',
  ];
  const words = [
    state,
    info.opacity !== undefined && `${percentOf(info.opacity)} %`,
    info.z && `z-index ${info.z}`,
  ];
  return [classes.filter(Boolean).join(' '), words.filter(Boolean).join(', ')];
}

export const cellId = (itemId: number, frameId: number): string => `cell-${itemId}-${frameId}`;

export function celCell(
  picture: Picture,
  node: LayerNode,
  index: number,
  { isCurrent, isChosen, skipped = 0 }: Look,
): TemplateResult {
  const [classes, words] = describe(picture, node, index);
  const { id } = picture.frames[index];
  return html`<div
    role="gridcell"
    id=${cellId(node.item.id, id)}
    class="cel ${classes} ${isCurrent ? 'current' : ''}"
    data-frame=${id}
    aria-colindex=${index + 2}
    aria-selected=${isChosen}
    aria-label="${node.item.name}, frame ${index + 1}: ${words}"
    .style=${`margin-left: ${skipped * COLUMN}px`}
  ></div>`;
}

/** Nothing here is positioned, faded or turned: a paint layer for each of hundreds of cels would slow scrolling. */
export const celStyles = css`
  :host {
    --faint: color-mix(in srgb, var(--muted) 75%, var(--surface));
  }
  .cel {
    --mark: var(--text);
    display: grid;
    flex: none;
    grid-template: 100% / 100%;
    width: ${COLUMN}px;
    border: solid var(--line);
    border-width: 0 1px 1px 0;
    forced-color-adjust: none;
  }
  .cel[aria-selected='true'] {
    cursor: grab;
  }
  .cel.current {
    box-shadow: inset 0 0 0 1px var(--accent);
  }
  :focus-visible .cel.current {
    box-shadow: inset 0 0 0 2px var(--accent);
  }
  .linked {
    --mark: var(--accent);
  }
  .faint,
  .holding,
  .unseen .cel {
    --mark: var(--faint);
  }
  .cel::before,
  .linked::after {
    content: '';
    grid-area: 1 / 1;
    margin: auto;
  }
  .cel::before {
    width: 10px;
    height: 10px;
    border-radius: 50%;
  }
  .empty::before {
    border: 1px solid var(--faint);
  }
  .painted::before,
  .holding::before,
  .linked::before,
  .linked::after {
    background: var(--mark);
  }
  .holding::before {
    height: 4px;
    border-radius: 2px;
  }
  .linked::before {
    border-radius: 1px;
  }
  .linked::after {
    height: 2px;
    margin: auto 50%;
  }
  .from-left::after {
    margin-left: 0;
  }
  .to-right::after {
    margin-right: -1px;
  }
  .raised::before {
    outline: 1px solid var(--warning);
    outline-offset: 2px;
  }
`;
