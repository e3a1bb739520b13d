import { html, nothing, type TemplateResult } from 'lit';
import { customElement, state } from 'lit/decorators.js';
import { Check, ChevronRight } from 'lucide';
import { itemAround } from '../../../src/document/lists.js';
import { isEnabled, runCommand } from '../../../src/editor/core/actions.js';
import type { MenuEntry, Submenu } from '../../../src/editor/commands/menus.js';
import type { Command, Editor } from '../../../src/editor/core/editor.js';
import type { Point } from '../../../src/pixels/rect.js';
import { chordText } from '../command-button.js';
import { commandMenuStyles } from './command-menu-styles.js';
import { controls } from '../controls.js';
import { EditorElement } from '../editor-element.js';
import { focusedElement } from '../focused-element.js';
import { icon } from '../icon.js';
import { anchorAt, place, type Placing } from './placement.js';

export interface Menu {
  readonly label: string;
  /** A rule separates them. */
  readonly groups: readonly (readonly MenuEntry[])[];
  /** The button that it hangs from, or the element that was right-clicked. */
  readonly opener: HTMLElement;
  /** Where on the page the right-click was. */
  readonly at?: Point;
  /** Hears the left and right arrow keys. */
  sideways?(by: number): void;
  closed?(): void;
}

const PLACING: Placing = { placement: 'bottom-start', gap: 2, margin: 6 };

const BESIDE: Placing = { placement: 'right-start', gap: 4, margin: 6 };

/** How long the pointer may cross other items on its way into a submenu, in ms. */
const GRACE = 250;

const preventDefault = (event: Event): void => event.preventDefault();

const itemsOf = (list: Element): HTMLElement[] => [...list.querySelectorAll<HTMLElement>('button:enabled')];

/** A pop-up menu of commands. When it closes, the focus goes back to where it was. */
@customElement('jaggies-command-menu')
class CommandMenu extends EditorElement {
  static override styles = [controls, commandMenuStyles];

  menu!: Menu;
  @state() private submenu: Submenu | undefined;
  private resting: ReturnType<typeof setTimeout> | undefined;
  private readonly focusedBefore = focusedElement();
  private readonly closing = new AbortController();

  close(): void {
    if (this.closing.signal.aborted) return;
    this.closing.abort();
    // Not `:focus-within`, which in newer browsers stops at a popover and never reaches its host.
    if (this.shadowRoot?.activeElement && this.focusedBefore instanceof HTMLElement)
      this.focusedBefore.focus();
    this.remove();
    this.menu.closed?.();
  }

  private get opener(): HTMLElement | null {
    return this.renderRoot.querySelector('[aria-expanded=true]');
  }

  /** Shows a submenu, or none. The focus goes into it if it is to be `entered`. */
  private async unfold(submenu?: Submenu, entered = false): Promise<void> {
    clearTimeout(this.resting);
    this.submenu = submenu;
    await this.updateComplete;
    const inner = this.renderRoot.querySelector<HTMLElement>('.inner');
    if (!inner || !this.opener || !this.isConnected) return;
    if (!inner.matches(':popover-open')) inner.showPopover();
    void place(inner, this.opener, BESIDE);
    if (entered) itemsOf(inner).at(0)?.focus();
  }

  private point({ currentTarget }: Event, submenu?: Submenu): void {
    const item = currentTarget as HTMLElement;
    item.focus({ preventScroll: true });
    clearTimeout(this.resting);
    if (item.closest('.inner') || submenu === this.submenu) return;
    this.resting = setTimeout(() => void this.unfold(submenu), this.submenu ? GRACE : 0);
  }

  protected override firstUpdated(): void {
    if (!this.isConnected) return;
    const menu = this.renderRoot.querySelector('[role=menu]') as HTMLElement;
    const { opener, at } = this.menu;
    menu.showPopover();
    void place(menu, at ? anchorAt(at) : opener, PLACING);
    (itemsOf(menu)[0] ?? menu).focus();
    const { signal } = this.closing;
    const pressed = (event: Event): void => {
      if (!event.composedPath().some((target) => target === this || (!at && target === opener))) this.close();
    };
    window.addEventListener('pointerdown', pressed, { signal, capture: true });
    for (const name of ['blur', 'resize']) window.addEventListener(name, () => this.close(), { signal });
  }

