import { css, html, type TemplateResult } from 'lit';
import { customElement, property } from 'lit/decorators.js';
import { LayoutGrid, SquareCenterlineDashedHorizontal, SquareCenterlineDashedVertical } from 'lucide';
import { inkOf, mirrorX, mirrorY } from '../../src/editor/drawing/drawing-settings.js';
import { currentTool } from '../../src/editor/drawing/tool-settings.js';
import { inkKinds } from '../../src/paint/ink-settings.js';
import { commandButton } from '../base/command-button.js';
import { controls } from '../base/controls.js';
import { EditorElement } from '../base/editor-element.js';
import { withCurrentKeys } from '../base/key-hints.js';
import { dropdown, dropdownStyles } from './dropdown.js';
import { penButton } from './pen-control.js';

/** What holds for every tool: the ink, symmetry and tiling. */
@customElement('jaggies-drawing-modes')
export class DrawingModes extends EditorElement {
  static override styles = [
    controls,
    dropdownStyles,
    css`
      :host {
        display: flex;
        align-items: center;
        gap: 2px;
      }
      button.ink {
        gap: 4px;
        margin-right: 6px;
        padding: 0 4px 0 8px;
      }
      button.pen {
        gap: 0;
        padding: 0 2px 0 6px;
      }
      button.special {
        background-color: var(--accent-soft);
        color: var(--accent);
      }
      button.icon.narrow {
        width: 24px;
        margin-right: 6px;
      }
    `,
  ];

  /** Whether the tool in hand lays ink. If not, only tiling concerns it. */
  @property({ attribute: false }) inks = true;

  protected override render(): TemplateResult {
    const { editor } = this;
    const tiling = commandButton(editor, 'tiled', LayoutGrid);
    if (!this.inks) return tiling;
    const { kind } = inkOf(editor);
    const ink = {
      id: 'ink',
      label: 'Ink',
      title: withCurrentKeys(editor, 'Ink and antialiasing (Shift+I: next ink)'),
      face: `Ink: ${inkKinds.find(({ value }) => value === kind)?.label}`,
      className: kind === 'paint' ? 'quiet ink' : 'quiet ink special',
    };
    const axes = {
      id: 'axes',
      label: 'Mirror axes',
      title: 'Move the mirror axes',
      className: 'icon narrow',
      disabled: !mirrorX(editor).value && !mirrorY(editor).value,
    };
    const settings = (panel: string): TemplateResult =>
      html`<jaggies-mode-settings panel=${panel} .editor=${editor}></jaggies-mode-settings>`;
    return html`${penButton(editor, currentTool(editor))} ${dropdown(ink, settings('ink'))}
    ${commandButton(editor, 'mirror-x', SquareCenterlineDashedHorizontal)}
    ${commandButton(editor, 'mirror-y', SquareCenterlineDashedVertical)} ${dropdown(axes, settings('axes'))}
    ${tiling}`;
  }
}
