/** A session's `AbortSignal`, which is costly on Node 20 and so is made on first read. */
export class AbortState {
  aborted = false
  #reason: unknown
  #controller: AbortController | undefined
  #signalAfterEnd: WeakRef<AbortSignal> | undefined

  signal(ended: boolean): AbortSignal {
    const known = this.#controller?.signal ?? this.#signalAfterEnd?.deref()
    if (known !== undefined) return known
    const controller = new AbortController()
    this.#controller = controller
    if (this.aborted) this.#fire(controller)
    if (ended) this.release()
    return controller.signal
  }

  abort(reason: unknown): void {
    this.aborted = true
    this.#reason = withoutFrames(reason)
    if (this.#controller !== undefined) this.#fire(this.#controller)
  }

  /** The signal's listeners close over the request's values, which an ended session must not hold. */
  release(): void {
    if (this.#controller === undefined) return
    this.#signalAfterEnd = new WeakRef(this.#controller.signal)
    this.#controller = undefined
  }

  #fire(controller: AbortController): void {
    this.#reason ??= withoutFrames(new DOMException('The session was aborted.', 'AbortError'))
    controller.abort(this.#reason)
  }
}

/** Until its stack is first read, an error keeps the closure and receiver of every frame alive. */
function withoutFrames(reason: unknown): unknown {
  try {
    void (reason as Error | undefined)?.stack
  } catch {
    // A reason whose `stack` throws is still a valid reason.
  }
  return reason
}
