import type { ReactiveController, ReactiveElement } from 'lit';

/** A frame that comes later than this counts as this long, so that nothing leaps after a stall. */
const LONGEST_FRAME = 0.1;

/** Ticks once a frame while it is `wanted` and its host is in sight. */
export class FrameClock implements ReactiveController {
  private inSight = false;
  private request: number | undefined;
  private last: number | undefined;
  private readonly observer = new IntersectionObserver((entries) => {
    this.inSight = entries[entries.length - 1].isIntersecting;
    this.hostUpdated();
  });

  constructor(
    private readonly host: ReactiveElement,
    private readonly wanted: () => boolean,
    private readonly tick: (seconds: number) => void,
  ) {
    host.addController(this);
  }

  hostConnected(): void {
    this.observer.observe(this.host);
  }

  hostDisconnected(): void {
    this.observer.disconnect();
    this.inSight = false;
    this.hostUpdated();
  }

  hostUpdated(): void {
    if (this.inSight && this.wanted()) {
      this.request ??= requestAnimationFrame((now) => this.frame(now));
    } else if (this.request !== undefined) {
      cancelAnimationFrame(this.request);
      this.request = this.last = undefined;
    }
  }

  private frame(now: number): void {
    this.request = undefined;
    this.tick(Math.min(LONGEST_FRAME, (now - (this.last ?? now)) / 1000));
    this.last = now;
    this.hostUpdated();
  }
}
