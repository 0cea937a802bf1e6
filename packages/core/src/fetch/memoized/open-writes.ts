import { isReadable } from 'node:stream'

/** The bodies of one session's writes. A write whose answer streams may be at work until that body ends. */
export class OpenWrites {
  /** Held weakly, since a response that is dropped unread must still be collected to free its socket. */
  readonly #bodies = new Set<WeakRef<ReadableStream>>()

  add({ body, headers }: Response): void {
    // Where the runtime does not show a stream's state, a body of known length is taken to be ready.
    if (body !== null && (stateOf(body) !== null || !headers.has('content-length')))
      this.#bodies.add(new WeakRef(body))
  }

  /** Whether one has ended since this was last asked, or may have. A callback would come after its reader has gone on. */
  hasOneEnded(): boolean {
    let hasEnded = false
    for (const ref of this.#bodies) {
      const body = ref.deref()
      const isOpen = body !== undefined && stateOf(body)
      if (isOpen === false) this.#bodies.delete(ref)
      hasEnded ||= isOpen !== true
    }
    return hasEnded
  }
}

function stateOf(body: ReadableStream): boolean | null {
  return isReadable(body as never) ?? null
}
