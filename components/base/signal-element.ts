import { effect } from '@preact/signals-core';
import { LitElement, type PropertyValues } from 'lit';

/** Renders again whenever a signal that its last render read has changed. */
export class SignalElement extends LitElement {
  private stopWatching: (() => void) | undefined;

  protected override update(changed: PropertyValues): void {
    this.stopWatching?.();
    let rendered = false;
    this.stopWatching = effect(() => {
      if (rendered) return this.requestUpdate();
      rendered = true;
      super.update(changed);
    });
  }

  override connectedCallback(): void {
    super.connectedCallback();
    this.requestUpdate();
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.stopWatching?.();
  }
}
