import { computed } from '@preact/signals-core';
import type { ReactiveController, ReactiveElement } from 'lit';
import { messageOf } from '../../../src/editor/core/notices.js';
import type { LabModel } from '../../../src/lab/state/lab-model.js';

/** Keeps a worksheet over the page for as long as its host is there and the Lab's state asks for one. */
export class WorksheetOpener implements ReactiveController {
  private view: HTMLElement | undefined;
  private stop: (() => void) | undefined;

  constructor(private readonly host: ReactiveElement & { readonly lab: LabModel }) {
    host.addController(this);
  }

  hostConnected(): void {
    this.stop = computed(() => this.isWanted()).subscribe(() => void this.follow());
  }

  hostDisconnected(): void {
    this.stop?.();
    this.view?.remove();
  }

  private isWanted(): boolean {
    return this.host.lab.state.value.worksheet > 0 && this.host.isConnected;
  }

  private async follow(): Promise<void> {
    const { lab } = this.host;
    if (!this.isWanted()) return this.view?.remove();
    try {
      const { worksheetFor } = await import('./worksheet-view.js');
      if (this.isWanted()) document.body.append((this.view ??= worksheetFor(lab)));
    } catch (error) {
      lab.change({ worksheet: 0 });
      lab.refusal.value = messageOf(error);
    }
  }
}
