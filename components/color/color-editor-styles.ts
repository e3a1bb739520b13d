import { css } from 'lit';

export const colorEditorStyles = css`
  :host {
    display: grid;
    grid-template-columns: minmax(0, 1fr);
    gap: 8px;
  }
  .top {
    display: flex;
    align-items: center;
    gap: 6px;
  }
  .hex {
    width: 0;
    font-family: var(--mono);
  }
  .hex[aria-invalid='true'] {
    border-color: var(--danger);
  }
  .mixer {
    display: flex;
    gap: 12px;
  }
  .numbers {
    --control: 24px;
    display: grid;
    align-content: space-between;
    gap: 3px;
  }
  label {
    display: grid;
    grid-template-columns: 13px auto;
    align-items: center;
    font-size: 12px;
  }
  label input[type='number'] {
    width: 38px;
    padding: 0 5px;
    appearance: textfield;
    text-align: right;
  }
  input::-webkit-inner-spin-button {
    display: none;
  }
  hsva-color-picker {
    flex: 1;
    width: auto;
    height: var(--picker-height, 120px);
  }
  ::part(saturation) {
    margin-bottom: 2px;
    border: 0;
    border-radius: 4px;
  }
  /* The sliders are slim to look at, and 24 px to hit. */
  ::part(hue),
  ::part(alpha) {
    box-sizing: border-box;
    border: solid transparent;
    border-width: 7px 0;
    border-radius: 4px / 11px;
    background-clip: padding-box;
  }
  ::part(alpha) {
    background: var(--checker) padding-box;
  }
  ::part(alpha)::after {
    border-radius: 4px;
  }
  ::part(saturation-pointer),
  ::part(hue-pointer),
  ::part(alpha-pointer) {
    width: 14px;
    height: 14px;
    box-shadow: 0 0 0 1px #0008;
  }
  ::part(saturation):focus-visible,
  ::part(hue):focus-visible,
  ::part(alpha):focus-visible {
    outline: 2px solid var(--accent);
  }
`;
