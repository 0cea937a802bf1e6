import { onAbort } from './abort-listener.js'
import type { Head } from './head.js'
import type { Read, Send } from './read.js'
import { Resumed } from './resumed.js'
import type { Cursor, SharedBody } from './shared-body.js'

/** A caller that drops its response unread has left, as with plain `fetch`. */
const abandoned = new FinalizationRegistry<Caller>((caller) => caller.cancel())

/** What a caller needs until it has left. After that, a response that is still held must not hold the body. */
interface Place {
  readonly body: SharedBody
  readonly cursor: Cursor
  readonly head: Head
  readonly read: Read
  readonly send: Send
  resumed?: Resumed
}

/** The body of one caller's response. */
export function bodyStream(body: SharedBody, head: Head, read: Read, send: Send): ReadableStream<Uint8Array> {
  return new ReadableStream(new Caller({ body, cursor: body.open(), head, read, send }))
}

/** The source of that stream. It holds the stream only while a read is under way, so that it can be collected. */
class Caller {
  readonly type = 'bytes'
  #place: Place | undefined
  #pulling: ReadableByteStreamController | undefined
  #isWatched = false
  #stopListening: (() => void) | undefined

  constructor(place: Place) {
    this.#place = place
  }

  /** A body that is whole has nothing to stop, so it is watched only from its first read on. */
  start(controller: ReadableByteStreamController): void {
    if (this.#place?.body.isArriving) this.#watch(controller, this.#place.read.signal)
  }

  async pull(controller: ReadableByteStreamController): Promise<void> {
    const place = this.#place
    if (place === undefined) return
    this.#pulling = controller
    try {
      const { signal } = place.read
      signal?.throwIfAborted()
      if (signal !== undefined) this.#watch(controller, signal)
      const chunk = await this.#next(place)
      if (this.#place === undefined) return
      // A copy, since the stream takes the memory that it is given, and its reader may write to it.
      if (chunk !== undefined) controller.enqueue(new Uint8Array(chunk))
      // Closing with bytes in the queue would fail a read that asks for more than those.
      if (chunk !== undefined && !(place.body.isAtEnd(place.cursor) && controller.desiredSize === 0)) return
      this.cancel()
      controller.close()
      controller.byobRequest?.respond(0)
    } catch (error) {
      this.cancel(error)
      throw error
    } finally {
      this.#pulling = undefined
    }
  }

  cancel(reason?: unknown): void {
    const place = this.#place
    this.#stopListening?.()
    this.#place = this.#stopListening = undefined
    place?.body.leave(place.cursor, reason)
    place?.resumed?.cancel(reason)
  }

  #watch(controller: ReadableByteStreamController, signal: AbortSignal | undefined): void {
    if (this.#isWatched) return
    this.#isWatched = true
    abandoned.register(controller, this)
    if (signal !== undefined) this.#listen(new WeakRef(controller), signal)
  }

  #listen(controller: WeakRef<ReadableByteStreamController>, signal: AbortSignal): void {
    this.#stopListening = onAbort(signal, () => {
      ;(this.#pulling ?? controller.deref())?.error(signal.reason)
      this.#place?.body.abort(this.#place.cursor, signal.reason)
      this.cancel(signal.reason)
    })
  }

  async #next(place: Place): Promise<Uint8Array | undefined> {
    const { body, cursor, send, read, head } = place
    const chunk = await body.next(cursor)
    if (cursor.droppedAfter === undefined || this.#place === undefined) return chunk
    place.resumed ??= new Resumed(send, read, head, cursor)
    return place.resumed.next()
  }
}
