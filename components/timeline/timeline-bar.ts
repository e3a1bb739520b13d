import { css, html, nothing, type TemplateResult } from 'lit';
import { customElement } from 'lit/decorators.js';
import { live } from 'lit/directives/live.js';
import {
  Blend,
  ChevronDown,
  ChevronRight,
  Copy,
  CopyPlus,
  FolderPlus,
  Link,
  Play,
  Plus,
  Repeat1,
  Square,
  SquareMinus,
  Tag,
  Trash2,
  Unlink,
} from 'lucide';
import { LONGEST_MS } from '../../src/document/frames/frames.js';
import { menuGroups } from '../../src/editor/commands/menus.js';
import { findCommand, headOf, isEnabled, perform } from '../../src/editor/core/actions.js';
import { chosenFrameIds } from '../../src/editor/core/chosen-range.js';
import { frameIndex, framesOf, setDuration } from '../../src/editor/edits/frame-actions.js';
import { isPlaying } from '../../src/editor/view/playback.js';
import { clamp } from '../../src/pixels/rect.js';
import { commandButton } from '../base/command-button.js';
import { controls } from '../base/controls.js';
import { EditorElement } from '../base/editor-element.js';
import { commandsNamed, menuButton } from '../base/menus/menu-button.js';
import { showsTimelineGrid } from '../base/panels/panel-state.js';
import { releaseFocus } from '../base/release-focus.js';
import { scrollShadows } from '../base/lists/scroll-shadows.js';
import '../layers/layer-blending.js';
import { layerAdders } from './layer-kinds.js';

/** The timeline's buttons. Where it is narrow, those that the menus have too are left out. */
@customElement('jaggies-timeline-bar')
export class TimelineBar extends EditorElement {
  static override styles = [
    controls,
    css`
      :host {
        --control: 26px;
        container-type: inline-size;
        display: block;
        overflow: auto hidden;
        border-bottom: 1px solid var(--line);
        scrollbar-width: none;
        ${scrollShadows}
      }
      .bar,
      .set,
      .spare {
        display: flex;
        flex: none;
        align-items: center;
      }
      .bar {
        width: max-content;
        min-width: 100%;
        padding: 2px 0;
      }
      .set {
        padding: 0 4px;
      }
      .set + .set {
        border-left: 1px solid var(--line);
      }
      .set:first-child {
        min-width: 207px;
      }
      button {
        outline-offset: -2px;
      }
      .field {
        margin: 0 4px;
      }
      jaggies-layer-blending {
        width: 250px;
        margin: 0 8px 0 auto;
        padding-left: 8px;
      }
      @container (width < 800px) {
        .spare {
          display: none;
        }
        .set:first-child {
          min-width: 0;
        }
      }
    `,
  ];

  private duration(): TemplateResult {
    const { editor } = this;
    const [{ ms }, ids] = [framesOf(editor)[frameIndex(editor)], chosenFrameIds(editor)];
    const chosen = new Set(ids);
    const isMixed = framesOf(editor).some((frame) => chosen.has(frame.id) && frame.ms !== ms);
    const change = async ({ target }: Event): Promise<void> => {
      const typed = Math.round((target as HTMLInputElement).valueAsNumber);
      if (!Number.isNaN(typed))
        await perform(editor, () => setDuration(editor, clamp(typed, 1, LONGEST_MS), ids));
      this.requestUpdate();
    };
    return html`<label class="field" title="How long ${ids.length > 1 ? 'each chosen' : 'this'} frame shows">
      <input
        type="number"
        aria-label="Frame duration in ms"
        min="1"
        max=${LONGEST_MS}
        placeholder=${isMixed ? 'mixed' : nothing}
        .value=${live(isMixed ? '' : String(ms))}
        @change=${change}
      /><span class="muted">ms</span>
    </label>`;
  }

  protected override render(): TemplateResult {
    const { editor } = this;
    const button = (id: string, look: typeof Plus): TemplateResult => commandButton(editor, id, look);
    const ifEnabled = (id: string, look: typeof Plus): unknown =>
      isEnabled(editor, findCommand(editor, id)) ? button(id, look) : nothing;
    const adders = commandsNamed(editor, Object.keys(layerAdders)).map(({ id }) =>
      button(id, layerAdders[id]),
    );
    return html`<div class="bar" @click=${releaseFocus} @keydown=${releaseFocus}>
      <div class="set">
        ${button('fold-timeline', showsTimelineGrid(editor) ? ChevronDown : ChevronRight)} ${adders}
        <span class="spare"
          >${button('group-layers', FolderPlus)}${button('duplicate-layer', Copy)}${button('delete-layer', Trash2)}</span
        >
        ${menuButton(editor, 'Layer commands', menuGroups(editor.commands, 'Layer'))}
      </div>
      <div class="set">
        ${button('add-frame', Plus)}${button('duplicate-frame', CopyPlus)}
        <span class="spare">${button('delete-frame', SquareMinus)}</span>
        ${button('add-tag', Tag)}${menuButton(editor, 'Frame commands', menuGroups(editor.commands, 'Frame'))}
      </div>
      <div class="set">
        ${button('play', isPlaying(editor) ? Square : Play)}${button('onion-skin', Blend)}
        ${headOf(editor).picture.tags ? button('keep-to-tag', Repeat1) : nothing} ${this.duration()}
        <span class="spare">${ifEnabled('link-cels', Link)}${ifEnabled('unlink-cels', Unlink)}</span>
      </div>
      <jaggies-layer-blending .editor=${editor}></jaggies-layer-blending>
    </div>`;
  }
}
