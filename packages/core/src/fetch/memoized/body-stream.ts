import { onAbort } from './abort-listener.js'
import type { Head } from './head.js'
import type { Read, Send } from './read.js'
import { Resumed } from './resumed.js'
import type { Cursor, SharedBody } from './shared-body.js'

/** A caller that drops its response unread has left, as with plain `fetch`. */
const abandoned = new FinalizationRegistry<Caller>((caller) => caller.cancel())

/** The body of one caller's response. */
export function bodyStream(body: SharedBody, head: Head, read: Read, send: Send): ReadableStream<Uint8Array> {
  const caller = new Caller(body, head, read, send)
  const stream = new ReadableStream(caller)
  if (body.isArriving) abandoned.register(stream, caller)
  return stream
}

/** The source of that stream. It holds the stream only while a read is under way, so that it can be collected. */
class Caller {
  readonly type = 'bytes'
  readonly #body: SharedBody
  readonly #cursor: Cursor
  readonly #head: Head
  readonly #read: Read
  readonly #send: Send
  readonly #stopListening: (() => void) | undefined
  #pulling: ReadableByteStreamController | undefined
  #resumed: Resumed | undefined
  #hasLeft = false

  constructor(body: SharedBody, head: Head, read: Read, send: Send) {
    this.#body = body
    this.#cursor = body.open()
    this.#head = head
    this.#read = read
    this.#send = send
    // A body that is whole has nothing to stop, and looks at the signal when it is read.
    if (read.signal !== undefined && body.isArriving)
      this.#stopListening = onAbort(read.signal, () => this.#abort())
  }

  async pull(controller: ReadableByteStreamController): Promise<void> {
    this.#pulling = controller
    try {
      this.#read.signal?.throwIfAborted()
      const chunk = await this.#next()
      if (this.#hasLeft) return
      // A copy, since the stream takes the memory that it is given, and its reader may write to it.
      if (chunk !== undefined) controller.enqueue(new Uint8Array(chunk))
      if (chunk !== undefined && !this.#body.isAtEnd(this.#cursor)) return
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
    this.#hasLeft = true
    this.#stopListening?.()
    this.#body.leave(this.#cursor, reason)
    this.#resumed?.cancel(reason)
  }

  async #next(): Promise<Uint8Array | undefined> {
    const cursor = this.#cursor
    const chunk = await this.#body.next(cursor)
    if (cursor.droppedAfter === undefined || this.#hasLeft) return chunk
    this.#resumed ??= new Resumed(this.#send, this.#read, this.#head, cursor)
    return this.#resumed.next()
  }

  #abort(): void {
    const reason = this.#read.signal?.reason
    this.#pulling?.error(reason)
    this.cancel(reason)
  }
}
