import type { EventEmitter } from 'node:events'

/**
 * Lets any number of callbacks wait for `event` behind one listener per emitter, which is never
 * removed. Adding a callback returns a function that cancels it.
 */
export function sharedListener(event: string): (emitter: EventEmitter, callback: () => void) => () => void {
  const known = new WeakMap<EventEmitter, Set<() => void>>()

  // A function of its own, so that the listener's closure does not keep the first callback alive.
  function listen(emitter: EventEmitter): Set<() => void> {
    const callbacks = new Set<() => void>()
    known.set(emitter, callbacks)
    emitter.on(event, () => {
      for (const callback of callbacks) callback()
    })
    return callbacks
  }

  return (emitter, callback) => {
    const callbacks = known.get(emitter) ?? listen(emitter)
    callbacks.add(callback)
    return () => callbacks.delete(callback)
  }
}

/** However many pipelined requests wait on a socket, it gets one listener. */
export const onClose: ReturnType<typeof sharedListener> = sharedListener('close')
