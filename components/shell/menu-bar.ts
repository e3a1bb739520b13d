import { css, html, type TemplateResult } from 'lit';
import { customElement, state } from 'lit/decorators.js';
import { itemAround } from '../../src/document/lists.js';
import type { MenuName } from '../../src/editor/core/editor.js';
import { menuGroups, menuNames } from '../../src/editor/commands/menus.js';
import { controls } from '../base/controls.js';
import { EditorElement } from '../base/editor-element.js';
import { keepFocus, toggleMenu } from '../base/menus/menu-button.js';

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
      @media (max-width: 860px) {
        button {
          padding: 0 4px;
        }
      }
      @media (max-width: 720px) {
        button {
          flex: auto;
          padding: 0 1px;
        }
      }
    `,
  ];

  @state() private open: MenuName | undefined;

  private opener(name: MenuName): HTMLElement {
    return this.renderRoot.querySelector(`#${name}`) as HTMLElement;
  }

  private beside(name: MenuName, by: number): MenuName {
    const names = menuNames(this.editor.commands);
    return itemAround(names, names.indexOf(name) + by);
  }

  private toggle(name: MenuName): void {
    const wasOpen = this.open === name;
    void toggleMenu(this.editor, {
      label: name,
      groups: menuGroups(this.editor.commands, name),
      opener: this.opener(name),
      sideways: (by) => {
        const next = this.beside(name, by);
        this.toggle(name);
        if (this.opener(name).matches(':focus')) this.opener(next).focus();
        this.toggle(next);
      },
      closed: () => {
        if (this.open === name) this.open = undefined;
      },
    });
    if (!wasOpen) this.open = name;
  }

  private onKey(event: KeyboardEvent, name: MenuName): void {
    const sideways = { ArrowLeft: -1, ArrowRight: 1 }[event.key];
    if (sideways) this.opener(this.beside(name, sideways)).focus();
    else if (event.key === 'ArrowDown' || event.key === 'ArrowUp') this.toggle(name);
    else return;
    event.preventDefault();
  }

  protected override render(): TemplateResult {
    const opener = (name: MenuName, index: number): TemplateResult =>
      html`<button
        id=${name}
        class="quiet"
        role="menuitem"
        tabindex=${index === 0 ? 0 : -1}
        aria-haspopup="menu"
        aria-expanded=${this.open === name}
        @mousedown=${keepFocus}
        @click=${() => this.toggle(name)}
        @keydown=${(event: KeyboardEvent) => this.onKey(event, name)}
        @pointerenter=${({ pointerType }: PointerEvent) =>
          this.open && this.open !== name && pointerType === 'mouse' && this.toggle(name)}
      >
        ${name}
      </button>`;
    return html`<div role="menubar" aria-label="Menus">${menuNames(this.editor.commands).map(opener)}</div>`;
  }
}