  private onKey(event: KeyboardEvent): void {
    const [list, target] = [event.currentTarget as HTMLElement, event.target as HTMLElement];
    const items = itemsOf(list);
    const at = items.indexOf(target);
    const to = { ArrowUp: Math.max(at, 0) - 1, ArrowDown: at + 1, Home: 0, End: -1 }[event.key];
    const sideways = { ArrowLeft: -1, ArrowRight: 1 }[event.key];
    const begins = (item: HTMLElement): boolean => item.innerText.trim()[0].toLowerCase() === event.key;
    if (to !== undefined) itemAround(items, to)?.focus();
    else if (sideways === 1 && target.ariaHasPopup) target.click();
    else if (this.submenu && list.matches('.inner') && (sideways === -1 || event.key === 'Escape')) {
      this.opener?.focus();
      void this.unfold();
    } else if (sideways) this.menu.sideways?.(sideways);
    else if (event.key === 'Escape' || event.key === 'Tab') this.close();
    else if (/^\w$/.test(event.key)) [...items.slice(at + 1), ...items].find(begins)?.focus();
    else return;
    event.preventDefault();
  }

  private item(command: Command): TemplateResult {
    const checked = command.checked?.(this.editor);
    const run = (): void => {
      this.close();
      void runCommand(this.editor, command.id);
    };
    return html`<button
      class="quiet"
      tabindex="-1"
      role=${checked === undefined ? 'menuitem' : 'menuitemcheckbox'}
      aria-checked=${checked ?? nothing}
      ?disabled=${!isEnabled(this.editor, command)}
      @click=${run}
      @pointermove=${(event: Event) => this.point(event)}
    >
      <span>${checked ? icon(Check) : nothing}</span><span class="ellipsis">${command.label}</span>
      <kbd class="muted" aria-hidden="true"
        >${command.keys?.length ? chordText(command.keys[0]) : nothing}</kbd
      >
    </button>`;
  }

  private submenuItem(submenu: Submenu): TemplateResult {
    return html`<button
      class="quiet"
      tabindex="-1"
      role="menuitem"
      aria-haspopup="menu"
      aria-expanded=${submenu === this.submenu}
      @click=${() => this.unfold(submenu, true)}
      @pointermove=${(event: Event) => this.point(event, submenu)}
    >
      <span></span><span class="ellipsis">${submenu.label}</span>${icon(ChevronRight)}
    </button>`;
  }

  private list(label: string, groups: Menu['groups'], className: string): TemplateResult {
    const entry = (each: MenuEntry): TemplateResult =>
      'commands' in each ? this.submenuItem(each) : this.item(each);
    return html`<div
      role="menu"
      class=${className}
      popover="manual"
      tabindex="0"
      aria-label=${label}
      @keydown=${this.onKey}
      @mousedown=${preventDefault}
      @contextmenu=${preventDefault}
    >
      ${groups.filter((group) => group.length > 0).map((group, index) => [index > 0 ? html`<hr />` : nothing, group.map(entry)])}
    </div>`;
  }

  protected override render(): TemplateResult {
    const { menu, submenu } = this;
    return html`${this.list(menu.label, menu.groups, '')}
    ${submenu ? this.list(submenu.label, [submenu.commands], 'inner') : nothing}`;
  }
}

let open: CommandMenu | undefined;

/** Closes the open menu, and opens this one unless it hangs from the same button. */
export function toggleMenu(editor: Editor, menu: Menu): void {
  const again = open?.isConnected && !menu.at && open.menu.opener === menu.opener;
  open?.close();
  if (again) return;
  open = Object.assign(new CommandMenu(), { editor, menu });
  menu.opener.getRootNode().appendChild(open);
}
