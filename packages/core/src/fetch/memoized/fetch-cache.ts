import type { CacheDefinition } from '../../cache/cache-definition.js'
import type { Entry } from '../../cache/entry.js'
import { SessionCache } from '../../cache/session-cache.js'
import type { InternalSession } from '../../session/copies/protocol.js'
import { Download } from './download.js'
import type { FetchArguments, Read, Send } from './read.js'

const BODIES_PER_SESSION = 16

/** One session's part of a memoized `fetch`. An entry is pending until its body is whole, and can be joined meanwhile. */
export class FetchCache extends SessionCache<Download> {
  readonly #maxBodyBytes: number
  /** At least the bytes of the bodies that are kept. It is counted again when it passes the budget. */
  #bytes = 0

  constructor(owner: object, session: InternalSession, definition: CacheDefinition, maxBodyBytes: number) {
    super(owner, session, definition)
    this.#maxBodyBytes = maxBodyBytes
  }

  read(send: Send, read: Read, id: unknown): Promise<Response> {
    read.signal?.throwIfAborted()
    const entry = this.lookUp(id, true)
    const known = entry.value
    const download = known ?? this.#start(send, entry)
    const response = this.waitBeforeHit(entry)?.then(() => download.join(read)) ?? download.join(read)
    this.count(known !== undefined, id)
    return response
  }

  /** A read that was sent while the write was under way may have seen the state before it. */
  write(send: Send, args: FetchArguments): Promise<Response> {
    this.clear()
    return send(args).finally(() => this.clear())
  }

  #keepWithinBudget(): void {
    const budget = BODIES_PER_SESSION * this.#maxBodyBytes
    if (this.#bytes <= budget) return
    this.#bytes = 0
    for (const { isPending, value } of this.table.entries()) if (!isPending) this.#bytes += value?.bytes ?? 0
    while (this.#bytes > budget) {
      const evicted = this.table.evictOldest()
      this.countEviction(evicted)
      this.#bytes -= evicted?.value?.bytes ?? 0
    }
  }

  #start(send: Send, entry: Entry<Download>): Download {
    const download: Download = new Download(this.#maxBodyBytes, {
      send: (args) => this.passThrough(send, args),
      isWanted: () => this.table.has(entry),
      forget: () => this.table.remove(entry),
      keep: () => {
        if (!this.table.has(entry)) return
        this.#bytes += download.bytes
        this.fulfil(entry, download)
        this.#keepWithinBudget()
      },
    })
    entry.value = download
    return download
  }
}
