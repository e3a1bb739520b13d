import { css, html, LitElement, type TemplateResult } from 'lit';
import { customElement } from 'lit/decorators.js';
import { controls } from '../base/controls.js';

/** Storage that is well answers far sooner. */
const LONG_MS = 2000;

@customElement('jaggies-storage-wait')
class StorageWait extends LitElement {
  static override styles = [
    controls,
    css`
      :host {
        display: grid;
        place-content: center;
        height: 100%;
        background: var(--surface);
        color: var(--text);
        font:
          15px/1.5 system-ui,
          sans-serif;
      }
      main {
        max-width: 480px;
        padding: 24px;
      }
      h1 {
        font-size: 20px;
      }
      a {
        color: var(--accent);
      }
    `,
  ];

  protected override render(): TemplateResult {
    return html`<main>
      <h1>Waiting for the browser’s storage</h1>
      <p role="status">
        Your picture opens as soon as it can be read. If another tab of Jaggies is asking whether to leave the
        site, answer it: until then it holds up all the others.
      </p>
      <p><a href="?new=64x64" target="_blank">Start a new picture meanwhile</a></p>
    </main>`;
  }
}

/** Says what the start is waiting for, once the wait is `long`, and until its `end`. */
export function waitForStorage(): { long: Promise<void>; end(): void } {
  const message = new StorageWait();
  let timer: ReturnType<typeof setTimeout>;
  const long = new Promise<void>((resolve) => (timer = setTimeout(resolve, LONG_MS)));
  void long.then(() => document.body.append(message));
  return {
    long,
    end() {
      clearTimeout(timer);
      message.remove();
    },
  };
}
