import { css } from 'lit';
import { COLUMN, LANE, ROW } from './layout.js';

export const gridStyles = css`
  :host {
    --control: 24px;
    display: grid;
    grid-template: minmax(0, 1fr) / minmax(0, 1fr);
    min-height: 0;
  }
  .scroller {
    isolation: isolate;
    overflow: auto;
    overflow-anchor: none;
    overscroll-behavior: contain;
    scrollbar-width: thin;
    user-select: none;
    -webkit-user-select: none;
  }
  .held,
  .held * {
    cursor: grabbing !important;
  }
  [role='grid'] {
    position: relative;
    min-width: 100%;
    outline: 0;
  }
  .tag,
  .band,
  .gap,
  jaggies-playhead {
    position: absolute;
    left: calc(var(--names) + var(--column) * ${COLUMN}px);
    width: ${COLUMN}px;
  }
  .band {
    height: 100%;
    background: var(--hover);
  }
  .gap {
    top: 0;
    z-index: 3;
    width: 3px;
    height: 100%;
    margin-left: -1px;
    background: var(--accent);
  }
  .head {
    position: sticky;
    top: 0;
    z-index: 2;
    display: flex;
    align-items: end;
    height: var(--head);
    background: var(--surface);
    box-shadow: 0 1px 0 var(--line);
  }
  .corner,
  [role='rowheader'] {
    position: sticky;
    left: 0;
    z-index: 1;
    display: flex;
    flex: none;
    align-items: center;
    width: var(--names);
    height: 100%;
    border-right: 1px solid var(--line);
    background: var(--surface);
  }
  .corner {
    align-items: end;
    padding: 4px 8px;
    font-size: 11px;
  }
  .number {
    flex: none;
    width: ${COLUMN}px;
    height: var(--numbers);
  }
  .number button {
    display: grid;
    place-content: end center;
    gap: 0;
    width: 100%;
    height: 100%;
    padding: 0 0 2px;
    border: 0;
    border-radius: 0;
    font-size: 11px;
    font-variant-numeric: tabular-nums;
    line-height: 13px;
  }
  .number jaggies-thumbnail {
    width: 24px;
    height: 24px;
  }
  .number [aria-current] {
    box-shadow: inset 0 0 0 1px var(--accent);
    font-weight: 700;
  }
  jaggies-playhead {
    bottom: -1px;
    height: 3px;
    background: var(--accent);
  }
  .tags {
    display: contents;
  }
  button.tag {
    justify-content: start;
    gap: 0;
    height: ${LANE}px;
    min-height: 0;
    padding: 0;
    border: 0;
    border-radius: 4px 4px 0 0;
    background: color-mix(in srgb, var(--tag) 24%, var(--surface));
    box-shadow:
      inset 0 -2px 0 var(--tag),
      inset -1px 0 0 var(--surface);
    outline-offset: -2px;
    font-size: 11px;
  }
  .tag[aria-current] {
    font-weight: 700;
  }
  .tag > span {
    position: sticky;
    left: var(--names);
    display: flex;
    align-items: center;
    gap: 3px;
    min-width: 0;
    padding: 0 3px;
    pointer-events: none;
    overflow: hidden;
  }
  .tag svg.icon {
    width: 11px;
    height: 11px;
  }
  .tag i {
    position: absolute;
    inset: 0 auto 0 0;
    z-index: 0;
    width: 7px;
    cursor: ew-resize;
  }
  .tag i:last-child {
    inset: 0 0 0 auto;
  }
  .line {
    position: absolute;
    display: flex;
    width: 100%;
    height: ${ROW}px;
  }
  [role='rowheader'] {
    padding: 0 2px;
  }
  [role='rowheader'].current,
  [aria-selected='true'] {
    background-color: var(--accent-soft);
  }
  [role='rowheader'] button {
    outline-offset: -2px;
  }
  button.name {
    justify-content: start;
    padding: 0 2px;
    border: 0;
  }
  .name small {
    flex: 0 9 auto;
    font-size: 11px;
    font-weight: 400;
  }
  .name[aria-current] {
    font-weight: 600;
  }
  .look {
    display: grid;
    flex: none;
    place-items: center;
    width: 20px;
  }
  .unseen .name,
  button.icon:not(.on) {
    color: var(--muted);
  }
  .unseen .look {
    opacity: 0.45;
  }
  .above > [role='rowheader'] {
    box-shadow: inset 0 3px 0 var(--accent);
  }
  .below > [role='rowheader'] {
    box-shadow: inset 0 -3px 0 var(--accent);
  }
  .inside > [role='rowheader'] {
    box-shadow: inset 0 0 0 2px var(--accent);
  }
  .number[aria-selected='true'] button {
    cursor: grab;
  }
  @media (max-width: 720px) {
    .icon + .name .look {
      display: none;
    }
  }
  @media (forced-colors: active) {
    .gap,
    jaggies-playhead {
      forced-color-adjust: none;
    }
  }
`;
