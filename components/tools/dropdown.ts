import { css, html, type TemplateResult } from 'lit';
import { ChevronDown } from 'lucide';
import { icon } from '../base/icon.js';
import type { Placing } from '../base/menus/placement.js';

export const dropdownStyles = css`
  .dropdown {
    inset: 0 auto auto 0;
    width: max-content;
    max-width: calc(100vw - 8px);
    margin: 0;
    padding: 6px;
    border: 1px solid var(--line);
    border-radius: 8px;
    background: var(--raised);
    color: inherit;
    box-shadow: var(--shadow);
    outline-offset: -1px;
  }
  .dropdown:not(.loaded) {
    opacity: 0;
  }
`;

const PLACING: Placing = { placement: 'bottom-end', gap: 4, margin: 4 };

/** What places the panel, and what it holds, load on first use. */
async function placeUnderButton({ target, newState }: ToggleEvent): Promise<void> {
  const panel = target as HTMLElement;
  if (newState !== 'open') return;
  try {
    const [{ keepPlaced }] = await Promise.all([
      import('../base/menus/placement.js'),
      import('./mode-settings.js'),
    ]);
    keepPlaced(panel, panel.previousElementSibling as Element, PLACING);
  } finally {
    panel.classList.add('loaded');
  }
}

export interface Dropdown {
  readonly id: string;
  /** Names the panel, and the button too if that has no face. */
  readonly label: string;
  readonly title: string;
  readonly face?: unknown;
  readonly className: string;
  readonly disabled?: boolean;
}

/** A button that opens a small panel of settings. The panel takes the focus, so that Escape closes it and is no shortcut. */
export const dropdown = (
  { id, label, title, face, className, disabled }: Dropdown,
  content: TemplateResult,
): TemplateResult =>
  html`<button class=${className} popovertarget=${id} title=${title} ?disabled=${disabled}>
      ${face ?? html`<span class="visually-hidden">${label}</span>`}${icon(ChevronDown)}
    </button>
    <div
      id=${id}
      class="dropdown"
      popover
      autofocus
      tabindex="-1"
      role="group"
      aria-label=${label}
      @beforetoggle=${placeUnderButton}
    >
      ${content}
    </div>`;
