// As much of a service worker's global scope as is used. TypeScript cannot load its types beside the DOM's.

interface ExtendableEvent {
  waitUntil(work: Promise<unknown>): void;
}

interface Events {
  install: ExtendableEvent;
  activate: ExtendableEvent;
  message: ExtendableEvent & { readonly data?: { readonly type?: string } };
  fetch: ExtendableEvent & { readonly request: Request; respondWith(response: Promise<Response>): void };
}

export interface WorkerScope {
  /** The build puts the site's files here. One with no revision has its hash in its name. */
  readonly __WB_MANIFEST: readonly { readonly url: string; readonly revision: string | null }[];
  readonly registration: ServiceWorkerRegistration;
  readonly clients: {
    claim(): Promise<void>;
    matchAll(options: {
      includeUncontrolled: boolean;
    }): Promise<readonly { readonly id: string; readonly url: string }[]>;
  };
  skipWaiting(): Promise<void>;
  addEventListener<Type extends keyof Events>(type: Type, listener: (event: Events[Type]) => void): void;
}
