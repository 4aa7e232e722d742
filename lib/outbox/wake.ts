// On globalThis, because the app's bundles enqueue and the command line's bundle delivers.
const holder = globalThis as { quotewrightOutboxListeners?: Set<() => void> };
holder.quotewrightOutboxListeners ??= new Set();
const listeners = holder.quotewrightOutboxListeners;

export function wakeOutbox(): void {
  for (const listener of listeners) listener();
}

/** Gives the function that stops listening. */
export function onOutboxWake(listener: () => void): () => void {
  listeners.add(listener);
  return () => listeners.delete(listener);
}
