import type { CacheDefinition } from '../../cache/cache-definition.js'
import type { Entries } from '../../cache/entries.js'
import type { Entry } from '../../cache/entry.js'
import { passThrough } from '../../cache/fetch-one.js'
import { SessionCache } from '../../cache/session-cache.js'
import { statesAround } from '../../session/nesting.js'
import type { InternalSession } from '../../session/protocol.js'
import { Download } from './download.js'
import { isWebResponse } from './head.js'
import { HeldBytes } from './held-bytes.js'
import { OpenWrites } from './open-writes.js'
import type { FetchArguments, Read } from './read.js'
import type { Sender } from './sender.js'

const BODIES_PER_SESSION = 16

/** An unanswered request is joined for `maxAgeMs`, and at least this long. A timeout need not abort, and its retry must get through. */
const MIN_JOIN_MS = 1000

/** One session's part of a memoized `fetch`. An entry is pending until its body is whole, and can be joined meanwhile. */
export class FetchCache extends SessionCache<Download> {
  readonly #sender: Sender
  readonly #maxBodyBytes: number
  readonly #held: HeldBytes
  #writes: OpenWrites | undefined

  constructor(
    owner: object,
    session: InternalSession,
    definition: CacheDefinition,
    sender: Sender,
    maxBodyBytes: number,
  ) {
    super(owner, session, definition)
    this.#sender = sender
    this.#maxBodyBytes = maxBodyBytes
    this.#held = new HeldBytes(BODIES_PER_SESSION * maxBodyBytes)
  }

  share(read: Read, id: unknown, entries: Entries<Download>): Promise<Response> {
    read.signal?.throwIfAborted()
    if (this.#writes?.hasOneEnded()) this.clear()
    const waitedMs = entries.find(id)?.value?.unansweredMs ?? 0
    if (waitedMs >= Math.max(MIN_JOIN_MS, this.definition.maxAgeMs)) entries.delete(id)
    const entry = entries.claim(id, 'fetched', undefined)
    const known = entry.value
    const response = (known ?? this.#start(entries, entry)).join(read)
    this.count(known !== undefined, id)
    const wait = known && this.waitBeforeHit(entry)
    return wait === undefined ? response : Promise.all([response, wait]).then(([copy]) => copy)
  }

  /** A read that was sent while the write was under way may have seen the state before it. */
  async write(args: FetchArguments): Promise<Response> {
    this.#clearForWrite()
    try {
      let response = await this.send(args)
      for (const cache of isWebResponse(response) ? this.#withOuterCaches() : []) {
        cache.#writes ??= new OpenWrites()
        response = cache.#writes.follow(response)
      }
      return response
    } finally {
      this.#clearForWrite()
    }
  }

  /** Every request goes through here, shared or not. */
  readonly send = async (args: FetchArguments): Promise<Response> => {
    const sender = this.#sender
    const response = await passThrough(this, (given: FetchArguments) => sender.send(given), args)
    sender.noteResponse(response)
    // A cookie jar below would now ask as somebody else. A redirect may have set a cookie unseen.
    if (
      sender.isGiven &&
      isWebResponse(response) &&
      (response.redirected || response.headers.has('set-cookie'))
    )
      this.#clearForWrite()
    return response
  }

  override release(clean: boolean): boolean {
    this.#held.clear()
    this.#writes = undefined
    return super.release(clean)
  }

  /** The caller of a job that is run in line must see the job's write too. */
  #withOuterCaches(): FetchCache[] {
    return [this, ...(statesAround(this.session, this.owner) as Iterable<FetchCache>)]
  }

  #clearForWrite(): void {
    for (const cache of this.#withOuterCaches()) cache.clear()
  }

  #start(entries: Entries<Download>, entry: Entry<Download>): Download {
    entry.value = new Download(this.#maxBodyBytes, {
      send: this.send,
      isWanted: () => entries.has(entry),
      forget: () => entries.drop(entry),
      keep: () => entries.resolve(entry, entry.value as Download),
      answered: () => {
        entry.arrivedAt = performance.now()
      },
      received: (body, bytes) => {
        if (!entries.has(entry)) return
        this.#held.add(body, bytes)
        while (this.#held.isOverLimit) if (!entries.evictOldest()) return entries.drop(entry)
      },
    })
    return entry.value
  }
}
