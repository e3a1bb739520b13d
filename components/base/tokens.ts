import { css } from 'lit';

/** Every colour and measure of the interface, for light and dark. Set once, on the page or on an embedded element. */
export const tokens = css`
  :root,
  :host {
    color-scheme: light dark;
    --surface: light-dark(#f7f7f8, #26272b);
    --raised: light-dark(#ffffff, #313238);
    --sunken: light-dark(#eeeef0, #1d1e21);
    --backdrop: light-dark(#bfc0c6, #141517);
    --hover: light-dark(#0000000f, #ffffff14);
    --line: light-dark(#d9d9de, #3c3d44);
    --control-line: light-dark(#b4b5bd, #5b5d66);
    --text: light-dark(#1d1e22, #ececef);
    --muted: light-dark(#5b5d66, #aaacb5);
    --accent: light-dark(#2a56c6, #93b4ff);
    --accent-soft: light-dark(#dfe7fb, #2e3c5e);
    --on-accent: light-dark(#ffffff, #101625);
    --danger: light-dark(#b3261e, #ff9d95);
    --warning: light-dark(#8a4b00, #ffb84d);
    --success: light-dark(#176c38, #7fd79c);
    --shadow: 0 8px 28px light-dark(#00000029, #00000080);
    --checker: repeating-conic-gradient(
        light-dark(#e2e2e2, #7a7a7d) 0 25%,
        light-dark(#bdbdbd, #555558) 0 50%
      )
      0 0 / 10px 10px;
    --radius: 6px;
    --control: 28px;
    --mono: ui-monospace, 'SF Mono', Menlo, Consolas, monospace;
    font:
      13px/1.4 system-ui,
      -apple-system,
      'Segoe UI',
      Inter,
      Roboto,
      sans-serif;
    color: var(--text);
    background: var(--surface);
  }
  :root[data-theme='light'],
  [data-theme='light'] body {
    color-scheme: light;
  }
  :root[data-theme='dark'],
  [data-theme='dark'] body {
    color-scheme: dark;
  }
`;
