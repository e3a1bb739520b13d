import { css } from 'lit';

/**
 * The background of a bar that scrolls sideways: a shadow at the side where there is more.
 * The covers scroll with the content, and hide the shadow at the ends.
 */
export const scrollShadows = css`
  background:
    linear-gradient(to right, var(--surface) 50%, transparent) left / 48px no-repeat local,
    linear-gradient(to left, var(--surface) 50%, transparent) right / 48px no-repeat local,
    linear-gradient(to right, light-dark(#b4b5bd, #000), transparent) left / 16px no-repeat,
    linear-gradient(to left, light-dark(#b4b5bd, #000), transparent) right / 16px no-repeat;
`;
