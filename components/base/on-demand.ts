import { signal } from '@preact/signals-core';

/** Gives a module once it has come. The first call starts to load it, and whatever asked runs again when it is there. */
export function onDemand<T>(load: () => Promise<T>): () => T | undefined {
  const loaded = signal<T | undefined>(undefined);
  let loading: Promise<unknown> | undefined;
  return () => {
    loading ??= load().then(
      (module) => (loaded.value = module),
      () => (loading = undefined),
    );
    return loaded.value;
  };
}
