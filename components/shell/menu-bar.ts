import { css, html, nothing, type TemplateResult } from 'lit';
import { customElement, state } from 'lit/decorators.js';
import { Check } from 'lucide';
import { isEnabled, runCommand } from '../../src/editor/actions.js';
import type { Command, MenuName } from '../../src/editor/editor.js';
import { chordText } from '../base/command-button.js';
import { controls } from '../base/controls.js';
import { EditorElement } from '../base/editor-element.js';
import { icon } from '../base/icon.js';

const MENUS: readonly MenuName[] = ['File', 'Edit', 'Select', 'Image', 'Layer', 'Frame', 'View', 'Help'];

const around = <T>(items: readonly T[], current: T, by: number): T =>
  items[(items.indexOf(current) + by + items.length) % items.length];

/** The menus, made from the command table. */
@customElement('jaggies-menu-bar')
export class MenuBar extends EditorElement {
  static override styles = [
    controls,
    css`
      :host {
        min-width: 0;
      }
      [role='menubar'] {
        display: flex;
        overflow-x: auto;
        scrollbar-width: none;
      }
      button {
        padding: 0 8px;
        outline-offset: -2px;
      }
      button[aria-expanded='true'] {
        background-color: var(--hover);
      }
      [role='menu'] {
        inset: auto;
        min-width: 220px;
        max-height: calc(100dvh - 90px);
        margin: 0;
        padding: 4px;
        border: 1px solid var(--line);
        border-radius: 8px;
        background: var(--raised);
        color: inherit;
        box-shadow: var(--shadow);
      }
      [role='menu'] button {
        display: grid;
        grid-template-columns: 16px 1fr auto;
        width: 100%;
        text-align: left;
      }
      kbd {
        padding-left: 20px;
        font: inherit;
      }
      hr {
        margin: 4px;
        border: 0;
        border-top: 1px solid var(--line);
      }
    `,
  ];

  @state() private open: MenuName | undefined;

  private get menus(): MenuName[] {
    return MENUS.filter((name) => this.editor.commands.some(({ menu }) => menu?.[0] === name));
  }

  private opener(name: MenuName): HTMLElement {
    return this.renderRoot.querySelector(`#${name}`) as HTMLElement;
  }

  private get items(): HTMLElement[] {
    return [...this.renderRoot.querySelectorAll<HTMLElement>('[role=menu] button:enabled')];
  }

  private async show(name: MenuName): Promise<void> {
    this.open = name;
    await this.updateComplete;
    const menu = this.renderRoot.querySelector<HTMLElement>('[role=menu]');
    if (!menu) return;
    menu.showPopover();
    const { left, bottom } = this.opener(name).getBoundingClientRect();
    menu.style.top = `${bottom + 2}px`;
    menu.style.left = `${Math.max(4, Math.min(left, innerWidth - menu.offsetWidth - 4))}px`;
    (this.items[0] ?? menu).focus();
  }

  private hide(): void {
    if (this.open) this.opener(this.open).focus();
    this.open = undefined;
  }

  private onKey(event: KeyboardEvent): void {
    const focused = event.target as HTMLElement;
    const name = this.open ?? (focused.id as MenuName);
    const sideways = { ArrowLeft: -1, ArrowRight: 1 }[event.key];
    const upDown = { ArrowUp: -1, ArrowDown: 1 }[event.key];
    if (sideways && this.open) void this.show(around(this.menus, name, sideways));
    else if (sideways) this.opener(around(this.menus, name, sideways)).focus();
    else if (upDown && this.open) around(this.items, focused, upDown)?.focus();
    else if (upDown) void this.show(name);
    else if (this.open && (event.key === 'Escape' || event.key === 'Tab')) this.hide();
    else return;
    event.preventDefault();
  }

  private onFocusOut({ relatedTarget }: FocusEvent): void {
    const staysInside = relatedTarget instanceof Node && this.renderRoot.contains(relatedTarget);
    if (!staysInside && !this.isUpdatePending) this.open = undefined;
  }

  private item(command: Command): TemplateResult {
    const checked = command.checked?.(this.editor);
    const run = (): void => {
      this.hide();
      void runCommand(this.editor, command.id);
    };
    return html`<button
      class="quiet"
      tabindex="-1"
      role=${checked === undefined ? 'menuitem' : 'menuitemcheckbox'}
      aria-checked=${checked ?? nothing}
      ?disabled=${!isEnabled(this.editor, command)}
      @click=${run}
    >
      <span>${checked ? icon(Check) : nothing}</span>${command.label}
      <kbd class="muted" aria-hidden="true"
        >${command.keys?.length ? chordText(command.keys[0]) : nothing}</kbd
      >
    </button>`;
  }

  private menu(name: MenuName): TemplateResult {
    const commands = this.editor.commands.filter(({ menu }) => menu?.[0] === name);
    const groups = [...new Set(commands.map(({ menu }) => menu?.[1]))];
    return html`<div role="menu" popover="manual" tabindex="-1" aria-label=${name} @mousedown=${keepFocus}>
      ${groups.map((group, index) => [
        index > 0 ? html`<hr />` : nothing,
        commands.filter(({ menu }) => menu?.[1] === group).map((command) => this.item(command)),
      ])}
    </div>`;
  }

  protected override render(): TemplateResult {
    return html`<div @keydown=${this.onKey} @focusout=${this.onFocusOut}>
      <div role="menubar" aria-label="Menus">
        ${this.menus.map(
          (name, index) =>
            html`<button
              id=${name}
              class="quiet"
              role="menuitem"
              tabindex=${index === 0 ? 0 : -1}
              aria-haspopup="menu"
              aria-expanded=${this.open === name}
              @mousedown=${keepFocus}
              @click=${() => (this.open === name ? this.hide() : this.show(name))}
              @pointerenter=${({ pointerType }: PointerEvent) => this.open && pointerType === 'mouse' && this.show(name)}
            >
              ${name}
            </button>`,
        )}
      </div>
      ${this.open ? this.menu(this.open) : nothing}
    </div>`;
  }
}

/** Safari does not focus a clicked button, and the lost focus would close the menu before the click lands. */
function keepFocus(event: MouseEvent): void {
  event.preventDefault();
}
