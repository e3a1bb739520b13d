import { css, html, nothing, type TemplateResult } from 'lit';
import type { Remark } from '../../../src/lab/lessons/lesson.js';
import type { LabState } from '../../../src/lab/state/lab-state.js';
import type { Size } from '../../../src/pixels/rect.js';
import { maths } from '../lab-controls.js';

/** A grid, the working and a table, side by side where there is room. */
export const workingStyles = css`
  .desk {
    display: grid;
    flex: 1;
    grid-template: 'grid working table' minmax(27em, auto) / minmax(0, 1fr) minmax(0, 1.05fr) fit-content(
        40%
      );
    gap: 1.2em;
  }
  .board,
  .working,
  .tabulation {
    display: flex;
    flex-direction: column;
    gap: 0.6em;
    min-width: 0;
  }
  .board {
    grid-area: grid;
  }
  .working {
    grid-area: working;
  }
  .tabulation {
    grid-area: table;
    min-width: 21em;
  }
  jaggies-pixel-grid {
    flex: 1;
    min-height: 17em;
  }
  .rows {
    flex: 1 1 0;
    min-height: 12em;
  }
  .given {
    display: flex;
    flex-wrap: wrap;
    gap: 0.3em;
    font: 0.94em/1.4 var(--mono);
  }
  .given > span {
    padding: 0.15em 0.5em;
    border-radius: 4px;
    background: var(--sunken);
  }
  .remarks {
    display: grid;
    align-content: start;
    gap: 0.45em;
  }
  .remarks .sum {
    font-size: 1.05em;
  }
  .verdict {
    padding: 0.6em 0.8em;
    border-left: 3px solid var(--tone);
    border-radius: var(--radius);
    background: color-mix(in srgb, var(--tone) 7%, var(--raised));
    --tone: var(--danger);
  }
  .verdict.right {
    --tone: var(--success);
  }
  .verdict.shown {
    --tone: var(--accent);
  }
  .verdict b {
    color: var(--tone);
  }
  .desk.roomy {
    grid-template: 'grid working' auto 'grid table' minmax(15em, 1fr) / minmax(0, 1fr) minmax(24em, 42%);
  }
  .desk.roomy.flat {
    grid-template:
      'grid grid' minmax(17em, 1fr) 'working table' minmax(20em, auto) / minmax(0, 1fr)
      fit-content(50%);
  }
  .roomy.flat .working {
    display: grid;
    grid-template-columns: repeat(auto-fit, minmax(min(21em, 100%), 1fr));
    align-items: start;
    gap: 0.6em 1.2em;
  }
  .column {
    display: grid;
    align-content: start;
    gap: 0.6em;
  }
  .listing {
    display: flex;
    align-items: end;
    gap: 0.6em;
    margin-top: auto;
  }
  .listing .code {
    flex: 1;
  }
  .roomy.flat .listing {
    margin-top: 0;
  }
  @container (max-width: 66em) {
    .desk {
      grid-template:
        'grid working' minmax(22em, auto) 'table table' minmax(18em, 1fr) / minmax(0, 1fr)
        minmax(0, 1fr);
    }
  }
  /* On a projector the desk takes the height that there is, and only the end of the pseudocode may need scrolling. */
  @container (min-width: 42.01em) {
    .desk.roomy.projected {
      grid-template:
        'grid working' minmax(0, max-content) 'grid table' minmax(10.5em, 1fr) / minmax(0, 1fr)
        54%;
      gap: 0.5em 1em;
      min-height: 24em;
      contain: size;
    }
    .projected .working {
      overflow-y: auto;
    }
    .projected .rows {
      min-height: 0;
    }
    .projected .code {
      font-size: 0.85em;
      line-height: 1.3;
    }
    .projected .remarks {
      gap: 0.1em;
    }
  }
  @container (max-width: 42em) {
    .tabulation {
      min-width: 0;
    }
    .desk,
    .desk.roomy,
    .desk.roomy.flat {
      grid-template: 'grid' 22em 'working' auto 'table' 20em / minmax(0, 1fr);
    }
  }
`;

/** The classes of a desk that has the page to itself. A flat shape takes the whole width. */
export const roomyDesk = ({ text }: LabState, view?: Size): string =>
  text === 'large' ? 'roomy projected' : view && view.width > 1.5 * view.height ? 'roomy flat' : 'roomy';

export const givenList = (given: readonly string[]): unknown =>
  given.length > 0
    ? html`<p class="given">${given.map((text) => html`<span>${maths(text)}</span>`)}</p>`
    : nothing;

export const remarkList = (remarks: readonly Remark[]): TemplateResult[] =>
  remarks.map(
    ([prose, sum]) =>
      html`<p>${maths(prose)} ${sum ? html`<span class="sum">${maths(sum)}</span>` : nothing}</p>`,
  );
