const callbacksOf = new WeakMap<AbortSignal, Set<() => void>>()

/** One for all signals. Any number of callers may share a signal, and Node warns past ten listeners. */
function notify(this: AbortSignal): void {
  const callbacks = callbacksOf.get(this) ?? []
  callbacksOf.delete(this)
  for (const callback of callbacks) callback()
}

/** Calls back when `signal` fires, until the function that it returns is called. */
export function onAbort(signal: AbortSignal, callback: () => void): () => void {
  const callbacks = callbacksOf.get(signal) ?? new Set()
  if (callbacks.size === 0) {
    callbacksOf.set(signal, callbacks)
    signal.addEventListener('abort', notify, { once: true })
  }
  callbacks.add(callback)
  return () => {
    if (callbacks.delete(callback) && callbacks.size === 0) signal.removeEventListener('abort', notify)
  }
}
