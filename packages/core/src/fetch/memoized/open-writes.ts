import { isReadable } from 'node:stream'
import { withBody } from '../responses.js'

/** The bodies of one session's writes. A write whose answer streams may be at work until that body ends. */
export class OpenWrites {
  /** Held weakly, since a response that is dropped unread must still be collected to free its socket. */
  readonly #bodies = new Set<WeakRef<ReadableStream>>()
  #hasEnded = false

  /** Returns the response for the caller. On Node that is the same one. */
  follow(response: Response): Response {
    const { body, headers } = response
    if (body === null) return response
    if (typeof isReadable(body as never) === 'boolean') {
      this.#bodies.add(new WeakRef(body))
      return response
    }
    // Other runtimes do not show a stream's state. A body of known length is ready, and any other is passed through one of ours.
    if (headers.has('content-length')) return response
    const flush = (): void => {
      this.#hasEnded = true
    }
    const { readable, writable } = new TransformStream({ flush })
    const followed = withBody(response, readable)
    if (followed !== undefined) body.pipeTo(writable).catch(flush)
    return followed ?? response
  }

  /** Whether one has ended since this was last asked. Node's callback for that would come after the reader has gone on. */
  hasOneEnded(): boolean {
    let hasEnded = this.#hasEnded
    this.#hasEnded = false
    for (const ref of this.#bodies) {
      if (isReadable(ref.deref() as never)) continue
      this.#bodies.delete(ref)
      hasEnded = true
    }
    return hasEnded
  }
}
