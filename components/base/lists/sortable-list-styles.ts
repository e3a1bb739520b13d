import { css } from 'lit';

/** For the element that holds a list. The list has no shadow root, so that its holder's styles reach the items. */
export const sortableListStyles = css`
  jaggies-sortable-list {
    display: block;
    overflow: auto;
    scrollbar-width: thin;
    user-select: none;
    -webkit-user-select: none;
    -webkit-touch-callout: none;
  }
  [role='list'] {
    position: relative;
    width: 100%;
    height: 100%;
  }
  [role='listitem'] {
    position: absolute;
    display: grid;
    grid-template: minmax(0, 1fr) / minmax(0, 1fr);
  }
  .held {
    z-index: 1;
    filter: drop-shadow(0 1px 4px #0009);
  }
  .held,
  .held * {
    cursor: grabbing;
  }
  @media (prefers-reduced-motion: no-preference) {
    .sorting > * {
      transition: inset 0.1s;
    }
  }
`;
