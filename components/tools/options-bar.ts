import { css, html, nothing, type TemplateResult } from 'lit';
import { customElement, property } from 'lit/decorators.js';
import { keyed } from 'lit/directives/keyed.js';
import {
  algorithmOf,
  currentTool,
  optionsOf,
  setOption,
  shownOptionsOf,
} from '../../src/editor/drawing/tool-settings.js';
import { hasSelectedShapes } from '../../src/editor/shapes/selected-shapes.js';
import type { OptionSpec } from '../../src/raster/option.js';
import { selectionTools } from '../../src/tools/selection-tools.js';
import type { BarControl } from '../base/bar-control.js';
import { controls } from '../base/controls.js';
import { EditorElement } from '../base/editor-element.js';
import { withCurrentKeys } from '../base/key-hints.js';
import { optionField } from '../base/option-field.js';
import { releaseFocus } from '../base/release-focus.js';
import { scrollShadows } from '../base/lists/scroll-shadows.js';
import { atPhoneWidth, media } from '../base/window-shape.js';
import { algorithmSelect } from './algorithm-select.js';
import './drawing-modes.js';
import { widthAdvice } from './width-advice.js';

const scrollSideways = {
  passive: true,
  handleEvent: ({ currentTarget, deltaY }: WheelEvent) => (currentTarget as Element).scrollBy(deltaY, 0),
};

/** The current tool's algorithm and options. Its height is fixed, so the picture never moves when the tool changes. */
@customElement('jaggies-options-bar')
export class OptionsBar extends EditorElement {
  static override styles = [
    controls,
    css`
      :host {
        display: grid;
        grid-template: 38px 32px / minmax(0, 1fr) auto;
        align-items: center;
        border-bottom: 1px solid var(--line);
      }
      .options {
        grid-column: 1 / -1;
        align-self: stretch;
        display: flex;
        align-items: center;
        gap: 14px;
        padding: 4px 12px 0;
        overflow: auto hidden;
        scrollbar-width: none;
        ${scrollShadows}
      }
      .divider {
        width: 72px;
      }
      .own {
        display: contents;
      }
      .actions {
        margin-left: 8px;
        padding: 2px;
        overflow: auto hidden;
        scrollbar-width: none;
        ${scrollShadows}
      }
      /* The text box grows down past the bar. */
      .actions:has(jaggies-text-box) {
        overflow: visible;
        background: none;
      }
      .actions .field {
        display: flex;
        gap: 2px;
      }
      p {
        margin: 0 12px;
        font-size: 12px;
      }
      .about {
        container-type: inline-size;
      }
      .about span {
        display: block;
      }
      /* A word or two would say nothing. */
      @container (max-width: 180px) {
        .about span {
          display: none;
        }
      }
      .advice {
        display: flex;
        align-items: center;
        gap: 8px;
        overflow: auto hidden;
        scrollbar-width: none;
      }
      .advice .brief {
        display: none;
      }
      .advice button {
        flex: none;
        height: 24px;
        min-height: 0;
        padding: 0 8px;
      }
      .modes {
        display: flex;
        align-items: center;
        gap: 2px;
        margin-right: 8px;
      }
      @media ${media.shallow} {
        :host {
          display: flex;
          height: 34px;
        }
        .options {
          gap: 10px;
          padding-top: 0;
        }
        select[aria-label='Algorithm'] {
          max-width: 168px;
          text-overflow: ellipsis;
        }
        .actions {
          flex: 1 1 auto;
          margin-left: 0;
        }
        .actions:has(jaggies-text-box) {
          flex: 1 0 160px;
          min-width: 0;
        }
        p,
        .advice {
          flex: 1 1 0;
          margin-left: 0;
        }
        .advice {
          min-width: 200px;
        }
        .modes {
          flex: none;
        }
      }
      /* Text has the most options of any tool, and needs every one in sight. */
      @media (max-width: 1500px) {
        .options:has(+ .actions jaggies-text-box) {
          gap: 10px;
          input[type='number'] {
            width: 50px;
          }
          select {
            max-width: 136px;
            text-overflow: ellipsis;
          }
          span[aria-hidden]:has(+ select),
          .optional {
            display: none;
          }
        }
      }
      @media (max-width: 1100px) {
        .options {
          gap: 10px;
        }
        input[type='number']:not([placeholder]) {
          width: 54px;
        }
        select[aria-label='Algorithm'] {
          max-width: 148px;
          text-overflow: ellipsis;
        }
        /* These selects are plain from their values. */
        .own span[aria-hidden]:has(+ select),
        .optional {
          display: none;
        }
      }
      @media (max-width: 720px) {
        .advice .brief {
          display: inline;
          flex: none;
        }
        .advice .ellipsis,
        .divider,
        label strong {
          display: none;
        }
      }
    `,
  ];

  @property({ attribute: false }) barControls: readonly BarControl[] = [];

  private controlsAt(place: BarControl['place']): unknown[] {
    return this.barControls
      .filter((control) => control.place === place && control.shown(this.editor))
      .map((control) => control.content(this.editor));
  }

  protected override render(): TemplateResult {
    const { editor } = this;
    const tool = currentTool(editor);
    const algorithm = algorithmOf(editor, tool);
    const values = optionsOf(editor, tool);
    // The status bar has the hint, except on a narrow phone.
    const description = algorithm?.description ?? (atPhoneWidth.value ? tool.hint : '');
    const about = html`<p class="muted about" title=${description}>
      <span class="ellipsis">${description}</span>
    </p>`;
    const selects = selectionTools.includes(tool);
    const shown = shownOptionsOf(editor, tool);
    const actions = this.controlsAt('actions');
    const nameClass = shown.length > 2 ? 'optional' : '';
    const field = (spec: OptionSpec): unknown =>
      keyed(
        `${tool.id} ${spec.id}`,
        optionField(spec, values[spec.id], (value) => setOption(editor, tool, spec.id, value)),
      );
    return html`<div
        class="options"
        role="group"
        aria-label="Tool options"
        @wheel=${scrollSideways}
        @keydown=${releaseFocus}
      >
        ${
          algorithm
            ? html`<label class="field" title=${withCurrentKeys(editor, 'A: next algorithm')}>
                <strong class=${nameClass} aria-hidden="true">Algorithm</strong>
                ${algorithmSelect('Algorithm', algorithm, (id) => setOption(editor, tool, 'algorithm', id))}
              </label>`
            : hasSelectedShapes(editor)
              ? nothing
              : html`<strong class="field ${nameClass}">${tool.name}</strong>`
        }
        ${this.controlsAt('lead')}
        <div class="own">${shown.filter((spec) => tool.options.includes(spec)).map(field)}</div>
        ${shown.filter((spec) => !tool.options.includes(spec)).map(field)} ${this.controlsAt('options')}
      </div>
      ${actions.length > 0 ? html`<div class="actions">${actions}</div>` : (widthAdvice(editor) ?? about)}
      <div class="modes">
        ${this.controlsAt('modes')}
        <jaggies-drawing-modes .editor=${editor} .inks=${tool.paints && !selects}></jaggies-drawing-modes>
      </div>`;
  }
}
