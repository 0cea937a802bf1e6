import { sessionNow } from './context.js'
import type { Context } from './copies/protocol.js'

// An emitter holds the bound copy of a listener, and is asked to remove the original.

type Listener = ((...args: never[]) => unknown) & { listener?: unknown }

interface Emitter {
  rawListeners?(event: unknown): Listener[]
  listeners?(event: unknown): Listener[]
}

const bindings = new WeakMap<object, { original: Listener; context: Context | undefined }>()
/** An `EventTarget` lists nothing, so its listeners' copies are recorded: by target, original and event. */
const unlisted = new WeakMap<object, WeakMap<Listener, Map<unknown, Listener>>>()
const removers = new WeakSet<object>()

/** Returns `bound`, which stands for `original` in a call on `target` whose first argument is `event`. */
export function rememberOriginal(
  bound: Listener,
  original: Listener,
  context: Context | undefined,
  target: unknown,
  event: unknown,
): Listener {
  bindings.set(bound, { original, context })
  if (target instanceof EventTarget && !('listeners' in target)) {
    const byOriginal = unlisted.get(target) ?? new WeakMap()
    const byEvent = byOriginal.get(original) ?? new Map()
    // An EventTarget holds a listener once, however often it is added.
    target.removeEventListener(event as string, original as () => void)
    unlisted.set(target, byOriginal.set(original, byEvent.set(event, bound)))
  }
  return bound
}

export function supportRemoval(target: object): void {
  for (const name of ['off', 'removeListener', 'removeEventListener']) {
    const remove: unknown = Reflect.get(target, name)
    if (typeof remove !== 'function' || removers.has(remove)) continue
    const value = function (this: Emitter, ...args: unknown[]): unknown {
      if (typeof args[1] === 'function') args[1] = heldFor(this, args[0], args[1] as Listener)
      return remove.apply(this, args)
    }
    removers.add(value)
    Object.defineProperty(target, name, { value, writable: true, configurable: true })
  }
}

/** Where several requests added one function, each removes its own copy. */
function heldFor(emitter: Emitter, event: unknown, listener: Listener): Listener {
  const list = emitter.rawListeners?.(event) ?? emitter.listeners?.(event)
  if (list === undefined) return unlisted.get(emitter)?.get(listener)?.get(event) ?? listener
  const matches = list.filter((held) => standsFor(held, listener))
  const session = sessionNow()
  const isOwn = (held: Listener): boolean => {
    const context = (bindings.get(held) ?? bindings.get(held.listener as object))?.context
    return (context?.base ?? context) === session
  }
  return matches.findLast(isOwn) ?? matches.at(-1) ?? listener
}

/** Looks through our copies, and through the wrappers that `once` makes. */
function standsFor(held: unknown, listener: Listener): boolean {
  if (held === listener) return true
  return (
    typeof held === 'function' &&
    standsFor(bindings.get(held)?.original ?? (held as Listener).listener, listener)
  )
}
