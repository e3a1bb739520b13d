import { html, nothing, type TemplateResult } from 'lit';
import { customElement } from 'lit/decorators.js';
import { guard } from 'lit/directives/guard.js';
import { ArrowLeft, ArrowLeftRight, ArrowRightLeft, type IconNode } from 'lucide';
import type { Picture } from '../../src/document/picture.js';
import type { Tag } from '../../src/document/structure.js';
import { playingFrame } from '../../src/editor/view/playback.js';
import { formatColor, withAlpha } from '../../src/pixels/color.js';
import { stackOf } from '../../src/render/stack.js';
import { EditorElement } from '../base/editor-element.js';
import { icon } from '../base/icon.js';
import '../base/thumbnail.js';
import { COLUMN, inLowWindow, LANE, type Look } from './layout.js';

const DIRECTION_ICONS: Partial<Record<Tag['direction'], IconNode>> = {
  reverse: ArrowLeft,
  'ping-pong': ArrowRightLeft,
  'ping-pong-reverse': ArrowLeftRight,
};

export function frameHeader(
  picture: Picture,
  index: number,
  { isCurrent, isChosen, isPictured, skipped = 0 }: Look,
): TemplateResult {
  const { id, ms } = picture.frames[index];
  const stack = guard([picture], () => stackOf(picture, id));
  const thumbnail = html`<jaggies-thumbnail
    .side=${24}
    .size=${picture}
    .stack=${stack}
  ></jaggies-thumbnail>`;
  return html`<div
    role="columnheader"
    class="number"
    data-frame=${id}
    aria-colindex=${index + 2}
    aria-selected=${isChosen}
    .style=${`margin-left: ${skipped * COLUMN}px`}
  >
    <button
      class="quiet"
      tabindex="-1"
      aria-label="Frame ${index + 1}, ${ms} ms"
      aria-current=${isCurrent || nothing}
      title="${ms} ms · Drag across frames to choose them, then drag to move them"
    >
      ${isPictured && !inLowWindow.value ? thumbnail : nothing} ${index + 1}
    </button>
  </div>`;
}

export function tagBar(tag: Tag, lane: number, isCurrent: boolean): TemplateResult {
  const { id, name, from, to, color, direction, repeat } = tag;
  const arrow = DIRECTION_ICONS[direction];
  const frames = from === to ? `frame ${from + 1}` : `frames ${from + 1} to ${to + 1}`;
  const about = `${name}, ${frames}, ${direction}${repeat ? `, ${repeat} ×` : ''}`;
  const style = `--column: ${from}; --tag: ${formatColor(withAlpha(color, 255))}; top: ${lane * LANE}px; width: ${(to - from + 1) * COLUMN}px`;
  return html`<button
    class="tag"
    data-tag=${id}
    tabindex=${isCurrent ? 0 : -1}
    aria-label="Tag ${about}"
    aria-current=${isCurrent || nothing}
    title="${about} · Double-click to change it, or drag an end"
    .style=${style}
  >
    <i data-end="from"></i>
    <span
      ><span class="ellipsis">${name}</span>${arrow && icon(arrow)}${repeat ? `×${repeat}` : nothing}</span
    >
    <i data-end="to"></i>
  </button>`;
}

/** Marks the frame that is playing, so that the grid need not follow each one. */
@customElement('jaggies-playhead')
export class PlayheadMark extends EditorElement {
  protected override render(): typeof nothing {
    const index = playingFrame(this.editor).value;
    this.hidden = index === undefined;
    this.style.setProperty('--column', String(index ?? 0));
    return nothing;
  }
}
