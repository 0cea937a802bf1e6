import { AsyncLocalStorage } from 'node:async_hooks'
import { warn } from '../../diagnostics/warnings.js'
import { isWebResponse } from './head.js'
import type { FetchArguments } from './read.js'

/** The senders that the running code is under. It is entered only where the global `fetch` has been replaced. */
const callers = new AsyncLocalStorage<readonly Sender[]>()

/** Calls the `fetch` that lies below a memoized one. */
export class Sender {
  /** Whether that `fetch` is the user's own, which may hold a cookie jar. */
  readonly isGiven: boolean
  readonly #name: string
  readonly #own: unknown
  /** The option `fetch`, or else the global one from before any wrapper of ours could exist. */
  readonly #original: typeof fetch
  readonly #unshareable = new WeakSet<object>()

  /** `own` is the memoized function. */
  constructor(name: string, own: unknown, given: typeof fetch | undefined) {
    this.isGiven = given !== undefined
    this.#name = name
    this.#own = own
    this.#original = given ?? globalThis.fetch
  }

  /** Whether this call has come back from below: the memoized function was the global one, and has been wrapped. */
  get isCallingItself(): boolean {
    return callers.getStore()?.includes(this) === true
  }

  /** False once the `fetch` below has given a response that is not the web's. */
  get canShare(): boolean {
    return !this.#unshareable.has(this.#below())
  }

  /** It never throws at once. */
  async send(args: FetchArguments): Promise<Response> {
    const below = this.#below()
    return below === this.#original
      ? below(...args)
      : callers.run([...(callers.getStore() ?? []), this], below, ...args)
  }

  noteResponse(response: Response): void {
    if (isWebResponse(response) || !this.canShare) return
    this.#unshareable.add(this.#below())
    warn(
      'REQCACHE_FETCH_UNSHARED',
      `"${this.#name}" has a fetch whose responses have no web stream as their body, so from now on it sends every call. ` +
        'Use the built-in fetch, or cache what you read with getOrFetch(). This is reported once.',
    )
  }

  #below(): typeof fetch {
    return this.isGiven || globalThis.fetch === this.#own || this.isCallingItself
      ? this.#original
      : globalThis.fetch
  }
}
