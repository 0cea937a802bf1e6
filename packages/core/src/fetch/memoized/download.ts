import { EMPTY_STATUSES } from '../responses.js'
import { onAbort } from './abort-listener.js'
import { bodyStream } from './body-stream.js'
import { canBeCopied, copyOf, type Head, headOf, isWorthKeeping } from './head.js'
import { type Read, type Send, sentLater, withInit } from './read.js'
import { type Keeper, SharedBody } from './shared-body.js'

/** What a download needs of its session's cache. */
export interface Owner extends Keeper {
  readonly send: Send
  /** The headers have come, and with them the response's age begins. */
  answered(): void
}

/** A caller that has no response yet. */
interface Waiter {
  readonly read: Read
  resolve(response: Response | Promise<Response>): void
  reject(error: unknown): void
  stopListening: (() => void) | undefined
}

/** One request and its callers, until its headers have come. From then on it gives each caller a copy. */
export class Download {
  readonly #maxBodyBytes: number
  readonly #owner: Owner
  readonly #waiters = new Set<Waiter>()
  readonly #sentAt = performance.now()
  /** Absent where the first caller has no signal, and so never leaves. */
  #controller: AbortController | undefined
  #head: Head | undefined
  #body: SharedBody | undefined

  constructor(maxBodyBytes: number, owner: Owner) {
    this.#maxBodyBytes = maxBodyBytes
    this.#owner = owner
  }

  /** How long it has waited for its headers, or 0 once they have come. */
  get unansweredMs(): number {
    return this.#head === undefined ? performance.now() - this.#sentAt : 0
  }

  /** The first call sends the request. */
  join(read: Read): Promise<Response> {
    if (this.#head !== undefined) return unlessAborted(this.#copyFor(read, this.#head), read.signal)
    return new Promise((resolve, reject) => {
      const waiter: Waiter = { read, resolve, reject, stopListening: undefined }
      waiter.stopListening = read.signal && onAbort(read.signal, () => this.#leave(waiter))
      if (this.#waiters.add(waiter).size === 1) this.#send(read)
    })
  }

  #send({ args, signal }: Read): void {
    this.#controller = signal && new AbortController()
    this.#owner
      .send(this.#controller === undefined ? args : withInit(args, { signal: this.#controller.signal }))
      .then((response) => this.#answer(response))
      .catch((error) => {
        this.#owner.forget()
        for (const { reject } of this.#takeWaiters()) reject(error)
      })
  }

  #leave(waiter: Waiter): void {
    const reason = waiter.read.signal?.reason
    this.#waiters.delete(waiter)
    waiter.reject(reason)
    // The request may be stuck, and a retry must not join it.
    this.#owner.forget()
    if (this.#waiters.size === 0) this.#controller?.abort(reason)
  }

  #answer(response: Response): void {
    if (this.#waiters.size === 0) void response?.body?.cancel?.().catch(() => {})
    else if (!canBeCopied(response)) this.#handOver(response)
    else {
      const head = headOf(response)
      const stream = EMPTY_STATUSES.includes(head.status) ? null : response.body
      const abort = (reason: unknown): void => this.#controller?.abort(reason)
      this.#body =
        stream === null ? undefined : new SharedBody(stream, this.#maxBodyBytes, this.#owner, abort)
      for (const { read, resolve } of this.#waiters) resolve(this.#copyFor(read, head))
      this.#takeWaiters()
      this.#head = head
      this.#owner.answered()
      if (!isWorthKeeping(head)) this.#owner.forget()
      else if (this.#body === undefined) this.#owner.keep()
      else this.#body.readAhead()
    }
  }

  /** One caller gets the response itself, and each of the others sends a request of its own. */
  #handOver(response: Response): void {
    this.#owner.forget()
    const [first, ...others] = this.#takeWaiters() as [Waiter, ...Waiter[]]
    const { read } = first
    const controller = this.#controller
    if (read.signal !== undefined && controller !== undefined) {
      const stopListening = onAbort(read.signal, () => controller.abort(read.signal?.reason))
      const inUse = [response?.body, response].find((each) => Object(each) === each)
      if (inUse) handedOver.register(inUse, stopListening)
      else stopListening()
    }
    first.resolve(response)
    for (const { read, resolve } of others) resolve(this.#owner.send(sentLater(read)))
  }

  #takeWaiters(): Waiter[] {
    const waiters = [...this.#waiters]
    this.#waiters.clear()
    for (const { stopListening } of waiters) stopListening?.()
    return waiters
  }

  #copyFor(read: Read, head: Head): Response {
    const body = this.#body
    return copyOf(head, body === undefined ? null : bodyStream(body, head, read, this.#owner.send))
  }
}

/** `fetch` rejects if its signal fires right after the call, however near the answer is. */
async function unlessAborted(response: Response, signal: AbortSignal | undefined): Promise<Response> {
  await undefined
  signal?.throwIfAborted()
  return response
}

/** A signal may live as long as the process, and must not collect listeners. */
const handedOver = new FinalizationRegistry<() => void>((stopListening) => stopListening())
