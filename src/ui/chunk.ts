/** Code that is fetched when first needed. Once it is here, `module` gives it with no waiting. */
export interface Chunk<Module> {
  module?: Module;
  load(): Promise<Module>;
}

export function chunk<Module>(fetchModule: () => Promise<Module>): Chunk<Module> {
  const lazy: Chunk<Module> = { load: async () => (lazy.module ??= await fetchModule()) };
  return lazy;
}

/** Runs `work` once the next frame has been painted and the browser has time. */
export function whenIdle(work: () => void): void {
  const later = (): unknown =>
    'requestIdleCallback' in globalThis ? requestIdleCallback(work, { timeout: 500 }) : work();
  if (document.hidden) later();
  else requestAnimationFrame(() => setTimeout(later, 50));
}
