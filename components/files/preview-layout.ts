import { css } from 'lit';

/** The most CSS pixels that a preview takes a side. */
export const PREVIEW_SIDE = 280;

/** For a dialog with its fields beside a preview, or above it on a phone. */
export const previewLayout = css`
  :host {
    --dialog-width: 640px;
  }
  .beside {
    display: grid;
    grid-template-columns: minmax(0, 1fr) auto;
    gap: 16px;
    align-items: start;
  }
  .preview {
    min-width: ${PREVIEW_SIDE + 16}px;
    height: ${PREVIEW_SIDE + 16}px;
  }
  @media (max-width: 640px) {
    .beside {
      grid-template-columns: minmax(0, 1fr);
    }
  }
`;
