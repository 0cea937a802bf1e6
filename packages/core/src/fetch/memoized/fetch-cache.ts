import type { CacheDefinition } from '../../cache/cache-definition.js'
import { SessionCache } from '../../cache/session-cache.js'
import type { InternalSession } from '../../session/types.js'
import { Download } from './download.js'
import type { FetchArguments, Read, Send } from './read.js'

const BODIES_PER_SESSION = 16

/** One session's part of a memoized `fetch`. An entry is pending until its body is whole, and can be joined meanwhile. */
export class FetchCache extends SessionCache<Download> {
  readonly #maxBodyBytes: number
  #bytes = 0

  constructor(owner: object, session: InternalSession, definition: CacheDefinition, maxBodyBytes: number) {
    super(owner, session, definition)
    this.#maxBodyBytes = maxBodyBytes
  }

  read(send: Send, read: Read): Promise<Response> {
    read.signal?.throwIfAborted()
    const entry = this.find(read.id)
    if (entry?.isPending === false) this.touch(entry)
    const response = (entry?.value ?? this.#start(send, read)).join(read)
    this.count(entry !== undefined)
    return response
  }

  /** A read that was sent while the write was under way may have seen the state before it. */
  write(send: Send, args: FetchArguments): Promise<Response> {
    this.clear()
    return send(args).finally(() => this.clear())
  }

  override delete(id: unknown): boolean {
    const entry = this.peek(id)
    if (entry?.isPending === false) this.#bytes -= entry.value?.bytes ?? 0
    return super.delete(id)
  }

  override clear(): void {
    this.#bytes = 0
    super.clear()
  }

  #start(send: Send, { id }: Read): Download {
    const entry = this.open(id)
    const download: Download = new Download(this.#maxBodyBytes, {
      send: (args) => this.passThrough(send, args),
      isWanted: () => this.peek(id) === entry,
      forget: () => this.remove(entry),
      keep: () => {
        if (this.peek(id) !== entry) return
        this.#bytes += download.bytes
        this.fulfil(entry, download, true)
        while (this.#bytes > BODIES_PER_SESSION * this.#maxBodyBytes) this.evictOldest()
      },
    })
    entry.value = download
    return download
  }
}
