import type { Signal } from '@preact/signals-core';
import { css, html, type ReactiveControllerHost, type TemplateResult } from 'lit';
import { clamp } from '../../../src/pixels/rect.js';

/** A panel's top or left edge. Sizes are in CSS pixels. */
export interface Edge {
  readonly label: string;
  readonly side: 'top' | 'left';
  readonly least: number;
  readonly most: number;
  /** What an arrow key adds. */
  readonly step: number;
  /** The panel's size as it shows. */
  measure(): number;
  resized?(): void;
}

/** Lets the user drag a panel's edge, and keeps the size in a preference. There 0 stands for the usual size. */
export class EdgeResizer {
  private tried: number | undefined;

  constructor(
    private readonly host: ReactiveControllerHost,
    private readonly kept: () => Signal<number>,
  ) {}

  get isHeld(): boolean {
    return this.tried !== undefined;
  }

  /** The size that the user asks for, or 0. */
  get size(): number {
    return this.tried ?? this.kept().value;
  }

  private keep(edge: Edge, size: number): void {
    this.kept().value = Math.round(clamp(size, edge.least, edge.most));
    edge.resized?.();
  }

  private grab(edge: Edge, press: PointerEvent): void {
    const [handle, start, ending] = [
      press.currentTarget as HTMLElement,
      edge.measure(),
      new AbortController(),
    ];
    const axis = edge.side === 'top' ? 'y' : 'x';
    const tryOut = (size?: number): void => {
      this.tried = size;
      this.host.requestUpdate();
    };
    const move = (to: PointerEvent): void =>
      tryOut(clamp(start + press[axis] - to[axis], edge.least, edge.most));
    const letGo = (): void => {
      ending.abort();
      if (this.tried !== undefined) this.keep(edge, this.tried);
      tryOut();
    };
    handle.setPointerCapture(press.pointerId);
    handle.addEventListener('pointermove', move, { signal: ending.signal });
    handle.addEventListener('lostpointercapture', letGo, { signal: ending.signal });
  }

  private onKey(edge: Edge, event: KeyboardEvent): void {
    const steps = edge.side === 'top' ? { ArrowUp: 1, ArrowDown: -1 } : { ArrowLeft: 1, ArrowRight: -1 };
    const by = steps[event.key as keyof typeof steps];
    if (!by) return;
    event.preventDefault();
    this.keep(edge, edge.measure() + by * edge.step);
  }

  /** Its parent must be positioned. `usual` is the size until the user asks for another. */
  handle(edge: Edge, usual: number): TemplateResult {
    return html`<div
      role="separator"
      class=${edge.side}
      tabindex="0"
      aria-label=${edge.label}
      aria-orientation=${edge.side === 'top' ? 'horizontal' : 'vertical'}
      aria-valuemin=${edge.least}
      aria-valuemax=${Math.round(edge.most)}
      aria-valuenow=${Math.round(clamp(this.size || usual, edge.least, edge.most))}
      title="Drag to resize · Double-click to fit"
      @mousedown=${(event: Event) => event.preventDefault()}
      @pointerdown=${(event: PointerEvent) => this.grab(edge, event)}
      @dblclick=${() => (this.kept().value = 0)}
      @keydown=${(event: KeyboardEvent) => this.onKey(edge, event)}
    ></div>`;
  }
}

export const edgeStyles = css`
  [role='separator'] {
    --grip: 2px calc(50% - 16px);
    --reach: -16px calc(50% - 32px) 0;
    position: absolute;
    inset: -4px 0 calc(100% - 3px);
    z-index: 1;
    outline-offset: -2px;
    cursor: ns-resize;
    touch-action: none;
  }
  [role='separator'].left {
    --grip: calc(50% - 16px) 2px;
    --reach: calc(50% - 32px) 0 calc(50% - 32px) -16px;
    inset: 0 calc(100% - 3px) 0 -4px;
    cursor: ew-resize;
  }
  [role='separator']::after {
    content: '';
    position: absolute;
    inset: var(--grip);
    border-radius: 2px;
    background: var(--control-line);
  }
  @media (pointer: coarse) {
    [role='separator']::before {
      content: '';
      position: absolute;
      inset: var(--reach);
    }
  }
`;
