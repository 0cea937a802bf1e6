import { debuglog, inspect } from 'node:util'
import { foreignFrames } from './label.js'
import { callers } from './warnings.js'

const MAX_TEXT = 120
const MAX_LABELS = 20_000

const log = debuglog('reqcache')

/** Prints what each cache does, for `NODE_DEBUG=reqcache`. */
class Debug {
  /** How to show the ids that are not their own keys. */
  readonly #labels = new Map<unknown, string>()

  /** Notes that `id` stands for `key`. */
  label(id: unknown, key: unknown): void {
    if (id === key) return
    if (this.#labels.size === MAX_LABELS) this.#labels.clear()
    this.#labels.set(id, show(key))
  }

  /** Without an id, it is about every key. */
  print(event: string, cache: string, ...ids: [unknown?]): void {
    const key = ids.length === 0 ? 'all keys' : (this.#labels.get(ids[0]) ?? show(ids[0]))
    log('%s', `${event} ${show(cache)} ${key} ${escaped(callerLine())}`)
  }
}

/** It is `undefined` while that is off. On Workers, `debuglog` is on without being asked for. */
export const debug: Debug | undefined =
  log.enabled && globalThis.process?.env.NODE_DEBUG ? new Debug() : undefined

function show(value: unknown): string {
  const limits = { depth: 2, maxArrayLength: 10, maxStringLength: MAX_TEXT, breakLength: Infinity }
  const text = escaped(inspect(value, { ...limits, compact: true, customInspect: false }))
  return text.length > MAX_TEXT ? `${text.slice(0, MAX_TEXT)}…` : text
}

/** A key may be a client's text, which must not start a line, move the cursor or reverse what follows. */
function escaped(text: string): string {
  return text.replace(/[\p{Cc}\p{Cf}\p{Zl}\p{Zp}]/gu, (char) => `\\u{${char.codePointAt(0)?.toString(16)}}`)
}

function callerLine(): string {
  return foreignFrames(callers())[0]?.trim() ?? ''
}
