import { signal } from '@preact/signals-core';

/** Gives a module once it has loaded, and starts loading it when first asked. Whoever asked renders again then. */
export function onDemand<Module>(load: () => Promise<Module>): () => Module | undefined {
  const loaded = signal<Module | undefined>(undefined);
  let loading: Promise<unknown> | undefined;
  return () => {
    loading ??= load().then(
      (module) => (loaded.value = module),
      () => (loading = undefined),
    );
    return loaded.value;
  };
}
