// An emitter holds the bound copy of a listener, and is asked to remove the original.
import { bindTo, sessionNow } from './context.js'
import type { Context } from './protocol.js'

type Listener = ((...args: never[]) => unknown) & { listener?: unknown }

interface Emitter {
  rawListeners?(event: unknown): Listener[]
  listeners?(event: unknown): Listener[]
  listenersAny?(): Listener[]
}

/** The methods that add a listener: Node's, the web's, and EventEmitter2's. */
export const ADDERS: readonly PropertyKey[] = [
  ...['on', 'once', 'addListener', 'prependListener', 'prependOnceListener', 'addEventListener'],
  ...['onAny', 'prependAny', 'many', 'prependMany'],
]
const REMOVERS = ['off', 'removeListener', 'removeEventListener', 'offAny']

const NO_SESSION = {}

const bindings = new WeakMap<object, { original: object; session: object }>()
/**
 * What an emitter was last given for each original: by any session, and by each. With these, thousands of
 * listeners can be removed without each looking through all the others.
 */
const lastCopies = new WeakMap<object, { any: Listener; bySession: WeakMap<object, Listener> }>()
/** An `EventTarget` lists nothing, so its listeners' copies are recorded: by target, original and event. */
const unlisted = new WeakMap<object, WeakMap<object, Map<unknown, Listener>>>()
const removers = new WeakSet<object>()

/** A function, or for an `EventTarget` an object with `handleEvent`. */
export function isListener(value: unknown, target: unknown): value is object {
  if (typeof value === 'function') return true
  return target instanceof EventTarget && typeof Object(value).handleEvent === 'function'
}

/** What `target` is to hold for `original`, in a call whose first argument is `event`. */
export function bindListener(
  original: object,
  context: Context | undefined,
  target: unknown,
  event: unknown,
): Listener {
  // Node's `once` wraps the copy that it was given, and calls `on`. It must find that wrapper again as it is.
  const inner = bindings.get((original as Listener).listener as object)
  if (inner !== undefined) return noteCopy(original as Listener, inner.original, inner.session)
  const bound = bindTo(context, functionOf(original))
  const session = context?.base ?? context ?? NO_SESSION
  bindings.set(bound, { original, session })
  if (target instanceof EventTarget && !('listeners' in target)) {
    const byOriginal = unlisted.get(target) ?? new WeakMap()
    const byEvent = byOriginal.get(original) ?? new Map()
    // An EventTarget holds a listener once, however often it is added.
    target.removeEventListener(event as string, original as () => void)
    unlisted.set(target, byOriginal.set(original, byEvent.set(event, bound)))
  }
  return noteCopy(bound, original, session)
}

function functionOf(listener: object): Listener {
  if (typeof listener === 'function') return listener as Listener
  return (event: unknown) => (listener as { handleEvent(event: unknown): unknown }).handleEvent(event)
}

function noteCopy(copy: Listener, original: object, session: object): Listener {
  const bySession = lastCopies.get(original)?.bySession ?? new WeakMap()
  lastCopies.set(original, { any: copy, bySession: bySession.set(session, copy) })
  return copy
}

/** Lets the methods that remove a listener take the original. Returns whether `target` has any. */
export function supportRemoval(target: object): boolean {
  const names = REMOVERS.filter((name) => typeof Reflect.get(target, name) === 'function')
  for (const name of names) {
    const remove: (...args: unknown[]) => unknown = Reflect.get(target, name)
    if (removers.has(remove)) continue
    const at = name === 'offAny' ? 0 : 1
    const value = function (this: Emitter, ...args: unknown[]): unknown {
      const original = args[at] as object
      if (lastCopies.has(original)) {
        const list =
          at === 0 ? this.listenersAny?.() : (this.rawListeners ?? this.listeners)?.call(this, args[0])
        args[at] = unlisted.get(this)?.get(original)?.get(args[0]) ?? heldFor(original, list)
      }
      return remove.apply(this, args)
    }
    removers.add(value)
    Object.defineProperty(target, name, { value, writable: true, configurable: true })
  }
  return names.length > 0
}

/** Where several requests added one function, each removes its own copy. */
function heldFor(original: object, list: Listener[] = []): unknown {
  const session = sessionNow() ?? NO_SESSION
  const copies = lastCopies.get(original)
  const likely = copies?.bySession.get(session) ?? copies?.any
  if (list.includes(likely as Listener)) return likely
  const matches = list.filter((held) => standsFor(held, original))
  const isOwn = (held: Listener): boolean =>
    (bindings.get(held) ?? bindings.get(held.listener as object))?.session === session
  return matches.findLast(isOwn) ?? matches.at(-1) ?? likely
}

/** Looks through our copies, and through the wrappers that `once` makes. */
function standsFor(held: unknown, original: object): boolean {
  if (held === original) return true
  return (
    typeof held === 'function' &&
    standsFor(bindings.get(held)?.original ?? (held as Listener).listener, original)
  )
}
